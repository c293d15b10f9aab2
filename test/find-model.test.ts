// `find` against two plain models: one for what it does with the matches, and one for which they are.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { SearchIndex } from '../src/index.js';
import { runNow } from '../src/search/finder.js';
import { indexSchemaOf } from '../src/search/index-schema.js';
import { find } from '../src/search/page/find.js';
import { scopeOf } from '../src/search/request.js';
import { scanOf } from '../src/search/scan.js';
import { indexOptions, item, listOf, match, phraseOf, query } from './support/arbitraries.js';

const FEWER_RUNS = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 3) };

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

// No word is a typo, an abbreviation or a part of another, so only their starts match.
const WORDS = ['oak', 'oven', 'lamp', 'linen', 'rug'];
const RANGES = [2, 5];
const BRANDS = ['Nord', 'ost', 'Öst', 'Sud'];
const TAGS = ['new', 'sale', 'used'];

const product = fc.record({
  id: fc.nat(400),
  name: phraseOf(fc.constantFrom(...WORDS), 3),
  brand: maybe(fc.constantFrom(...BRANDS)),
  tags: listOf(fc.constantFrom(...TAGS), 0, 3),
  price: maybe(fc.nat(7)),
  family: maybe(fc.nat(5)),
  stars: fc.nat(1),
});
const write = fc.oneof(
  listOf(product, 1, 5).map((items) => ({ items })),
  listOf(product, 250, 300).map((items) => ({ items })),
  listOf(fc.nat(400), 1, 200).map((ids) => ({ ids })),
);
const request = fc.record({
  words: listOf(fc.constantFrom(...WORDS, 'o', 'l'), 0, 3),
  where: fc.record({
    brand: maybe(fc.subarray(BRANDS)),
    tags: maybe(fc.subarray(TAGS)),
    price: maybe(fc.record({ gte: fc.nat(4) })),
  }),
  filter: fc.constantFrom(undefined, ({ id }) => id % 3 > 0),
  sort: listOf(
    fc.record({ field: fc.constantFrom('price', 'brand'), order: fc.constantFrom('asc', 'desc') }),
    0,
    2,
  ),
  distinct: fc.constantFrom(undefined, 'family'),
  offset: fc.nat(4),
  limit: fc.constantFrom(0, 3, 10, Infinity),
});

/** The most of the words that can each start a word of their own. */
function countPlaced([word, ...rest], own) {
  if (word === undefined) return 0;
  const ways = own.map((one, at) =>
    one.startsWith(word) ? 1 + countPlaced(rest, own.toSpliced(at, 1)) : 0,
  );
  return Math.max(countPlaced(rest, own), ...ways);
}

function compareBy({ field, order }, a, b) {
  const [one, other] = [a[field], b[field]];
  if (one === undefined || other === undefined) return (one === undefined) - (other === undefined);
  const rising = field === 'price' ? one - other : one.localeCompare(other, 'en');
  return order === 'asc' ? rising : -rising;
}

/** `items` are in the order of relevance. */
function modelOf(items, { words, where, filter = () => true, sort, distinct, offset, limit }) {
  const placed = items.map(({ name }) => countPlaced(words, name.split(' ')));
  const most = Math.max(Math.min(words.length, 1), ...placed);
  const matches = items.filter((one, at) => placed[at] === most && filter(one));
  const holds = {
    brand: ({ brand }) => !where.brand?.length || where.brand.includes(brand),
    tags: ({ tags }) => !where.tags?.length || tags.some((tag) => where.tags.includes(tag)),
    price: ({ price }) => !where.price || price >= where.price.gte,
  };
  const passing = (ignored) =>
    matches.filter((one) => Object.keys(holds).every((key) => key === ignored || holds[key](one)));
  const firsts = (list) =>
    list.filter(
      (one) => one[distinct] === undefined || one === list.find((a) => a.family === one.family),
    );
  const countOf = (field, has) => firsts(passing(field).filter(has)).length;
  const valuesOf = (field, values) =>
    values
      .map((value) => ({ value, count: countOf(field, (a) => [a[field]].flat().includes(value)) }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count);
  const hits = firsts(
    passing().sort((a, b) => sort.reduce((order, key) => order || compareBy(key, a, b), 0)),
  );
  return {
    hits: hits.slice(offset, offset + limit),
    total: hits.length,
    facets: {
      brand: valuesOf('brand', BRANDS),
      tags: valuesOf('tags', TAGS),
      price: [{ to: 2 }, { from: 2, to: 5 }, { from: 5 }].map((range) => ({
        ...range,
        count: countOf('price', (a) => a.price >= (range.from ?? 0) && a.price < (range.to ?? 9)),
      })),
    },
  };
}

test('a page is what filtering, counting and sorting a plain list gives, through any writes', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const options = { fields: [{ name: 'name', abbreviations: false }], id: 'id', boost: 'stars' };
  const facets = ['brand', 'tags', { field: 'price', ranges: RANGES }];
  fc.assert(
    fc.property(listOf(fc.tuple(write, listOf(request, 1, 3)), 1, 6), (steps) => {
      const index = new SearchIndex([], options);
      const stored = new Map();
      for (const [{ items = [], ids = [] }, requests] of steps) {
        index.upsertAll(items);
        for (const one of items) stored.set(one.id, one);
        for (const id of ids) expect(index.remove(id)).toBe(stored.delete(id));
        expect([...index]).toEqual([...stored.values()]);
        for (const { words, ...asked } of requests) {
          const text = words.join(' ');
          const ranked = text
            ? index.search(text, { match: 'any', limit: Infinity }).map((hit) => hit.item)
            : [...stored.values()].sort((a, b) => b.stars - a.stars);
          const page = index.find(text, { ...asked, facets });
          expect({ ...page, hits: page.hits.map((hit) => hit.item) }).toEqual(
            modelOf(ranked, { words, ...asked }),
          );
        }
      }
    }),
    FEWER_RUNS,
  );
});

/** `find` over a finder that hands every item to the judge. */
function findByScan(items, options, text, asked) {
  const schema = indexSchemaOf(options);
  const rows = items.map((one, at) => schema.rowOf(one, at));
  const finder = {
    ranking: 'auto',
    scopeOf: (given) => scopeOf(schema.fields, given),
    size: () => items.length,
    ...scanOf(rows, schema.fields),
  };
  return runNow(find(finder, text, asked));
}

test('the postings list the items that judging every one lists', () => {
  fc.assert(
    fc.property(listOf(item, 1, 150), indexOptions, query, match, (items, options, text, match) => {
      const index = new SearchIndex(items, options);
      for (const limit of [3, Infinity]) {
        const asked = { match, limit, ranking: 'rules', facets: ['stars'] };
        expect(index.find(text, asked)).toEqual(findByScan(items, options, text, asked));
      }
    }),
    FEWER_RUNS,
  );
});

test('by relevance, the first page starts the whole list', () => {
  fc.assert(
    fc.property(listOf(item, 1, 150), indexOptions, query, match, (items, options, text, match) => {
      // A query without words lists every item, and none of them has a match.
      fc.pre(/[\p{L}\p{N}]/u.test(text));
      const index = new SearchIndex(items, { ...options, ranking: 'relevance' });
      const { hits, total } = index.find(text, { match, limit: Infinity });
      expect(hits.filter(({ matches }) => matches.length > 0)).toHaveLength(total);
      expect(index.find(text, { match, limit: 3 }).hits).toEqual(hits.slice(0, 3));
    }),
    FEWER_RUNS,
  );
});
