import { expect, test } from 'vitest';
import { de } from '../locales/de/index.js';
import { en } from '../locales/en/index.js';
import { defineLocale, fuzzySearch, removeStopwords, tokenize } from '../src/index.js';
import { find } from './support/search.js';

test.each([
  ['IT support', 'IT support'],
  ['the WHO report', 'WHO report'],
  ['a WHO COVID report', 'WHO COVID report'],
  ['Vitamin A in the diet', 'Vitamin A diet'],
  ['World War I and after', 'World War I'],
  ['A dog. A cat', 'dog. cat'],
  ['things I like', 'things like'],
  ['Is A dog', 'dog'],
  ['THE END OF IT', 'END'],
  ['END OF STORY\nand so on', 'END STORY\n'],
  ['say END OF STORY twice', 'say END STORY twice'],
  ['read THIS book', 'read book'],
  ['tea OR coffee', 'tea coffee'],
  ['Portland OR', 'Portland OR'],
])('the stopwords of %j go, and its names stay', (text, kept) => {
  const wordsOf = (one) => one.match(/\w+/g);
  expect(wordsOf(removeStopwords(text, en))).toEqual(wordsOf(kept));
  expect(tokenize(text, en).flatMap((token) => (token.stop ? [] : token.text))).toEqual(
    wordsOf(kept),
  );
});

test('a list of words keeps its names too', () => {
  expect(removeStopwords(['The', 'IT', 'desk', 'of', 'it'], en)).toEqual(['IT', 'desk']);
});

test.each([
  ['IT support', ['Customer support', 'Support for IT'], en],
  ['WHO report', ['Annual report', 'Annual report of the WHO'], [de, en]],
  ['vitamin A', ['Vitamin C', 'Vitamin A'], defineLocale({ ...en, version: 'mine' })],
  ['MIT Kurse', ['Kurse', 'Kurse am MIT'], de],
])('%s needs its name, which in lower case is a stopword', (query, items, locale) => {
  const hits = (text) => find(items, text, { locale }, { match: 'all' });
  expect(hits(query)).toEqual([items[1]]);
  expect(hits(query.toLowerCase())).toHaveLength(2);
  expect(fuzzySearch(items, query, { locale, match: 'all' })).toHaveLength(1);
});

test('a name counts in a long question, and is found by its initials', () => {
  const items = ['Advice on malaria nets for children', 'WHO advice on malaria nets for children'];
  const first = (query) => find(items, query, { locale: en }, { ranking: 'relevance' })[0];
  expect(first('What is the WHO advice on malaria nets for infants')).toBe(items[1]);
  expect(first('what is the who advice on malaria nets for infants')).toBe(items[0]);
  expect(
    find(['World Health Organization report'], 'WHO report', { locale: en }, { match: 'all' }),
  ).toHaveLength(1);
});
