// Each script runs on one partition. No UTF-8 text has the byte 255, so that ends every range.
import { EVEN_IF_FULL } from '../connection.js';
import { CHECK_TICKET, clearing, ISSUE_TICKET } from '../tickets.js';

export const TRIE_LAYOUT = 1;
export const TRIE_KEYS = ['layout', 'keys', 'values', 'weights', 'heaviest'];
/** A write has `state` too, for its tickets. */
export const WRITING_KEYS = [...TRIE_KEYS, 'state'];

/** A weighted key is listed, heaviest first, under each of its starts up to this many bytes. */
const LISTED_BYTES = 3;

const PRELUDE = `
local layout, keys, values, weights, heaviest, state = unpack(KEYS)
local stored = redis.call('GET', layout)
if stored and stored ~= '${TRIE_LAYOUT}' then return redis.error_reply('POLYTRIE layout ' .. stored) end
local function weightOf(key)
  local entry = redis.call('HGET', weights, key)
  return entry and string.sub(entry, 17) or '0'
end
`;

export const TAKE_TICKET = `${EVEN_IF_FULL}
${PRELUDE}${ISSUE_TICKET}`;

// An entry in `weights` is sixteen digits that sort it, and then the weight.
const WRITING = String.raw`${PRELUDE}${CHECK_TICKET}
redis.call('SET', layout, '${TRIE_LAYOUT}')
local function listings(key, entry, action)
  for length = 0, math.min(#key, ${LISTED_BYTES}) do
    action(string.sub(key, 1, length) .. '\255' .. string.sub(entry, 1, 16) .. key)
  end
end
local function weigh(key, entry)
  local old = redis.call('HGET', weights, key)
  if old then
    listings(key, old, function(listing) redis.call('ZREM', heaviest, listing) end)
    redis.call('HDEL', weights, key)
  end
  if entry ~= '' then
    listings(key, entry, function(listing) redis.call('ZADD', heaviest, 0, listing) end)
    redis.call('HSET', weights, key, entry)
  end
end
local function put(key, value, entry)
  redis.call('ZADD', keys, 0, key)
  redis.call('HSET', values, key, value)
  weigh(key, entry)
end
`;

/** Takes a key, a value and a weight's entry for each. */
export const SET = `${WRITING}
local written = {}
for at = 1, #ARGV, 3 do
  if isDue(ARGV[at]) then put(ARGV[at], ARGV[at + 1], ARGV[at + 2]) end
  written[#written + 1] = ARGV[at]
end
record(written)
return 1`;

export const DELETE = `${EVEN_IF_FULL}
${WRITING}
local removed = 0
if isDue(ARGV[1]) then
  weigh(ARGV[1], '')
  redis.call('HDEL', values, ARGV[1])
  removed = redis.call('ZREM', keys, ARGV[1])
end
record({ARGV[1]})
return removed`;

export const CLEAR = `${EVEN_IF_FULL}
${WRITING}
local function take(key)
  local value = redis.call('HGET', values, key)
  return value and {key, value, redis.call('HGET', weights, key) or ''} or nil
end
${clearing('keys, values, weights, heaviest')}`;

/**
 * Removes the last keys of a cleared partition, after which every earlier ticket is stale. They
 * stay for once if a ticket is under way, whose call would take a new one and outlive the clearing.
 */
export const TIDY = `${EVEN_IF_FULL}
${PRELUDE}
local ticket, cleared, unused = unpack(redis.call('HMGET', state, 'ticket', 'cleared', 'unused'))
if not ticket or ticket ~= cleared or redis.call('EXISTS', keys) == 1 then return 0 end
if unused ~= '0' then return redis.call('HSET', state, 'unused', 0) end
return redis.call('UNLINK', layout, state)`;

export const SIZE = `${PRELUDE}
return redis.call('ZCARD', keys)`;

export const GET = `${PRELUDE}
return redis.call('HGET', values, ARGV[1])`;

export const HAS = `${PRELUDE}
return redis.call('HEXISTS', values, ARGV[1])`;

/** Takes where to start, the prefix, a count, and whether each key's value is to follow it. */
export const RANGE = String.raw`${PRELUDE}
local found = {}
for _, key in ipairs(redis.call('ZRANGEBYLEX', keys, ARGV[1], '(' .. ARGV[2] .. '\255', 'LIMIT', 0, ARGV[3])) do
  found[#found + 1] = key
  found[#found + 1] = ARGV[4] == '1' and redis.call('HGET', values, key) or ''
end
return found`;

const SHARING = `
local function shared(one, other)
  local length = 0
  while length < #one and string.byte(one, length + 1) == string.byte(other, length + 1) do length = length + 1 end
  return length
end
`;

/** If the last key up to the text is no prefix of it, none is longer than what the two share. */
export const LONGEST_PREFIX = `${PRELUDE}${SHARING}
local text = ARGV[1]
while true do
  local key = redis.call('ZREVRANGEBYLEX', keys, '[' .. text, '-', 'LIMIT', 0, 1)[1]
  if not key then return {} end
  local length = shared(key, text)
  if length == #key then return {key, redis.call('HGET', values, key)} end
  text = string.sub(text, 1, length)
end`;

/**
 * Takes a prefix and a count, and gives a key, a value and a weight for each. It reads the list of
 * the prefix's start, unless reading the prefix's own keys turns out to be less work.
 */
export const COMPLETE = String.raw`${PRELUDE}
local prefix, limit = ARGV[1], tonumber(ARGV[2])
local from, to = '[' .. prefix, '(' .. prefix .. '\255'
local count = redis.call('ZLEXCOUNT', keys, from, to)
limit = math.min(limit, count)
local list = string.sub(prefix, 1, ${LISTED_BYTES}) .. '\255'
local best, cursor, budget = {}, '[' .. list, count
while #best < limit and budget > 0 do
  local listings = redis.call('ZRANGEBYLEX', heaviest, cursor, '(' .. list .. '\255', 'LIMIT', 0, 64)
  if #listings == 0 then break end
  for _, listing in ipairs(listings) do
    local key = string.sub(listing, #list + 17)
    if #best < limit and string.sub(key, 1, #prefix) == prefix then best[#best + 1] = key end
  end
  cursor, budget = '(' .. listings[#listings], budget - 64
end
if #best < limit then
  local rest, order, weight = redis.call('ZRANGEBYLEX', keys, from, to, 'LIMIT', 0, budget > 0 and limit or count), {}, {}
  if budget <= 0 then best = {} end
  for at, key in ipairs(rest) do
    weight[at] = tonumber(weightOf(key))
    if budget <= 0 or weight[at] == 0 then order[#order + 1] = at end
  end
  table.sort(order, function(a, b) return weight[a] > weight[b] or (weight[a] == weight[b] and a < b) end)
  for at = 1, math.min(#order, limit - #best) do best[#best + 1] = rest[order[at]] end
end
local found = {}
for at, key in ipairs(best) do found[at] = {key, redis.call('HGET', values, key), weightOf(key)} end
return found`;

/**
 * Takes a word, a distance and the last key that was seen. It walks the keys in order with a row of
 * edit distances per character, and leaps over all that start with something too far from the word.
 * It gives the key to go on after, or nothing, and a key, a value, a weight and a distance for each.
 */
export const WITHIN = String.raw`${PRELUDE}
local function split(text)
  local characters = {}
  for character in string.gmatch(text, '[^\128-\191][\128-\191]*') do characters[#characters + 1] = character end
  return characters
end
local word, most = split(ARGV[1]), tonumber(ARGV[2])
local rows, path, found = {[0] = {}}, {}, {}
for column = 0, #word do rows[0][column] = column end

-- Gives the key's distance, or nothing and its start that is too far.
local function measure(key)
  local characters, depth = split(key), 0
  while path[depth + 1] and path[depth + 1] == characters[depth + 1] do depth = depth + 1 end
  for at = #path, depth + 1, -1 do path[at] = nil end
  for at = depth + 1, #characters do
    local above, character, row, least = rows[at - 1], characters[at], {[0] = at}, at
    for column = 1, #word do
      local edits = math.min(above[column - 1] + (character == word[column] and 0 or 1), above[column] + 1, row[column - 1] + 1)
      if at > 1 and character == word[column - 1] and characters[at - 1] == word[column] then
        edits = math.min(edits, rows[at - 2][column - 2] + 1)
      end
      row[column] = edits
      if edits < least then least = edits end
    end
    if least > most then return nil, table.concat(characters, '', 1, at) end
    rows[at], path[at] = row, character
  end
  return rows[#characters][#word]
end

local cursor, last = ARGV[3], nil
for _ = 1, 500 do
  local page, dead = redis.call('ZRANGEBYLEX', keys, cursor, '+', 'LIMIT', 0, 8), nil
  if #page == 0 then return {{}, found} end
  for _, key in ipairs(page) do
    if not dead or string.sub(key, 1, #dead) ~= dead then
      local edits
      edits, dead = measure(key)
      if edits and edits <= most then found[#found + 1] = {key, redis.call('HGET', values, key), weightOf(key), edits} end
    end
  end
  last = page[#page]
  cursor = dead and '(' .. dead .. '\255' or '(' .. last
end
return {{last}, found}`;
