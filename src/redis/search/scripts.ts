// Each script from PARTITION_KEYS on runs on one partition, and takes the index's signature first.
import { EVEN_IF_FULL } from '../connection.js';
import { CHECK_TICKET, CLOCK, clearing, ISSUE_TICKET } from '../tickets.js';
import { ENTRIES, ORDER_LENGTH, WORD } from './postings.js';

/**
 * Takes what the manifest must be now, or '' for absent, what it is to be, and perhaps the time
 * after which it is left alone. Gives what it is.
 */
export const SWAP_MANIFEST = `${EVEN_IF_FULL}${CLOCK}
local stored = redis.call('HGET', KEYS[1], 'manifest') or ''
if stored == ARGV[1] and not (ARGV[3] and clock(0) > tonumber(ARGV[3])) then stored = ARGV[2] end
if stored == '' then
  redis.call('HSET', KEYS[1], 'manifest', '')
  redis.call('DEL', KEYS[1])
else
  redis.call('HSET', KEYS[1], 'manifest', stored)
end
return stored`;

export const READ_MANIFEST = `return redis.call('HGET', KEYS[1], 'manifest') or ''`;

export const READ_CLOCK = `${EVEN_IF_FULL}${CLOCK}return clock(0)`;

/** Gives the first of so many new numbers for the order of insertion, unless a drop has begun. */
export const TAKE_ORDERS = `${CLOCK}
local manifest = redis.call('HGET', KEYS[1], 'manifest')
if not manifest or string.find(manifest, '"unfinished":"drop"', 1, true) then return redis.error_reply('POLYTRIE missing') end
local first = clock(redis.call('HGET', KEYS[1], 'order'))
redis.call('HSET', KEYS[1], 'order', first + ARGV[1])
return first`;

export const PARTITION_KEYS = ['state', 'orders', 'rows', 'lists', 'postings', 'words'];

export const NAMES = `local state, orders, rows, lists, postings, words = unpack(KEYS)`;

export const PRELUDE = `${NAMES}
local signature, newest = unpack(redis.call('HMGET', state, 'signature', 'newest'))
if signature ~= ARGV[1] then return redis.error_reply(signature and 'POLYTRIE changed' or 'POLYTRIE missing') end
newest = tonumber(newest) or 0
`;

const SPARING_NEWER = `${NAMES}
redis.call('HINCRBY', state, 'writes', 1)
if (tonumber(redis.call('HGET', state, 'generation')) or 0) > tonumber(ARGV[2]) then return 0 end
`;

export const SPARING_LATER = `${SPARING_NEWER}
local generation, signed = unpack(redis.call('HMGET', state, 'generation', 'signed'))
if generation == ARGV[2] and (tonumber(signed) or 0) > tonumber(ARGV[3]) then return 0 end
`;

/** Takes a generation and a number, and leaves alone a partition that was signed with later ones. */
export const SIGN = `${SPARING_LATER}
return redis.call('HSET', state, 'signature', ARGV[1], 'generation', ARGV[2], 'signed', ARGV[3])`;

/** Takes a generation, and leaves a later one alone. */
export const DROP = `${EVEN_IF_FULL}
${SPARING_NEWER}
return redis.call('UNLINK', unpack(KEYS))`;

/** With a field's mark after it, this names the sum of that field's `ENTRIES` postings in `state`. */
export const TOTAL = 'entries ';
const ENTRIES_PATTERN = String.raw`'^${ENTRIES[0]}(.+):(%d+)\t'`;

/** Makes those sums again. It takes one step for each different number of entries, and not for each item. */
export const RECOUNT = String.raw`
for _, name in ipairs(redis.call('HKEYS', state)) do
  if string.find(name, '^${TOTAL}') then redis.call('HDEL', state, name) end
end
local from = '[${ENTRIES[0]}'
while true do
  local first = redis.call('ZRANGEBYLEX', postings, from, '(${ENTRIES[0]}\255', 'LIMIT', 0, 1)[1]
  if not first then break end
  local field, entries = string.match(first, ${ENTRIES_PATTERN})
  from = '(' .. string.match(first, '^[^\t]*') .. '\n'
  if field then
    redis.call('HINCRBY', state, '${TOTAL}' .. field, entries * redis.call('ZLEXCOUNT', postings, '[' .. first, from))
  end
end
`;

// `words` has each word that has a posting, by the time that it came, for processes to catch up by.
// `post` trusts the item's old list to say what is there, unless it is forced.
export const POSTING = String.raw`${CLOCK}
redis.call('HINCRBY', state, 'writes', 1)
local known, time = {}, clock(newest + 1)
local function isPosted(word)
  return redis.call('ZLEXCOUNT', postings, '[' .. word .. '\t', '(' .. word .. '\n') > 0
end
-- A sum changes only when the set does, so a write that comes twice counts once.
local function addToTotal(posting, change)
  local field, entries = string.match(posting, ${ENTRIES_PATTERN})
  if field and change ~= 0 then redis.call('HINCRBY', state, '${TOTAL}' .. field, change * entries) end
end
local function post(order, list, isForced)
  local old, kept, batch = redis.call('HGET', lists, order), {}, {}
  if old == list and not isForced then return end
  for posting in string.gmatch(list, '[^\n]+') do
    kept[posting] = true
    if string.byte(posting) == ${ENTRIES[0].charCodeAt(0)} then
      addToTotal(posting, redis.call('ZADD', postings, 0, posting .. order))
    else
      batch[#batch + 1] = '0'
      batch[#batch + 1] = posting .. order
    end
    if #batch == 1024 then
      redis.call('ZADD', postings, unpack(batch))
      batch = {}
    end
  end
  if #batch > 0 then redis.call('ZADD', postings, unpack(batch)) end
  for word in string.gmatch(list, '\n(${WORD[0]}[^\t]*)') do
    if not known[word] and redis.call('ZADD', words, 'NX', time, word) == 1 then
      redis.call('HSET', state, 'newest', time)
      time = time + 1
    end
    known[word] = true
  end
  for posting in string.gmatch(old or '', '[^\n]+') do
    if not kept[posting] then
      addToTotal(posting, -redis.call('ZREM', postings, posting .. order))
      local word = string.match(posting, '^${WORD[0]}[^\t]*')
      if word and not isPosted(word) then
        redis.call('ZREM', words, word)
        known[word] = nil
      end
    end
  end
  redis.call('HSET', lists, order, list)
end
local function forget(order)
  post(order, '')
  redis.call('HDEL', lists, order)
  redis.call('HDEL', rows, order)
end
`;

export const WRITING = PRELUDE + POSTING;

export const TAKE_TICKET = `${EVEN_IF_FULL}
${PRELUDE}${ISSUE_TICKET}`;

const CHANGING_ITEMS = `${WRITING}${CHECK_TICKET}
local function put(id, order, row, list)
  redis.call('HSET', orders, id, order)
  redis.call('HSET', rows, order, row)
  post(order, list)
end
`;

/** Takes an id and a row for each item, and refuses if another item has one of the ids. */
export const CHECK_IDS = `${PRELUDE}
for at = 2, #ARGV, 2 do
  local order = redis.call('HGET', orders, ARGV[at])
  if order and redis.call('HGET', rows, order) ~= ARGV[at + 1] then return redis.error_reply('POLYTRIE duplicate ' .. ARGV[at]) end
end
return 0`;

/**
 * Takes 'add' or 'upsert', and then an id, an order, a row and its postings for each item. Redis
 * undoes nothing, so all is checked first.
 */
export const WRITE = `${CHANGING_ITEMS}
for at = 3, #ARGV, 4 do
  local order = redis.call('HGET', orders, ARGV[at])
  if order and ARGV[2] == 'add' and redis.call('HGET', rows, order) ~= ARGV[at + 2] then
    return redis.error_reply('POLYTRIE duplicate ' .. ARGV[at])
  elseif not order and redis.call('HEXISTS', rows, ARGV[at + 1]) == 1 then
    return redis.error_reply('POLYTRIE clock')
  end
end
local written = {}
for at = 3, #ARGV, 4 do
  local id = ARGV[at]
  if isDue(id) then put(id, redis.call('HGET', orders, id) or ARGV[at + 1], ARGV[at + 2], ARGV[at + 3]) end
  written[#written + 1] = id
end
record(written)
return 0`;

export const REMOVE = `${EVEN_IF_FULL}
${CHANGING_ITEMS}
local order = isDue(ARGV[2]) and redis.call('HGET', orders, ARGV[2])
if order then
  forget(order)
  redis.call('HDEL', orders, ARGV[2])
end
record({ARGV[2]})
return order and 1 or 0`;

export const CLEAR = `${EVEN_IF_FULL}
${CHANGING_ITEMS}
local function take(id)
  local order = redis.call('HGET', orders, id)
  local row = order and redis.call('HGET', rows, order)
  return row and {id, order, row, redis.call('HGET', lists, order) or ''} or nil
end
${clearing('orders, rows, lists, postings, words', RECOUNT)}`;

export const SIZE = `${PRELUDE}
return redis.call('HLEN', rows)`;

/** Gives the time of the newest word. */
export const NEWEST = `${PRELUDE}
return newest`;

export const GET = `${PRELUDE}
local order = redis.call('HGET', orders, ARGV[2])
return order and redis.call('HGET', rows, order)`;

/** Takes orders, and gives their rows. */
export const FETCH = `${PRELUDE}
return redis.call('HMGET', rows, unpack(ARGV, 2))`;

/**
 * Takes a cursor and the server that gave it, and gives the next of both, and a page of orders. A
 * cursor means nothing to another server, so after a failover or a move it starts again.
 */
export const LIST_ORDERS = `${PRELUDE}
local info = redis.pcall('INFO', 'server')
local server = type(info) == 'string' and string.match(info, 'run_id:(%w+)') or ''
local cursor, page = unpack(redis.call('HSCAN', rows, server == ARGV[3] and ARGV[2] or 0, 'COUNT', 250))
local found = {}
for at = 1, #page, 2 do found[#found + 1] = page[at] end
return {cursor, server, table.concat(found, ' ')}`;

/** Takes a time, and gives the time up to which it read, whether more are left, and the words since. */
export const LIST_WORDS = String.raw`${PRELUDE}
local found = redis.call('ZRANGEBYSCORE', words, '(' .. ARGV[2], '+inf', 'LIMIT', 0, 5000)
local isCut = #found == 5000
return {isCut and tonumber(redis.call('ZSCORE', words, found[5000])) or newest, isCut and 1 or 0, table.concat(found, '\n')}`;

/** Takes a list of prefixes for each word, and gives the time of the newest word and each one's postings. */
export const COUNT_POSTINGS = String.raw`${PRELUDE}
local reply = {newest}
for word, prefixes in ipairs(cjson.decode(ARGV[2])) do
  local count = 0
  for _, prefix in ipairs(prefixes) do
    count = count + redis.call('ZLEXCOUNT', postings, '[' .. prefix, '(' .. prefix .. '\255')
  end
  reply[word + 1] = count
end
return reply`;

/**
 * Takes a list of reads, as `Scan` describes them, and a sieve. It gives the time of the newest
 * word, and for each read that it got to: the postings that pass, and the last one if more follow.
 * After each posting comes, for each of the sieve's words, the best tier that its item is in, or 0.
 */
export const SCAN = String.raw`${PRELUDE}
local reads, sieve = cjson.decode(ARGV[2]), cjson.decode(ARGV[3])
local find, spare = string.find, sieve.spare

-- The needles of typos are many, so an item's few words are looked up among them instead.
local function place(word, list)
  local best = 0
  for _, needle in ipairs(word.needles) do
    if find(list, needle[1], 1, true) then best = needle[2] break end
  end
  if #word.lengths == 0 or (best > 0 and best < word.firstNear) then return best end
  for key in string.gmatch(list, '\n(${WORD[0]}[^\t]*\t)') do
    for _, length in ipairs(word.lengths) do
      local tier = length <= #key and word.near[length == 0 and key or string.sub(key, 1, length)]
      if tier and (best == 0 or tier < best) then best = tier end
    end
  end
  return best
end

-- An item is judged once, and a long one takes more of the budget.
local judged, budget = {}, sieve.budget
local function sift(posting)
  local order = string.sub(posting, -${ORDER_LENGTH})
  local known = judged[order]
  if known ~= nil then return known and posting .. known or nil end
  local list = redis.call('HGET', lists, order)
  local lacking, tiers = 0, ''
  judged[order], budget = false, budget - math.floor(#list / 2048)
  for _, word in ipairs(sieve.words) do
    local tier = place(word, list)
    if tier == 0 and word.counts then lacking = lacking + 1 end
    if lacking > spare then return nil end
    tiers = tiers .. '\t' .. tier
  end
  judged[order] = tiers
  return posting .. tiers
end

local reply, wanted = {newest}, sieve.wanted
for at, read in ipairs(reads) do
  local prefix, after, quota, level = unpack(read)
  if budget <= 0 or (wanted <= 0 and level < reads[at - 1][4]) then break end
  local from = after == '' and '[' .. prefix or '(' .. after
  local found = redis.call('ZRANGEBYLEX', postings, from, '(' .. prefix .. '\255', 'LIMIT', 0, quota)
  local passed = found
  if #sieve.words > 0 then
    passed = {}
    for _, posting in ipairs(found) do passed[#passed + 1] = sift(posting) end
  end
  reply[2 * at] = table.concat(passed, '\n')
  reply[2 * at + 1] = #found == quota and found[quota] or ''
  budget, wanted = budget - #found - 1, wanted - #passed
end
return reply`;
