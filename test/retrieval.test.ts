// `fuzzySearch` judges every item, so it is the reference for what the trees may skip.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zh } from '../locales/zh/index.js';
import { fuzzySearch, SearchIndex } from '../src/index.js';
import {
  indexOptions,
  item,
  listOf,
  match,
  mixedWord,
  phraseOf,
  query,
  textOf,
} from './support/arbitraries.js';

function expectSameAsScoring(items, options, texts, match) {
  const index = new SearchIndex(items, options);
  for (const text of texts) {
    // Only an index ranks a long query by relevance. With no limit it judges every item too.
    const isByRelevance = index.explain(text, { match })[0]?.words[0].added !== undefined;
    const expected = isByRelevance
      ? index.search(text, { match, limit: Infinity })
      : fuzzySearch(items, text, { ...options, match, limit: Infinity });
    for (const limit of [1, 10, Infinity]) {
      const found = index.search(text, { match, limit });
      expect(found).toEqual(expected.slice(0, limit));
      expect(found.every(({ item }, at) => item === expected[at].item)).toBe(true);
    }
    expect(index.count(text, { match })).toBe(expected.length);
  }
}

test('a search gives what scoring every item and sorting them gives', () => {
  fc.assert(
    fc.property(listOf(item, 1, 150), indexOptions, query, match, (items, options, text, match) =>
      expectSameAsScoring(items, options, [text], match),
    ),
  );
});

test('so it does in long texts', () => {
  const document = fc.record({ title: phraseOf(mixedWord, 2), tags: phraseOf(mixedWord, 60) });
  fc.assert(
    fc.property(
      listOf(document, 15, 30),
      indexOptions,
      query,
      match,
      (items, options, text, match) => expectSameAsScoring(items, options, [text], match),
    ),
    { numRuns: 40 },
  );
});

test('so it does for a word that is typed a key at a time', () => {
  const word = textOf('abst', 5, 11);
  const items = listOf(fc.record({ title: word }), 20, 80);
  fc.assert(
    fc.property(items, word, (items, text) => {
      const keystrokes = [...text].map((_, at) => text.slice(0, at + 1));
      expectSameAsScoring(items, { fields: ['title'] }, [...keystrokes, `${text} a`], 'any');
    }),
    { numRuns: 40 },
  );
});

test('a symbol has no first letter, whichever term is stored after it', () => {
  expectSameAsScoring(['?? sea salt'], {}, ['ss salt'], 'most');
  expect(fuzzySearch(['?? sea salt'], 'ss salt', { match: 'all' })).toEqual([]);
});

test('an item that is a candidate in one field and matches in another keeps its place among ties', () => {
  const rows =
    'a:bs aaaa,BaB,a 八八八:bsba,bab s,s a,a:bsaa:bs,aaaa:a,aaaa:a b,s,b a:bsa b,b sa,B,s a,B aBa,bsa ba s,b';
  const items = rows.split(',').map((row) => {
    const [title, ...tags] = row.split(':');
    return { title, tags };
  });
  const index = new SearchIndex(items, { fields: ['title', 'tags'], locale: zh });
  const all = index.search('bsab sbass', { limit: Infinity });
  expect(all.map(({ item }) => item.title)).toContain('a 八八八');
  for (let limit = 1; limit < all.length; limit++)
    expect(index.search('bsab sbass', { limit })).toEqual(all.slice(0, limit));
});

test('so it does for paths, and for words run together, split, cut short and mistyped', () => {
  const word = fc.oneof(textOf('abestr', 1, 6), fc.constantFrom('bat', 'bats', 'berry', 'berries'));
  const separator = fc.constantFrom(' ', ' ', '/', '-', '.', '');
  const parts = listOf(fc.tuple(word, separator), 1, 5);
  const cuts = listOf(fc.tuple(fc.nat(6), fc.constantFrom('', '', '', ' ', 's', 'e')), 5, 5);
  fc.assert(
    fc.property(
      listOf(parts, 1, 30),
      indexOptions,
      cuts,
      fc.nat(40),
      match,
      (lists, options, cuts, slip, match) => {
        const items = lists.map((list) => ({
          title: list.flat().join('').replace(/\W$/, ''),
          tags: [],
        }));
        const text = lists[0]
          .map(([word], at) => word.slice(0, cuts[at][0] || undefined) + cuts[at][1])
          .join('');
        const swapped =
          text.slice(0, slip) + text.charAt(slip + 1) + text.charAt(slip) + text.slice(slip + 2);
        const split = `${text.slice(0, slip % 5)} ${text.slice(slip % 5)}`;
        expectSameAsScoring(items, options, [text, swapped, split], match);
      },
    ),
  );
});

test('so it does for numbers and symbols', () => {
  const piece = fc.oneof(
    textOf('0125', 1, 4),
    fc.constantFrom(
      '&',
      'and',
      '??',
      '£',
      'x',
      'ii',
      'two',
      'st',
      'street',
      'a',
      'bat',
      'c#',
      '#a',
      '½',
      '八',
    ),
  );
  const text = listOf(fc.tuple(piece, fc.constantFrom(' ', ' ', '', '.', ',', '-')), 1, 4).map(
    (parts) => parts.flat().join(''),
  );
  fc.assert(
    fc.property(listOf(text, 1, 25), indexOptions, text, match, (titles, options, other, match) => {
      const items = titles.map((title) => ({ title, tags: [] }));
      expectSameAsScoring(items, options, [other, titles[0], titles[0].replace(/\W/g, '')], match);
    }),
  );
});

test('so it does in a list so long that many items share a band of the tie-break order', () => {
  const word = fc.oneof(fc.constantFrom('san', 'san', 'sa', 's', 'al'), textOf('alns', 1, 5));
  const place = fc.record({
    title: phraseOf(word, 3),
    tags: fc.constantFrom('san', 'al', 'san luis', 'salsa'),
    likes: fc.nat(400),
  });
  const items = fc.sample(place, 3000);
  const texts = ['s', 'san', 'al', 'san s', 'san san', 'al al', 'sa san s', 'san luis', 'sanl'];
  for (const boost of [undefined, 'likes']) {
    const options = { fields: ['title', 'tags'], boost };
    const index = new SearchIndex(items, options);
    for (const text of texts) {
      const expected = fuzzySearch(items, text, { ...options, limit: 200 });
      for (const limit of [1, 10, 200])
        expect(index.search(text, { limit }), text).toEqual(expected.slice(0, limit));
    }
  }
});
