// Tries the rows of docs/limits.md, and prints what came of each. It is a program of its own so that
// the test can cap its memory. A case names its row by the first words.

import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { en } from '../../locales/en/index.js';
import { nl } from '../../locales/nl/index.js';
import { createChinese, zh } from '../../locales/zh/index.js';
import { analyzeCommand } from '../../src/cli/analyze.js';
import { printableJson } from '../../src/cli/terminal.js';
import { detect } from '../../src/detect/index.js';
import Fuse from '../../src/fuse/index.js';
import {
  Autocomplete,
  DistanceTree,
  DistanceTrees,
  PolytrieError,
  SearchIndex,
  SpellChecker,
  Trie,
  tokenize,
} from '../../src/index.js';
import { readItems } from '../../src/node/index.js';
import { RedisSearchIndex, RedisTrie } from '../../src/redis/index.js';
import { HashRangeTrie, Replicator } from '../../src/routing/index.js';
import { answer, isCardinal, parse, triplets } from '../../src/zh/index.js';
import { find } from './search.js';
import { workbook } from './workbook.js';

const a = (length) => 'a'.repeat(length);

function nest(depth, wrap = (inner) => [inner]) {
  let value = 'a';
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

/** The file is sparse, so it takes no room on the disk. */
function readFileOf(size) {
  const folder = mkdtempSync(join(tmpdir(), 'polytrie-'));
  const file = join(folder, 'list.txt');
  writeFileSync(file, '');
  truncateSync(file, size);
  return readItems(file).finally(() => rmSync(folder, { recursive: true }));
}

/** One chunk again and again, so that the stream itself takes no memory. */
async function* streamOf(size) {
  const chunk = Buffer.alloc(1 << 20, 'a\n');
  for (let left = size; left > 0; left -= chunk.length) yield chunk.subarray(0, left);
}

function readRowAt(row) {
  const files = unzipSync(workbook({ one: [['a']] }));
  files['xl/worksheets/sheet0.xml'] = strToU8(
    `<worksheet><sheetData><row r="${row}"><c r="A${row}"><v>1</v></c></row></sheetData></worksheet>`,
  );
  return readItems(zipSync(files));
}

function unreached() {
  throw new Error('Redis was asked.');
}
const noRedis = { status: 'end', call: unreached, pipeline: unreached };

/** Input at the limit is left out where it is slow, or needs a server. */
const ONLY_PAST = true;

/** The row, the limit, the code, and a call that takes the size of its input. */
const REFUSED = [
  ['A query, or', 4096, 'QUERY_TOO_LONG', (n) => find(['a'], a(n))],
  [
    'A query, or',
    4096,
    'QUERY_TOO_LONG',
    (n) => new DistanceTrees([new DistanceTree(['a'], String)]).search(a(n)),
  ],
  ['A query, or', 4096, 'QUERY_TOO_LONG', (n) => answer(`谁${'！'.repeat(n - 2)}来`, [])],
  [
    'Nesting inside an item',
    200,
    'INVALID_ITEM',
    (n) => new SearchIndex([{ name: 'a', rest: nest(n) }], { fields: ['name'] }).save(),
  ],
  [
    'A word for `createChinese`',
    100,
    'INVALID_OPTION',
    (n) => createChinese({ words: ['云'.repeat(n)] }),
  ],
  [
    'A hash or a bound',
    128,
    'INVALID_ARGUMENT',
    (n) => new HashRangeTrie({ '0-f': 'a' }).get(a(n)),
  ],
  ['A hash or a bound', 128, 'INVALID_ARGUMENT', (n) => new HashRangeTrie().add(`0-${a(n)}`, 'a')],
  [
    '`timeoutMs`',
    2 ** 31 - 1,
    'INVALID_OPTION',
    (timeoutMs) => new Replicator(new HashRangeTrie({ '0-f': 'a' }), { timeoutMs }),
  ],
  [
    '`timeoutMs`',
    2 ** 31 - 1,
    'INVALID_OPTION',
    (timeoutMs) => new RedisTrie(noRedis, 'a', { timeoutMs }),
  ],
  [
    'Nesting of `$and`',
    64,
    'INVALID_ARGUMENT',
    (n) =>
      new Fuse(['a']).search(
        nest(n, (inner) => ({ $and: [inner === 'a' ? { name: 'a' } : inner] })),
      ),
  ],
  [
    'Arrays within arrays',
    200,
    'INVALID_ITEM',
    (n) => new Fuse([{ name: nest(n) }], { keys: ['name'] }),
  ],
  [
    '`partitions`',
    1024,
    'INVALID_OPTION',
    (partitions) => RedisSearchIndex.open(noRedis, 'a', { partitions }),
    ONLY_PAST,
  ],
  [
    'A word for `RedisTrie`',
    64,
    'INVALID_ARGUMENT',
    (n) => new RedisTrie(noRedis, 'a').within(a(n), 1),
    ONLY_PAST,
  ],
  [
    'A text for `analyze`',
    1_000_000,
    'INVALID_ARGUMENT',
    (n) => analyzeCommand().parseAsync([a(n)], { from: 'user' }),
    ONLY_PAST,
  ],
  [
    'Arrays within arrays',
    200,
    'INVALID_ITEM',
    (n) => find([{ name: nest(n) }], 'a', { fields: ['name'] }),
  ],
  [
    'Arrays within arrays',
    200,
    'INVALID_ITEM',
    (n) => find([{ by: nest(n) }], 'a', { fields: ['by.name'] }),
  ],
  [
    'Items in an index',
    2 ** 24,
    'INVALID_ARGUMENT',
    (n) => new SearchIndex(Object.assign([], { [n - 1]: 'a' })),
    ONLY_PAST,
  ],
  ['A list', 500_000_000, 'INVALID_FILE', readFileOf, ONLY_PAST],
  ['A list', 500_000_000, 'INVALID_FILE', (n) => readItems(streamOf(n)), ONLY_PAST],
  ['Rows of a sheet', 2 ** 20, 'INVALID_FILE', readRowAt, ONLY_PAST],
  [
    'Cells of a table',
    50_000_000,
    'INVALID_FILE',
    (n) =>
      read(`${'a,'.repeat(9999)}a\n${'x\n'.repeat(Math.ceil(n / 10_000))}`, {
        delimiter: ',',
        header: true,
      }),
    ONLY_PAST,
  ],
];

const FAR = 20_000;
const texts = (tokens) => tokens.map(({ text }) => text);
const read = (text, options) => readItems(Buffer.from(text), options);

/** The row, a call far past its limit, and the result. */
const DEGRADED = [
  ['A list', () => read(`${' '.repeat(500_000)}[1]`, { format: 'json' }), [1]],
  ['A query, or', () => find(['fox'], `${' „'.repeat(2000)} fox`, {}, { syntax: true }), ['fox']],
  [
    'Cells of a table',
    async () =>
      Object.keys((await read(`${'a,'.repeat(FAR)}a\n1`, { delimiter: ',', header: true }))[0]).at(
        -1,
      ),
    `a ${FAR + 1}`,
  ],
  [
    'Cells of a table',
    () =>
      readItems(
        zipSync({
          ...unzipSync(workbook({ a: [['x']] })),
          'xl/worksheets/sheet0.xml': strToU8(
            '<worksheet><sheetData><row><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>',
          ),
        }),
      ),
    'INVALID_FILE',
  ],
  ['Words in a query', () => find(['a'], `${'a '.repeat(2000)}b`), ['a']],
  [
    'Words in a query',
    () => find([`${'a '.repeat(2000)}c`], `${'a '.repeat(2000)}b`, {}, { match: 'all' }),
    [],
  ],
  [
    "A query's word, for typos",
    () => [30, 31, 4000].map((n) => find([`${a(n - 1)}b`], `${a(n - 1)}c`).length),
    [1, 0, 0],
  ],
  [
    "A query's word, for other",
    () => [64, 65, 4000].map((n) => find([`b${a(n)}`], a(n)).length),
    [1, 0, 0],
  ],
  ['A Chinese run', () => find(['北京'], '北京上海'.repeat(1000), { locale: zh }), ['北京']],
  [
    'Words of a value',
    () =>
      ['bcdfghjk', 'bcdfghjkl'].map(
        (query) =>
          find(
            [
              [...'bcdfghjkl']
                .map((letter) => `${letter}oo `)
                .join('')
                .repeat(1000),
            ],
            query,
          ).length,
      ),
    [1, 0],
  ],
  ['Parts of a compound', () => find([`${'getName'.repeat(FAR)}Last`], 'last').length, 1],
  [
    'Matches of one word',
    () => new SearchIndex([`${'foxes '.repeat(FAR)}fox`]).search('fox')[0].matches[0].kind,
    'word',
  ],
  ['Occurrences of', () => find([`${'red a fox a '.repeat(FAR)}red fox`], 'red fox').length, 1],
  [
    "A value's length",
    () => find([`b ${a(200_000)}`, `b ${a(100_000)}`], 'b').map(({ length }) => length),
    [200_002, 100_002],
  ],
  [
    "One field's weight",
    () => find([{ b: 'x' }, { a: 'x' }], 'x', { fields: [{ name: 'a', weight: 1e300 }, 'b'] }),
    [{ a: 'x' }, { b: 'x' }],
  ],
  ['Combining marks', () => texts(tokenize(`a${'\u0301'.repeat(FAR)}`))[0].length, 31],
  [
    'A word, for a stem',
    () => [en, nl].map((locale) => tokenize(`${a(500_000)}ers`, locale)[0].stem.length),
    [500_003, 500_003],
  ],
  ['A text for `detect`', () => detect('dit is een zin '.repeat(500_000)).language, 'nl'],
  [
    'A URL in',
    () => zh.segment(`http://${a(FAR)}`).map(({ length }) => length),
    [2055, FAR - 2048],
  ],
  [
    'A word for `isCardinal`',
    () => [64, 65, FAR].map((n) => isCardinal('1'.repeat(n))),
    [true, false, false],
  ],
  ['A Chinese sentence', () => parse('我们喜欢北京'.repeat(2560)).length, 30],
  ['Words in Chinese brackets', () => parse(`他（${'北京'.repeat(200)}）来了`).length, 1],
  [
    'Triplets from the lists',
    () =>
      [8, 10].map(
        (n) =>
          triplets(`${'张三、'.repeat(n - 1)}李四喜欢${'北京、'.repeat(n - 1)}上海。`).length > 1,
      ),
    [true, false],
  ],
  ["`Trie`'s `within`", () => new Trie([[a(FAR), 1]]).within(`${a(FAR)}bbb`, 5)[0].distance, 3],
  [
    'A prefix for `Autocomplete`',
    () =>
      [30, 31, FAR].map(
        (n) => new Autocomplete([a(n)]).complete(`${a(n - 2)}ba`, { typos: true }).length,
      ),
    [1, 0, 0],
  ],
  [
    'A word for `SpellChecker`',
    () => [60, 61, FAR].map((n) => new SpellChecker([a(n)]).suggest(`${a(n - 1)}b`).length),
    [1, 0, 0],
  ],
  [
    'A plain or extended',
    () =>
      [false, true].map(
        (useExtendedSearch) =>
          new Fuse(['fox'], { useExtendedSearch }).search(
            `fox${' '.repeat(4096)}${'hen '.repeat(500_000)}`,
          ).length,
      ),
    [1, 1],
  ],
  [
    'Title rows',
    async () =>
      await read(`${'Title\n'.repeat(FAR)}a,b\n1,2`, {
        format: 'csv',
        delimiter: ',',
        headerLine: FAR + 1,
      }),
    [{ a: '1', b: '2' }],
  ],
  [
    'Objects around',
    () =>
      Promise.all(
        [4, 5, FAR].map(
          async (n) => (await read(`${'{"data":'.repeat(n)}[1,2]${'}'.repeat(n)}`)).length,
        ),
      ),
    [2, 1, 1],
  ],
  ['Nesting of an item for', () => printableJson(nest(200_000), 0), 'INVALID_ITEM'],
];

async function outcomeOf(row, call) {
  // If the process dies, the last of these names the cause.
  console.error(row);
  try {
    return await call();
  } catch (error) {
    return error instanceof PolytrieError ? error.code : String(error);
  }
}

const refused = [];
for (const [row, limit, code, call, isOnlyPast] of REFUSED) {
  const at = (size) =>
    outcomeOf(row, async () => {
      await call(size);
      return 'works';
    });
  refused.push({
    row,
    limit,
    code,
    at: isOnlyPast ? 'skipped' : await at(limit),
    past: await at(limit + 1),
    farPast: await at(Math.max(200_000, 10 * limit)),
  });
}
const degraded = [];
for (const [row, call, expected] of DEGRADED) {
  degraded.push({ row, expected, actual: await outcomeOf(row, call) });
}
console.log(JSON.stringify({ refused, degraded }));
