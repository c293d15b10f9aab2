// `find` and `count` on several shards, against a `SearchIndex` of the same items.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SearchIndex } from '../../src/index.js';
import { listOf, phraseOf } from '../support/arbitraries.js';
import { useOpenSearch } from '../support/opensearch.js';

const { indexOf } = useOpenSearch();

const { seed, numRuns } = fc.readConfigureGlobal();
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const WORDS = ['oak', 'table', 'cable', 'lamp', 'linen', 'rug'];
const TEXTS = ['Nord', 'nord', 'ost', 'Öst', 'Sud', '2024-03-01', '2025-01-01', '😀', '～', ' '];
const text = fc.constantFrom(...TEXTS);
const value = fc.oneof(text, fc.constantFrom(-2.5, 0, 3, 10, '4', '1e3', true, null));
const date = fc.constantFrom(new Date(2), new Date('2024-03-01'), new Date('2024-12-01'));

const product = fc.record({
  id: fc.nat(900),
  name: fc.oneof(
    { arbitrary: phraseOf(fc.constantFrom(...WORDS), 3), weight: 20 },
    { arbitrary: phraseOf(fc.constantFrom('vase', 'mirror'), 2), weight: 1 },
  ),
  note: fc.constantFrom('', '', 'oak', 'sale'),
  brand: maybe(value),
  parts: listOf(fc.record({ size: value }), 0, 3),
  price: maybe(fc.nat(7)),
  family: maybe(fc.oneof(fc.nat(40), listOf(fc.nat(5), 0, 2))),
  stars: fc.nat(1),
});
const OPTIONS = { fields: ['name', 'note'], id: 'id', boost: 'stars' };
const PATHS = ['brand', 'parts.size', 'price', 'family'];
const path = fc.constantFrom(...PATHS);

const bounds = (bound) =>
  fc.record({ gt: bound, gte: bound, lt: bound, lte: bound, not: value }, { requiredKeys: [] });
const condition = fc.oneof(
  value,
  listOf(value, 0, 6),
  fc.record({ not: listOf(value, 0, 2) }),
  ...[fc.constantFrom(-Infinity, 0, 3, 4, Infinity), text, date].map(bounds),
);
const facet = fc.oneof(
  fc.record({ field: path, limit: fc.constantFrom(undefined, 0, 3, Infinity) }),
  fc.record({
    field: path,
    ranges: fc.constantFrom([], [0, 4], ['3', 'Sud', '😀'], [new Date(1), new Date('2025-01-01')]),
  }),
);
const word = fc.constantFrom(...WORDS, 'lin', 'tabel', 'vase', 'miror', 'zzz', '-rug', '"oak"');
const search = fc.record({
  // In a long list, two words of a query may take the same word of an item, so no two are alike.
  query: fc
    .uniqueArray(word, { maxLength: 3, selector: (one) => one.replace(/"|c|t/, '').slice(0, 2) })
    .map((words) => words.join(' ')),
  syntax: fc.constant(true),
  match: fc.constantFrom(undefined, undefined, 'all', 'any'),
  fields: fc.constantFrom(undefined, undefined, ['name']),
  where: fc.dictionary(path, condition, { maxKeys: 2, noNullPrototype: true }),
  filter: fc.constantFrom(undefined, undefined, undefined, ({ id }) => id % 3 > 0),
  minScore: fc.constantFrom(undefined, undefined, undefined, 0.7),
});
const page = fc.record({
  facets: listOf(facet, 0, 3),
  sort: listOf(fc.record({ field: path, order: fc.constantFrom('asc', 'desc') }), 0, 2),
  distinct: fc.constantFrom(undefined, undefined, 'family', 'brand'),
  offset: fc.nat(4),
  limit: fc.constantFrom(0, 3, 10, Infinity),
});

test('a page and a count are those of an index in memory, through writes', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const memory = new SearchIndex([], OPTIONS);
  const index = await indexOf([], { ...OPTIONS, filterable: PATHS, shards: 3 });
  for (const [round, count] of [60, 400, 200].entries()) {
    const items = fc.sample(product, { seed: seed + round, numRuns: count, unbiased: true });
    const byId = [...new Map(items.map((item) => [item.id, item])).values()];
    memory.upsertAll(byId);
    await index.upsertAll(byId);
    for (const { id } of byId.slice(0, 3)) expect(await index.remove(id)).toBe(memory.remove(id));

    await fc.assert(
      fc.asyncProperty(search, page, async ({ query, ...asked }, paging) => {
        const options = { ...asked, ...paging };
        expect(await index.find(query, options)).toEqual(memory.find(query, options));
        expect(await index.count(query, asked)).toBe(memory.count(query, asked));
      }),
      {
        seed: seed + round,
        numRuns: Math.ceil(numRuns / 15),
        unbiased: true,
        endOnFailure: true,
      },
    );
  }
});
