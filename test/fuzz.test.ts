// Whatever a parser gets, it gives a result or a PolytrieError. For a long run: SEED=7 RUNS=50000.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { createChinese, zh } from '../locales/zh/index.js';
import { crc32 } from '../src/crc32.js';
import Fuse from '../src/fuse/index.js';
import { PolytrieError, SearchIndex } from '../src/index.js';
import { Router } from '../src/routing/index.js';
import { listOf, wildText } from './support/arbitraries.js';

/** It must also take some inputs, or the fuzzing stopped at the door. */
function fuzz(input, use) {
  let taken = 0;
  fc.assert(
    fc.property(input, (value) => {
      try {
        use(value);
        taken++;
      } catch (error) {
        if (!(error instanceof PolytrieError)) throw error;
      }
    }),
  );
  expect(taken).toBeGreaterThan(0);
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

test('snapshots whose checksum was repaired', () => {
  const locale = [en, zh];
  const saved = new SearchIndex(ITEMS, {
    fields: ['name', 'tags'],
    id: 'id',
    boost: 'rank',
    locale,
  }).save();
  const byte = fc.oneof(fc.nat(12), fc.constantFrom(0x22, 0x31, 0x7f, 0x80, 0xff), fc.nat(255));
  fuzz(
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

test('queries', () => {
  const index = new SearchIndex(ITEMS, { fields: ['name', 'tags'], locale: [en, zh] });
  fuzz(soupOf('"', '“', '-', ' ', 'bank', 'of', '茅', 'mt'), (query) =>
    index.explain(query, { syntax: true }).concat(index.suggest(query)),
  );
});

test("Fuse's extended and logical queries", () => {
  const fuse = new Fuse(ITEMS, {
    keys: ['name', 'tags'],
    useExtendedSearch: true,
    includeMatches: true,
  });
  const text = soupOf(...`= ' ^ ! $ | \\ " bank micro`.split(' '), ' ');
  const key = fc.constantFrom('$and', '$or', '$path', '$val', 'name', '__proto__');
  fuzz(fc.oneof(text, fc.anything({ key, values: [text, fc.constant(null), fc.nat()] })), (query) =>
    fuse.search(query),
  );
});

test('route patterns and paths', () => {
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
  fuzz(fc.tuple(path, path), ([pattern, other]) => {
    const router = new Router().add('GET', pattern, 1);
    router.match('GET', other);
    router.match('GET', pattern);
  });
});

test('Chinese user dictionaries', () => {
  fuzz(
    soupOf('\n', '\r', ' ', '\t', '0', '5', 'n', '云计算', '\ufeff', 'C++', '𠮷'),
    (dictionary) => {
      const text = `我的${dictionary}很好`;
      const squeezed = (words) => words.join('').replace(/[\s\u200b]/g, '');
      expect(squeezed(createChinese({ dictionary }).segment(text))).toBe(squeezed([text]));
    },
  );
});
