import { afterEach, describe, expect, test, vi } from 'vitest';
import { de } from '../locales/de/index.js';
import { en } from '../locales/en/index.js';
import { loadLocale } from '../locales/index.js';
import { sv } from '../locales/sv/index.js';
import { zh } from '../locales/zh/index.js';
import { defineLocale, SearchIndex } from '../src/index.js';
import { failure } from './support/search.js';

const PRODUCTS = [
  { id: 1, name: 'Oak table', brand: 'Nord', price: 180, tags: ['oak', 'dining'], family: 'oak' },
  { id: 2, name: 'Oak table, long', brand: 'Nord', price: 260, tags: ['oak'], family: 'oak' },
  { id: 3, name: 'Pine table', brand: 'Sud', price: 90, tags: ['pine', 'dining', 'pine'] },
  { id: 4, name: 'Side tables', brand: 'Ost', price: 50, tags: [] },
  { id: 5, name: 'Cable tie', brand: 'Sud', price: 1 },
  { id: 6, name: 'Portable lamp', brand: 'Ost', price: 20 },
  { id: 7, name: 'Table lamp', brand: 'Nord' },
];
const shop = (options) => new SearchIndex(PRODUCTS, { fields: ['name'], id: 'id', ...options });
const ids = ({ hits }) => hits.map(({ item }) => item.id);
const counts = (facet) => facet.map(({ value, count }) => `${value} ${count}`);
const sorted = (values, key = 'value', options = {}) =>
  new SearchIndex(
    values.map((value) => ({ name: 'a', value })),
    { fields: ['name'], ...options },
  )
    .find('', { sort: [key], limit: Infinity })
    .hits.map(({ item }) => item.value);

afterEach(() => vi.unstubAllEnvs());

test('one call gives the hits, the total and the facets', () => {
  const page = shop().find('table', {
    where: { brand: ['Nord', 'Sud'], price: { lt: 200 } },
    facets: ['brand', { field: 'price', ranges: [50, 100] }],
    sort: [{ field: 'price', order: 'asc' }],
  });
  expect(ids(page)).toEqual([3, 1]);
  expect(page.total).toBe(2);
  expect(counts(page.facets.brand)).toEqual(['Nord 1', 'Ost 1', 'Sud 1']);
  expect(page.facets.price).toStrictEqual([
    { to: 50, count: 0 },
    { from: 50, to: 100, count: 1 },
    { from: 100, count: 2 },
  ]);
  expect(page.hits[0]).toEqual(shop().search('table', { where: { id: 3 } })[0]);
});

describe('an empty query', () => {
  test('lists every item by boost, and then by insertion', () => {
    expect(ids(shop().find(''))).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(ids(shop({ boost: 'price' }).find(' ', { offset: 1, limit: 2 }))).toEqual([1, 3]);
    expect(shop().find('', { limit: 1 })).toEqual({
      hits: [{ item: PRODUCTS[0], score: 1, matches: [] }],
      total: 7,
      facets: {},
    });
  });

  test.each(['most', 'all', 'any'])('does so with match %s, and by relevance', (match) => {
    expect(shop().find('', { match, ranking: 'relevance', minScore: 1 }).total).toBe(7);
  });

  test('keeps its exclusions', () => {
    expect(ids(shop().find('-table -lamp', { syntax: true }))).toEqual([4, 5]);
  });

  test('still finds nothing in search', () => {
    expect([shop().search(''), shop().count('')]).toEqual([[], 0]);
  });
});

test('an index is iterable in the order of insertion, and may be written meanwhile', () => {
  const index = shop();
  index.upsert({ id: 2, name: 'Desk' });
  index.remove(3);
  index.add({ id: 0, name: 'Stool' });
  const seen = [];
  for (const { id } of index) seen.push(index.remove(id) && id);
  expect(seen).toEqual([1, 2, 4, 5, 6, 7, 0]);
  expect([...SearchIndex.load(shop().save())]).toEqual(PRODUCTS);
});

describe('which items match', () => {
  test('a word with a good match takes no typo, and is not sought inside others', () => {
    expect(shop().count('table')).toBe(7);
    expect(ids(shop().find('table', { sort: ['price'] }))).toEqual([4, 3, 1, 2, 7]);
  });

  test('a word without one does', () => {
    expect(ids(shop().find('oak tabel'))).toEqual([1, 2]);
    expect(ids(shop().find('ortab'))).toEqual([6]);
  });

  test('a short word is needed too, though its match is weak', () => {
    expect(shop().count('pin table')).toBeGreaterThan(1);
    expect(ids(shop().find('pin table'))).toEqual([3]);
  });

  test('no filter adds a hit', () => {
    for (const narrow of [{ where: { brand: 'Sud' } }, { filter: ({ id }) => id === 5 }]) {
      expect(shop().search('oak table', narrow)).not.toEqual([]);
      expect(shop().find('oak table', narrow).total).toBe(0);
    }
  });

  test('it follows the writes', () => {
    const index = shop();
    for (const id of [1, 2, 3, 4, 7]) index.remove(id);
    expect(ids(index.find('table', { sort: ['id'] }))).toEqual([5, 6]);
  });

  test.each([
    [{ locale: en, synonyms: [['sofa', 'couch']] }, 'sofas', ['Sofa', 'Couch'], ['Soda']],
    [{ locale: de }, 'jacke', ['Jacke', 'Winterjacke'], ['Hacke']],
    [{ locale: zh }, '茅台', ['茅台', '贵州茅台酒'], ['毛台']],
    [{}, 'note book', ['Note book', 'Notebook'], ['Note hook']],
  ])('forms, synonyms, compounds and splits are good: %#', (options, query, good, loose) => {
    const { hits } = new SearchIndex([...good, ...loose], options).find(query);
    expect(hits.map(({ item }) => item).sort()).toEqual(good.toSorted());
  });

  test.each(['note bok', 'nte book'])(
    '"%s" finds the word that it splits and mistypes',
    (query) => {
      const index = new SearchIndex(['notebook', 'sticky note', 'book end']);
      expect(index.find(query).hits.map(({ item }) => item)).toEqual(['notebook']);
    },
  );

  test('a loose split is no hit if one of its words has a good match', async () => {
    const index = new SearchIndex(['абсо', 'ab tt'], { locale: await loadLocale('ru') });
    const { hits, total } = index.find('tt ab ss', { match: 'any' });
    expect([hits.map(({ item }) => item), total]).toEqual([['ab tt'], 1]);
  });

  test('an empty list is no condition, other than in search', () => {
    expect(shop().find('table', { where: { brand: [] } }).total).toBe(5);
    expect(shop().search('table', { where: { brand: [] } })).toEqual([]);
  });

  test.each(['rules', 'relevance'])('minScore cuts a list by %s', (ranking) => {
    const index = shop({ ranking });
    const all = index.search('table');
    const minScore = all[3].score;
    const kept = all.filter(({ score }) => score >= minScore);
    expect(kept.length).toBeLessThan(all.length);
    expect(index.search('table', { minScore })).toEqual(kept);
    expect(index.search('table', { minScore, offset: 1 })).toEqual(kept.slice(1));
    expect(index.explain('table', { minScore })).toHaveLength(kept.length);
    expect(index.count('table', { minScore, limit: 1, offset: 1 })).toBe(kept.length);
    expect(index.find('table', { minScore })).toMatchObject({ hits: kept, total: kept.length });
  });
});

describe('a facet', () => {
  test('counts an item once for each of its values, up to a limit', () => {
    const { facets } = shop().find('', { facets: ['tags', { field: 'brand', limit: 2 }] });
    expect(counts(facets.tags)).toEqual(['dining 2', 'oak 2', 'pine 1']);
    expect(counts(facets.brand)).toEqual(['Nord 3', 'Ost 2']);
  });

  test('gives a hundred values by default', () => {
    const index = new SearchIndex(Array.from({ length: 150 }, (_, at) => at));
    expect(index.find('', { facets: ['value'] }).facets.value).toHaveLength(100);
  });

  test('takes dotted paths, and keeps types apart', () => {
    const items = [1, '1', true, 1, '1,1', [1, 1], null].map((size) => ({
      name: 'a',
      variants: [{ size }],
    }));
    const { facets } = new SearchIndex(items, { fields: ['name'] }).find('a', {
      facets: ['variants.size'],
    });
    expect(facets['variants.size'][0]).toEqual({ value: 1, count: 3 });
    expect(new Set(facets['variants.size'].slice(1))).toEqual(
      new Set(['1', true, '1,1'].map((value) => ({ value, count: 1 }))),
    );
  });

  test('takes dates, as values and as bounds', () => {
    const [old, recent] = [new Date('2020-01-01'), new Date('2024-06-01')];
    const items = [old, new Date(old), '2025-02-03', 'soon'].map((at) => ({ name: 'a', at }));
    const index = new SearchIndex(items, { fields: ['name'] });
    expect(index.find('', { facets: ['at'] }).facets.at[0]).toEqual({ value: old, count: 2 });
    expect(index.find('', { facets: [{ field: 'at', ranges: [old, recent] }] }).facets.at).toEqual([
      { to: old, count: 0 },
      { from: old, to: recent, count: 2 },
      { from: recent, count: 1 },
    ]);
  });

  test('may have any name', () => {
    const index = new SearchIndex([JSON.parse('{"name":"a","__proto__":"b"}')], {
      fields: ['name'],
    });
    expect(Object.entries(index.find('', { facets: ['__proto__'] }).facets)).toEqual([
      ['__proto__', [{ value: 'b', count: 1 }]],
    ]);
  });
});

describe('sort', () => {
  const descending = { field: 'value', order: 'desc' };

  test('puts missing values last in either order', () => {
    const values = [null, 2, NaN, -1, '', 10, undefined, []];
    const missing = [null, NaN, '', undefined, []];
    expect(sorted(values)).toEqual([-1, 2, 10, ...missing]);
    expect(sorted(values, descending)).toEqual([10, 2, -1, ...missing]);
  });

  test('reads numbers in text, and puts them before other text', () => {
    expect(sorted(['b', '10', '9.5', 'A', '-2', 3])).toEqual(['-2', 3, '9.5', '10', 'A', 'b']);
  });

  test('takes dates and booleans, and the first of several values', () => {
    expect(sorted([new Date(5), new Date(2)])).toEqual([new Date(2), new Date(5)]);
    expect(sorted([true, false])).toEqual([false, true]);
    expect(sorted([5, [9, 1]])).toEqual([[9, 1], 5]);
    expect(sorted([5, [1, 9]], descending)).toEqual([[1, 9], 5]);
  });

  test.each([
    [de, ['Ä', 'b', 'Z']],
    [sv, ['b', 'Z', 'Ä']],
    [
      [sv, de],
      ['b', 'Z', 'Ä'],
    ],
    [defineLocale({ code: 'my_own' }), ['Ä', 'b', 'Z']],
  ])('puts text in the order of the locale: %#', (locale, expected) => {
    expect(sorted(['Z', 'Ä', 'b'], 'value', { locale })).toEqual(expected);
  });

  test('settles ties by the next key, and then by relevance', () => {
    const byBrand = { field: 'brand', order: 'desc' };
    expect(ids(shop().find('table', { sort: [byBrand, 'price'] }))).toEqual([3, 4, 1, 2, 7]);
    expect(ids(shop().find('table', { sort: [byBrand] }))).toEqual([3, 4, 7, 1, 2]);
  });
});

test('distinct keeps the first hit of each value, and counts the values', () => {
  const sort = [{ field: 'price', order: 'desc' }];
  const page = shop().find('table', { distinct: 'family', sort, facets: ['brand'] });
  expect([ids(page), page.total]).toEqual([[2, 3, 4, 7], 4]);
  expect(counts(page.facets.brand)).toEqual(['Nord 2', 'Ost 1', 'Sud 1']);
  expect(ids(shop().find('table', { distinct: 'family', offset: 1, limit: 2 }))).toEqual([1, 3]);
});

test('it reads a property of each item once, and again after a write', () => {
  let reads = 0;
  const item = (id, brand) => ({
    id,
    name: 'table',
    get brand() {
      reads++;
      return brand;
    },
  });
  vi.stubEnv('NODE_ENV', 'production');
  const items = Array.from({ length: 600 }, (_, id) => item(id, 'Nord'));
  const index = new SearchIndex(items, { fields: ['name'], id: 'id' });
  const brands = () =>
    counts(index.find('tab', { where: { brand: 'Sud' }, facets: ['brand'] }).facets.brand);
  expect([brands(), brands(), reads]).toEqual([['Nord 600'], ['Nord 600'], 600]);
  index.upsert(item(3, 'Sud'));
  expect([brands(), reads]).toEqual([['Nord 599', 'Sud 1'], 601]);
});

describe('errors', () => {
  test.each([
    [{ facet: ['brand'] }, 'There is no option "facet" for find'],
    [{ facets: 'brand' }, '"facets" of find must be an array'],
    [{ facets: [3] }, 'a facet must be a plain object'],
    [{ facets: [{ ranges: [1] }] }, 'The field of a facet'],
    [{ facets: [{ field: 'price', ranges: [100, 50] }] }, 'rising'],
    [{ facets: [{ field: 'price', ranges: [NaN] }] }, 'rising'],
    [{ facets: [{ field: 'brand', limit: -1 }] }, '"limit" of a facet'],
    [{ sort: [{ field: 'price', order: 'up' }] }, '"asc" or "desc"'],
    [{ distinct: ['brand'] }, '"distinct"'],
    [{ minScore: 50 }, 'from 0 to 1'],
    [{ where: { price: { below: 5 } } }, '"below"'],
    [{ facets: ['brnad'] }, 'No item has "brnad". Did you mean "brand"?'],
    [{ sort: ['prise'] }, 'Did you mean "price"?'],
    [{ distinct: 'famly' }, 'Did you mean "family"?'],
    [{ where: { Brand: 'Nord' } }, 'Did you mean "brand"?'],
    [{ filter: async () => true }, 'promise'],
  ])('%j', (options, words) => {
    expect(() => shop().find('table', options)).toThrow(failure('INVALID_OPTION', words));
  });

  test.each([{ facets: ['maker'] }, { sort: ['maker'] }, { distinct: 'maker' }])(
    'an object is no value for %j',
    (options) => {
      const items = ['a', 'b'].map((name) => ({ name, maker: { name } }));
      const index = new SearchIndex(items, { fields: ['name'] });
      expect(() => index.find('', options)).toThrow(failure('INVALID_ITEM', 'value of "maker"'));
    },
  );

  test('a property that no item has yet is warned of once', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const index = shop();
    for (const query of ['', 'table'])
      expect(index.find(query, { facets: ['discount'] }).facets).toEqual({ discount: [] });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"discount"')]]);
    warn.mockRestore();
  });
});
