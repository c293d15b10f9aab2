// Whatever a parser gets, it gives a result or a PolytrieError. For a long run: SEED=7 RUNS=50000.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { createChinese, zh } from '../locales/zh/index.js';
import { crc32 } from '../src/crc32.js';
import Fuse from '../src/fuse/index.js';
import { PolytrieError, SearchIndex } from '../src/index.js';
import { readItems } from '../src/node/index.js';
import { Router } from '../src/routing/index.js';
import { listOf, wildText } from './support/arbitraries.js';
import { edited, workbook } from './support/workbook.js';

/**
 * It must also take its share of the inputs, or the fuzzing stopped at the door. Each share is well
 * below the usual one, so that any seed passes.
 */
async function fuzz(leastShare, input, use) {
  let [tried, taken] = [0, 0];
  await fc.assert(
    fc.asyncProperty(input, async (value) => {
      tried++;
      try {
        await use(value);
        taken++;
      } catch (error) {
        if (!(error instanceof PolytrieError)) throw error;
      }
    }),
  );
  expect(taken / tried).toBeGreaterThanOrEqual(leastShare);
}

const soupOf = (...pieces) =>
  listOf(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...pieces) }, wildText), 0, 10).map(
    (parts) => parts.join(''),
  );

const ITEMS = [
  { id: 'a', name: 'Microsoft getUserName', tags: ['Bank of America', 'café running'], rank: 2 },
  { id: 2, name: '贵州茅台 ran', tags: [], rank: 1 },
  { id: 'c', name: 'micro', tags: ['bank'], rank: 0 },
];
const QUERIES = [
  'm',
  'micorsoft',
  'mcrsft',
  'user',
  'boa',
  'bankof',
  'micro soft',
  'cafe run',
  '茅台',
  'gzmt',
  '毛台',
  'rosof',
  'amrieca bank',
];

test('snapshots whose checksum was repaired', async () => {
  const locale = [en, zh];
  const saved = new SearchIndex(ITEMS, {
    fields: ['name', 'tags'],
    id: 'id',
    boost: 'rank',
    locale,
  }).save();
  const byte = fc.oneof(fc.nat(12), fc.constantFrom(0x22, 0x31, 0x7f, 0x80, 0xff), fc.nat(255));
  await fuzz(
    0.08,
    listOf(fc.tuple(fc.noBias(fc.integer({ min: 32, max: saved.length - 1 })), byte), 1, 3),
    (edits) => {
      const bytes = saved.slice();
      const view = new DataView(bytes.buffer);
      for (const [at, value] of edits) bytes[at] = value;
      view.setUint32(12, crc32(bytes.subarray(32)), true);
      view.setUint32(28, crc32(bytes.subarray(0, 28)), true);
      const index = SearchIndex.load(bytes, { locale });
      for (const query of QUERIES)
        index.explain(query, { match: 'any' }).concat(index.suggest(query));
      index.upsert({ id: 'c', name: 'new' });
      index.remove('a');
      index.save();
    },
  );
});

test('queries', async () => {
  const index = new SearchIndex(ITEMS, { fields: ['name', 'tags'], locale: [en, zh] });
  await fuzz(0.95, soupOf('"', '“', '-', ' ', 'bank', 'of', '茅', 'mt'), (query) =>
    index.explain(query, { syntax: true }).concat(index.suggest(query)),
  );
});

test("Fuse's extended and logical queries", async () => {
  const fuse = new Fuse(ITEMS, {
    keys: ['name', 'tags'],
    useExtendedSearch: true,
    includeMatches: true,
  });
  const text = soupOf(...`= ' ^ ! $ | \\ " bank micro`.split(' '), ' ');
  const key = fc.constantFrom('$and', '$or', '$path', '$val', 'name', '__proto__');
  await fuzz(
    0.4,
    fc.oneof(text, fc.anything({ key, values: [text, fc.constant(null), fc.nat()] })),
    (query) => fuse.search(query),
  );
});

test('route patterns and paths', async () => {
  const path = soupOf(
    '/',
    '/',
    ':',
    ':id',
    '*',
    '?',
    '%',
    '%2F',
    '%E0',
    '.',
    '#',
    'a',
    '(',
    '\\',
  ).map((rest) => `/${rest}`);
  await fuzz(0.15, fc.tuple(path, path), ([pattern, other]) => {
    const router = new Router().add('GET', pattern, 1);
    router.match('GET', other);
    router.match('GET', pattern);
  });
});

test('Chinese user dictionaries', async () => {
  await fuzz(
    0.95,
    soupOf('\n', '\r', ' ', '\t', '0', '5', 'n', '云计算', '\ufeff', 'C++', '𠮷'),
    (dictionary) => {
      const text = `我的${dictionary}很好`;
      const squeezed = (words) => words.join('').replace(/[\s\u200b]/g, '');
      expect(squeezed(createChinese({ dictionary }).segment(text))).toBe(squeezed([text]));
    },
  );
});

/** Every failure to read becomes a PolytrieError, so a slip in the reader shows only as its cause. */
const readOrSlip = (bytes, options) =>
  readItems(bytes, options).catch((error) => {
    for (let { cause } = error; cause; cause = cause.cause)
      if (cause instanceof TypeError || cause instanceof RangeError) throw cause;
    throw error;
  });

test('lists', async () => {
  const text = soupOf(...',,;"\t\n\n\r []{}:', 'name', '1', '""', '```', 'sep=', '__proto__');
  const format = fc.constantFrom(undefined, 'csv', 'lines');
  await fuzz(0.8, fc.tuple(text, format), ([text, format]) =>
    readOrSlip(Buffer.from(text), { format }),
  );
});

test('bytes in no known encoding', async () => {
  await fuzz(0.3, listOf(fc.noBias(fc.integer({ min: 0x20, max: 0xff })), 1, 20), (bytes) =>
    readOrSlip(Buffer.from(bytes), { format: 'lines' }),
  );
});

test('workbooks with altered values and attributes', async () => {
  const rows = [
    ['Item', '', 'Day'],
    ['name', 'code', 'day'],
    ['a', { code: 858 }, { date: 45292 }],
  ];
  const bytes = edited(workbook({ A: rows }), (xml) =>
    xml.replace('</sheetData>', '$&<mergeCells><mergeCell ref="A1:B1"/></mergeCells>'),
  );
  const values = [
    '',
    '0',
    '-1',
    '1e99',
    '.5',
    'x',
    's',
    'd',
    'e',
    'b',
    'C9',
    'B2:A1',
    'A0:ZZZZ9',
    '[h]',
  ];
  await fuzz(0.6, listOf(fc.tuple(fc.nat(45), fc.constantFrom(...values)), 1, 3), (edits) => {
    const byPlace = new Map(edits);
    let place = 0;
    const alter = (old) => byPlace.get(place++) ?? old;
    return readOrSlip(edited(bytes, (xml) => xml.replace(/(?<==")[^"]*|(?<=<v>)[^<]*/g, alter)));
  });
});
