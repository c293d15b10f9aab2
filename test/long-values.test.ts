import { expect, test } from 'vitest';
import { ja } from '../locales/ja/index.js';
import { ru } from '../locales/ru/index.js';
import { zh } from '../locales/zh/index.js';
import { fuzzySearch, SearchIndex } from '../src/index.js';
import { ANY_LETTERS, withKinds } from '../src/search/match/kind.js';
import { marked } from './support/search.js';

/** A query that is long enough for each word to have the fewest tries. */
const padded = (query) => `${'q'.repeat(300)} ${query}`;

/** How often a search asks a kind of match that may start at any term. */
function countTries(value, query) {
  let tries = 0;
  const read = () => ++tries > 0;
  const kind = { bind: () => ({ propose() {}, check: () => ({ letters: ANY_LETTERS, read }) }) };
  fuzzySearch([value], query, { locale: withKinds(ru, [kind]) });
  return tries;
}

test('a value of twice the length takes no more tries', () => {
  const [tries, ofLonger] = [20_000, 40_000].map((words) =>
    countTries('a b '.repeat(words), padded('a x')),
  );
  expect(tries).toBeGreaterThan(4096);
  expect(ofLonger).toBe(tries);
});

test.each([
  ['a word', undefined, 'foxes '.repeat(10_000), 'fox', 'fox'],
  ['a typo', undefined, 'f o x '.repeat(10_000), 'foxglove', 'foxglvoe'],
  ['joined words', undefined, 'fox '.repeat(10_000), 'fox glove', 'foxglove'],
  ['split words', undefined, 'f o x '.repeat(10_000), 'foxglove', 'foxg love'],
  ['a transliteration', ru, 'м '.repeat(10_000), 'москва', 'moskva'],
  ['Chinese', zh, '北方，'.repeat(6000), '北京', '北京'],
  ['pinyin', zh, '八方，'.repeat(6000), '北京', 'beijing'],
  ['Japanese', ja, 'さかな、'.repeat(3000), 'さくらんぼ', 'さくらんぼ'],
])('%s is found after the tries are gone', (_, locale, before, end, query) => {
  const [hit] = new SearchIndex([before + end], { locale }).search(padded(query));
  expect(hit.matches[0].ranges.at(-1)[1]).toBe(before.length + end.length);
});

test('a short query has the tries for a row that starts with a common term', () => {
  const [hit] = new SearchIndex([`${'北方，'.repeat(6000)}北京`], { locale: zh }).search('beijing');
  expect(marked(hit)).toEqual(['北京']);
});

test('the terms that one item wore out are tried again in the next', () => {
  const items = [`${'fox '.repeat(40_000)}den`, 'fox glove'];
  const hits = fuzzySearch(items, padded('foxglove den'), { match: 'any' });
  expect(hits.map(({ item }) => item)).toContain('fox glove');
});

test('a long query marks fewer occurrences of a row', () => {
  const index = new SearchIndex(['fox glove, '.repeat(1000)]);
  const countMarks = (query) => marked(index.search(query)[0]).length;
  expect([countMarks('foxglove'), countMarks(padded('foxglove'))]).toEqual([2000, 1024]);
});

test('query words make one term of up to 64 characters', () => {
  const isSplit = (length) => {
    const tail = 'c'.repeat(length - 2);
    return new SearchIndex([`ab${tail}`]).search(`ab ${tail}`)[0].matches[0].kind === 'split';
  };
  expect([64, 65].map(isSplit)).toEqual([true, false]);
});

test('only so many cuts of a query are tried', () => {
  const index = new SearchIndex(['name of the user']);
  const countHits = (unknown) => index.search(`${unknown}userName`, { ranking: 'rules' }).length;
  const run = '甲乙丙丁戊己庚辛壬癸'.repeat(2);
  expect([countHits(`${run} `), countHits(`${run} `.repeat(4))]).toEqual([1, 0]);
});
