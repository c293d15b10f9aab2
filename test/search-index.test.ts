import { describe, expect, test, vi } from 'vitest';
import { en } from '../locales/en/index.js';
import { defineLocale, PolytrieError, SearchIndex } from '../src/index.js';
import { failure, find, marked } from './support/search.js';

const stocks = [
  { symbol: 'BAC', name: 'Bank of America', exchange: 'N', price: 40, tags: ['us', 'big'] },
  { symbol: 'BMO', name: 'Bank of Montreal', exchange: 'T', price: '95.5', tags: ['ca'] },
  { symbol: 'OZK', name: 'Bank OZK', exchange: 'Q', price: 4, listed: new Date('1997-07-17') },
  { symbol: 'AMB', name: 'America Bank of Amarillo', exchange: null, price: '' },
];
const stockIndex = () => new SearchIndex(stocks, { fields: ['symbol', 'name'], id: 'symbol' });
const symbols = (query, options = {}, index = stockIndex()) =>
  index
    .search(query, options)
    .map(({ item }) => item.symbol)
    .join(' ');

describe('fields', () => {
  test('paths, arrays, numbers and missing values', () => {
    const items = [
      { authors: [{ name: 'Ann Lee' }, { name: 'Bo Kim' }, null], year: 1984 },
      { authors: null, 'a.b': 'dotted' },
      {},
    ];
    const index = new SearchIndex(items, {
      fields: ['authors.name', 'year', 'a.b', 'constructor'],
    });
    expect(index.search('kim')).toMatchObject([
      { matches: [{ field: 'authors.name', value: 'Bo Kim' }] },
    ]);
    expect(index.search('1984')[0].item).toBe(items[0]);
    expect(index.search('dotted')[0].item).toBe(items[1]);
    expect(index.search('leebo')).toEqual([]);
  });

  test('a field can be computed, and have its own locale', () => {
    const fields = ['a', { name: 'upper', get: (item) => item.b, locale: en }];
    expect(find([{ a: 'running' }, { b: 'running' }], 'runs', { fields })).toEqual([
      { b: 'running' },
    ]);
  });

  test('a plain string is its own field, called value', () => {
    const index = new SearchIndex(['apple'], {
      fields: [{ name: 'value', typos: false }],
      id: 'value',
    });
    expect([index.count('app'), index.count('appel'), index.get('apple')]).toEqual([1, 0, 'apple']);
  });

  test('a search can keep to some fields', () => {
    expect(symbols('amb', { fields: ['symbol'] })).toBe('AMB');
    expect(symbols('montreal', { fields: ['symbol'] })).toBe('');
  });
});

describe('filter and where', () => {
  test.each([
    [{ exchange: 'N' }, 'BAC'],
    [{ exchange: ['N', 'Q'], price: { gte: 5 } }, 'BAC'],
    [{ exchange: null }, 'AMB'],
    [{ exchange: { not: ['N', null] } }, 'OZK BMO'],
    [{ exchange: [] }, ''],
    [{ exchange: undefined, price: { gt: 4, lte: 95.5 } }, 'BAC BMO'],
    [{ price: { lt: 5 } }, 'OZK'],
    [{ symbol: { gte: 'B', lt: 'C' } }, 'BAC BMO'],
    [{ tags: 'big' }, 'BAC'],
    [{ listed: { gt: '1997-01-01' } }, 'OZK'],
    [{ listed: { lt: new Date('2000-01-01') } }, 'OZK'],
  ])('where %j', (where, expected) => {
    expect(symbols('bank', { where })).toBe(expected);
  });

  test('they apply before the limit and before words are dropped', () => {
    expect(symbols('bank', { filter: (item) => item.price === '', limit: 1 })).toBe('AMB');
    expect(symbols('bank montreal', { where: { exchange: 'Q' } })).toBe('OZK');
    expect(
      stockIndex().count('bank', { filter: (item) => item.tags, where: { exchange: 'T' } }),
    ).toBe(1);
  });

  test('a filter may search the same index', () => {
    const index = stockIndex();
    expect(symbols('b', { filter: () => index.count('b') > 0 }, index)).toBe(symbols('b'));
  });
});

test('paging', () => {
  expect(symbols('bank', { offset: 1, limit: 2 })).toBe('BAC BMO');
  expect(symbols('bank', { offset: 9 })).toBe('');
  expect(symbols('bank', { limit: 0 })).toBe('');
  expect(symbols('bank', { limit: undefined, match: undefined })).toBe('OZK BAC BMO AMB');
  expect(stockIndex().count('bank', { limit: 1 })).toBe(4);
});

describe('syntax', () => {
  test.each([
    ['"bank of america"', 'BAC'],
    ['“america bank”', 'AMB'],
    ['"bank of amer"', ''],
    ['"of america" montreal', 'BAC'],
    ['bank -america', 'OZK BMO'],
    ['bank -amer -bmo', 'OZK BAC AMB'],
    ['bank -"of america"', 'OZK BMO AMB'],
    ['bank-montreal', 'BMO'],
    ['bank - montreal', 'BMO'],
    ['"bank mont', 'BMO'],
    ['-bank', ''],
    ['"" -', ''],
  ])('%s', (query, expected) => {
    expect(symbols(query, { syntax: true })).toBe(expected);
  });

  test('without it a query is only text', () => {
    expect(symbols('"bank" -montreal')).toBe('BMO');
  });
});

test('a completion stops before characters that another word has taken', () => {
  expect(new SearchIndex(['北京 大学']).suggest('京大 北')).toEqual(['京 大 北']);
});

test('suggest completes and corrects', () => {
  const index = stockIndex();
  expect(index.suggest('bank of am', { fields: ['name'] })).toEqual([
    'bank of america',
    'bank of amarillo',
  ]);
  expect(index.suggest('bnak montrael')).toEqual(['bank montreal']);
  expect(index.suggest('bom', { limit: 1 })).toEqual(['bank of montreal']);
  expect(index.suggest('zzz')).toEqual([]);
  expect(index.suggest('bank of ', { limit: 2 })).toEqual(['bank of america', 'bank of montreal']);
  const others = new SearchIndex(['john@example.com', '北京图书馆']);
  expect([others.suggest('john@ex'), others.suggest('北京')]).toEqual([
    ['john@example.com'],
    ['北京图书馆'],
  ]);
});

describe('writes', () => {
  test('each one shows at once', () => {
    const index = stockIndex();
    index.add({ symbol: 'ING', name: 'ING Bank' });
    index.upsert({ symbol: 'BMO', name: 'Harris' });
    expect([index.remove('OZK'), index.remove('OZK')]).toEqual([true, false]);
    expect(symbols('bank', {}, index)).toBe('BAC ING AMB');
    expect([index.size, index.get('BMO').name, index.get('OZK')]).toEqual([4, 'Harris', undefined]);
  });

  test('an item that was changed in place is searched as it was until its upsert', () => {
    const item = { id: 1, name: 'before' };
    const index = new SearchIndex([item], { fields: ['name'], id: 'id' });
    item.name = 'after';
    expect([index.count('before'), index.count('after')]).toEqual([1, 0]);
    index.upsert(item);
    expect([index.count('before'), index.count('after')]).toEqual([0, 1]);
  });

  test('a search analyses only what was written since the last one', () => {
    const stem = vi.fn((word) => word);
    const locale = defineLocale({ code: 'x', stem });
    const index = new SearchIndex([], { locale });
    for (let number = 0; number < 600; number++) {
      index.add(`${number}`);
      stem.mockClear();
      index.search('x');
      expect(stem.mock.calls).toEqual([[`${number}`], ['x']]);
    }
  });

  const many = Array.from({ length: 500 }, (_, at) => ({ symbol: `S${at}`, name: 'Bank' }));
  test.each([
    ['a duplicate id', (index) => index.add(stocks[0])],
    ['a duplicate within the batch', (index) => index.addAll([...many, many[0]])],
    ['a bad value', (index) => index.upsert({ symbol: 'BAC', name: {} })],
    [
      'a bad value in a batch of upserts',
      (index) => index.upsertAll([...many, { symbol: 'BAC', name: {} }]),
    ],
    ['a locale that throws on an add', (index) => index.add({ symbol: 'X', name: 'boom' })],
    ['a locale that throws on an upsert', (index) => index.upsert({ symbol: 'BAC', name: 'boom' })],
    [
      'a locale that throws on a batch',
      (index) => index.addAll([...many, { symbol: 'X', name: 'boom' }]),
    ],
  ])('%s leaves the index as it was', (_, write) => {
    const stem = (word) => (word === 'boom' ? JSON.parse(word) : word);
    const locale = defineLocale({ code: 'x', stem });
    const index = new SearchIndex(stocks, { fields: ['name'], id: 'symbol', locale });
    expect(() => write(index)).toThrow();
    expect([index.size, index.get('BAC'), index.get('S0')]).toEqual([4, stocks[0], undefined]);
    expect(symbols('bank', {}, index)).toBe('OZK BAC BMO AMB');
    index.addAll(many);
    expect(index.count('bank')).toBe(504);
  });
});

describe('bad input', () => {
  const withFields = (fields) => () => new SearchIndex(stocks, { fields });
  const searching = (options) => () => stockIndex().search('a', options);
  test.each([
    [() => new SearchIndex('abc'), 'INVALID_ARGUMENT', 'iterable'],
    [() => new SearchIndex(stocks), 'INVALID_OPTION', '"fields"'],
    [() => new SearchIndex([], { keys: ['a'] }), 'INVALID_OPTION', '"keys"'],
    [() => new SearchIndex([], { locale: 'en' }), 'INVALID_OPTION', '"locale"'],
    [() => new SearchIndex(['a', null]), 'INVALID_ITEM', 'null'],
    [
      () => new SearchIndex([{}], { fields: ['a'], id: 'id' }),
      'INVALID_ITEM',
      'id of item 0 is undefined',
    ],
    [() => new SearchIndex(['a'], { boost: () => 'high' }), 'INVALID_ITEM', '"high"'],
    [() => new SearchIndex(['a']).remove('a'), 'INVALID_OPTION', '"id"'],
    [() => stockIndex().add(stocks[1]), 'DUPLICATE_ID', '"BMO"'],
    [() => stockIndex().search(), 'INVALID_ARGUMENT', 'query'],
    [withFields([]), 'INVALID_OPTION', 'at least one'],
    [withFields(['name', 'name']), 'INVALID_OPTION', 'twice'],
    [withFields([{ name: 'name', weight: 0 }]), 'INVALID_OPTION', '"weight"'],
    [withFields([{ weight: 2 }]), 'INVALID_OPTION', 'name'],
    [searching({ where: { price: new Set([4]) } }), 'INVALID_OPTION', '"price"'],
    [searching({ where: new Map() }), 'INVALID_OPTION', 'plain object'],
    [searching({ limit: -1 }), 'INVALID_OPTION', '"limit"'],
    [searching({ offset: 0.5 }), 'INVALID_OPTION', '"offset"'],
    [searching({ match: 'some' }), 'INVALID_OPTION', '"some"'],
    [searching({ fields: ['nam'] }), 'INVALID_OPTION', '"nam"'],
    [searching({ where: { price: { over: 1 } } }), 'INVALID_OPTION', '"over"'],
    [searching({ where: { price: () => true } }), 'INVALID_OPTION', '"price"'],
  ])('%#: %s', (call, code, words) => {
    expect(call).toThrow(PolytrieError);
    expect(call).toThrow(failure(code, words));
  });

  test.each(['', '   ', '\ud800', '\0'])('the query %j finds nothing', (query) => {
    const index = new SearchIndex(['', 'a \ud800 b']);
    expect([index.search(query), index.count(query), index.suggest(query)]).toEqual([[], 0, []]);
  });

  test.each(['a', 'ab ', 'aB1', '安装'])('the longest query finds itself: %s', (unit) => {
    const query = unit.repeat(4096).slice(0, 4096);
    expect(find(['other', query], query)).toEqual([query]);
  });

  const MEGA = 2 ** 20;
  test.each([
    ['many words', `${'lorem ipsum '.repeat(MEGA / 12)}needle`, 'neddle', 'needle'],
    ['one word', `${'a'.repeat(MEGA)}needle`, 'aneedl', 'aneedl'],
    ['one accented word', `${'é'.repeat(MEGA)}ßneedle`, 'needle', 'needle'],
    ['one compound', `${'aB1'.repeat(MEGA / 3)}needle`, 'needle', 'needle'],
    ['marks', `a${'\u0323\u0301'.repeat(MEGA / 2)} needle`, 'needle', 'needle'],
    ['no spaces', `${'安装'.repeat(MEGA / 8)}指南`, '装指', '装指'],
  ])('a huge value: %s', (_, value, query, text) => {
    const index = new SearchIndex([value]);
    expect(marked(index.search(query)[0])).toEqual([text]);
    expect(index.count(value.slice(0, 24))).toBe(1);
  });
});

test.each([
  ['words', 'red fox', ['red fox', 'red'], { match: 'any' }],
  ['match', 'fox', ['a fox', 'foxes']],
  ['field', 'fox', ['fox', { b: 'fox' }]],
  ['adjacency', 'red fox', ['a red fox', 'red big fox']],
  ['position', 'fox', ['fox den', 'a fox']],
  ['boost', 'fox', [{ a: 'fox', boost: 1 }, 'fox']],
  ['length', 'fox', ['fox den', 'fox hole']],
  ['insertion', 'fox', ['fox', 'fox']],
])('explain names the rule that decides: %s', (rule, query, values, options = {}) => {
  const items = values.map((value) => (typeof value === 'string' ? { a: value } : value));
  const index = new SearchIndex(items, { fields: ['a', 'b'], boost: 'boost' });
  const hits = index.explain(query, options);
  expect(hits).toMatchObject(index.search(query, options));
  expect(hits.map(({ lostOn }) => lostOn)).toEqual([null, rule]);
  expect(index.explain(query, { ...options, offset: 1 })).toEqual([hits[1]]);
});
