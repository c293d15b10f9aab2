import { expect, onTestFinished, test, vi } from 'vitest';
import { en } from '../locales/en/index.js';
import { ja } from '../locales/ja/index.js';
import { zh } from '../locales/zh/index.js';
import { defineLocale, fuzzySearch, SearchIndex } from '../src/index.js';
import { failure, find } from './support/search.js';

const FRUIT = [
  { name: 'Apple', kind: 'pome', stars: 1 },
  { name: 'Apricot', kind: 'stone fruit', stars: 3 },
  { name: 'Pineapple', kind: 'berry', stars: 2 },
];
const fields = ['name', 'kind'];
const names = (hits) => hits.map(({ item }) => item.name);

test('fuzzySearch gives the hits of an index, for any iterable', () => {
  const hits = fuzzySearch(new Set(FRUIT), 'aple', { fields });
  expect(hits[0]).toMatchObject({ item: FRUIT[0], matches: [{ field: 'name', ranges: [[0, 5]] }] });
  expect(hits).toEqual(new SearchIndex(FRUIT, { fields }).search('aple'));
  expect(fuzzySearch([], 'a')).toEqual([]);
  expect(fuzzySearch(['a'], '')).toEqual([]);
});

test.each([
  [{ limit: 1 }, 'ap', ['Apple']],
  [{ offset: 1 }, 'ap', ['Apricot']],
  [{ boost: 'stars' }, 'ap', ['Apricot', 'Apple']],
  [{ filter: ({ stars }) => stars > 1 }, 'ap', ['Apricot']],
  [{ locale: en }, 'berries', ['Pineapple']],
  [{ match: 'all' }, 'apricot berry', []],
  [{ syntax: true }, 'apple -pome', ['Pineapple']],
])('it takes %o', (options, query, expected) => {
  expect(names(fuzzySearch(FRUIT, query, { fields, ...options }))).toEqual(expected);
});

test('it sees a list as it is at each call', () => {
  const items = [{ name: 'Fig' }];
  expect(fuzzySearch(items, 'fig', { fields: ['name'] })).toHaveLength(1);
  items[0].name = 'Date';
  expect(fuzzySearch(items, 'fig', { fields: ['name'] })).toEqual([]);
});

test('it names what is wrong with a call', () => {
  expect(() => fuzzySearch(FRUIT, 'a')).toThrow(failure('INVALID_OPTION', '"fields"'));
  expect(() => fuzzySearch(['a'], 'a', { keys: [] })).toThrow(
    failure('INVALID_OPTION', 'fuzzySearch'),
  );
  expect(() => fuzzySearch(['a'], 'a', { filter: async () => false })).toThrow(
    failure('INVALID_OPTION', 'promise'),
  );
  expect(() => fuzzySearch('a', ['a'])).toThrow(failure('INVALID_ARGUMENT', 'The items'));
  expect(() => fuzzySearch([null], 'a')).toThrow(failure('INVALID_ITEM', 'Item 0'));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  for (const query of ['a', 'ap']) fuzzySearch(FRUIT, query, { fields: ['nmae'] });
  expect(warn).toHaveBeenCalledOnce();
  expect(warn.mock.calls[0][0]).toContain('Did you mean "name"?');
});

const KANJI = { 東: ['tou'], 京: ['kyou'], 今: ['kyou'] };
const readings = (word) => [...word].map((character) => KANJI[character] ?? []);

test("a user's readings are searched as pinyin is", () => {
  const locale = defineLocale({ ...ja, readings });
  for (const query of ['toukyou', 'touk', 'tk', '東今'])
    expect(find(['東京'], query, { locale })).toEqual(['東京']);
});

test('a locale object that is put together without defineLocale is searched by its whole readings', () => {
  const locale = { ...ja, readings };
  for (const query of ['toukyou', 'touk']) {
    expect(find(['東京', '今'], query, { locale })).toEqual(['東京']);
    expect(fuzzySearch(['東京', '今'], query, { locale })).toHaveLength(1);
  }
});

test('a copy of a locale, and a list of locales, keep the kinds of match of each', () => {
  for (const locale of [{ ...zh }, defineLocale({ ...zh, stopwords: [] }), [ja, zh]])
    expect(find(['茅台'], 'mt', { locale })).toEqual(['茅台']);
  const locale = [zh, en, defineLocale({ ...ja, readings })];
  const items = ['今京', 'Ice Cream'];
  expect(
    ['jinjing', 'kyoukyou', 'icecreams'].map((query) => find(items, query, { locale })),
  ).toEqual([['今京'], ['今京'], ['Ice Cream']]);
});
