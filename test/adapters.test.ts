import { create, insertMultiple, search } from '@orama/orama';
import { Index } from 'flexsearch';
import lunr from 'lunr';
import MiniSearch from 'minisearch';
import { describe, expect, test, vi } from 'vitest';
import { nl } from '../locales/nl/index.js';
import { zh } from '../locales/zh/index.js';
import { forFlexSearch, forLunr, forMiniSearch, forOrama } from '../src/adapters/index.js';
import { failure } from './support/search.js';

const toDocuments = (texts) => texts.map((text, id) => ({ id: `${id}`, text }));
const withLunr = (locale, texts) =>
  lunr(function () {
    this.use(forLunr(lunr, locale));
    this.field('text');
    for (const document of toDocuments(texts)) this.add(document);
  });

/** Each gives a search for the places of the texts, best first. */
const ENGINES = {
  MiniSearch(locale, texts) {
    const index = new MiniSearch({ fields: ['text'], ...forMiniSearch(locale) });
    index.addAll(toDocuments(texts));
    return (query) => index.search(query).map(({ id }) => +id);
  },
  Orama(locale, texts) {
    const index = create({
      schema: { text: 'string' },
      components: { tokenizer: forOrama(locale) },
    });
    insertMultiple(index, toDocuments(texts));
    return (term) => search(index, { term }).hits.map(({ id }) => +id);
  },
  Lunr(locale, texts) {
    const index = lunr.Index.load(JSON.parse(JSON.stringify(withLunr(locale, texts))));
    return (query) => index.search(query).map(({ ref }) => +ref);
  },
  FlexSearch(locale, texts) {
    const index = new Index(forFlexSearch(locale));
    for (const [id, text] of texts.entries()) index.add(id, text);
    return (query) => index.search(query);
  },
};

const DUTCH = [
  'De huizen aan de gracht',
  'Kinderen liepen naar school',
  "Auto's in België",
  'Wij lopen',
];
const CHINESE = [
  '贵州茅台酒股份有限公司',
  '我們在圖書館讀書',
  '北京大学的图书很多',
  '南京市长江大桥',
];

describe.each(Object.entries(ENGINES))('%s', (name, engine) => {
  test.each([
    ['huis', [0]],
    ['het kind', [1]],
    ['lopen', [1, 3]],
    ['liep', [1, 3]],
    ['belgie auto', [2]],
    ['fiets', []],
  ])('finds %s in Dutch', (query, expected) =>
    expect(engine(nl, DUTCH)(query).sort()).toEqual(expected),
  );

  test.each([
    ['茅台', 0],
    ['图书馆', 1],
    ['北京大學', 2],
    ['长江大桥', 3],
    ['桥', 3],
    ['上海', undefined],
  ])('finds %s in Chinese', (query, first) => expect(engine(zh, CHINESE)(query)[0]).toBe(first));

  test.skipIf(name === 'FlexSearch')('finds a Chinese word by its pinyin', () => {
    expect(engine(zh, CHINESE)('beijing')).toEqual([2]);
  });

  test('refuses what is no locale', () => {
    expect(() => engine('nl', [])).toThrow(failure('INVALID_ARGUMENT', 'The locale'));
  });
});

test('MiniSearch can require every word', () => {
  const index = new MiniSearch({
    fields: ['text'],
    ...forMiniSearch(zh),
    searchOptions: { combineWith: 'AND' },
  });
  index.addAll(toDocuments(CHINESE));
  expect(index.search('贵州的茅台酒').map(({ id }) => id)).toEqual(['0']);
});

test('Lunr has nothing to warn of, however many indexes are made', () => {
  const warn = vi.spyOn(console, 'warn');
  for (let round = 0; round < 2; round++) JSON.stringify(withLunr(nl, DUTCH));
  expect(warn).not.toHaveBeenCalled();
});
