import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { zh } from '../locales/zh/index.js';
import { SearchIndex } from '../src/index.js';
import { listOf, phraseOf, textOf } from './support/arbitraries.js';
import { failure, find, marked } from './support/search.js';

const synonyms = [
  ['tv', 'television'],
  ['nyc', 'new york', 'big apple'],
  ['couch', 'sofa bed'],
  { from: 'phone', to: ['iphone', 'pixel'] },
];
const options = { locale: en, synonyms };

test.each([
  ['tv', 'Television stand', ['Television']],
  ['television', 'TV stand', ['TV']],
  ['nyc guide', 'New York guide', ['New', 'York', 'guide']],
  ['new york guide', 'NYC guide', ['NYC', 'guide']],
  ['big apple', 'New York', ['New', 'York']],
  ['phone', 'Pixel 9', ['Pixel']],
  ['televisions', 'TV stand', ['TV']],
  ['tv', 'Televisions', ['Televisions']],
  ['couches', 'Sofa Beds', ['Sofa', 'Beds']],
  ['televsion', 'TV stand', ['TV']],
  ['new yrok', 'NYC', ['NYC']],
  ['stand telev', 'TV stand', ['TV', 'stand']],
  ['new yo', 'NYC', ['NYC']],
])('%s finds %s', (query, item, ranges) => {
  for (const ranking of ['rules', 'relevance']) {
    const [hit] = new SearchIndex(['Oak stand', item], options).search(query, { ranking });
    expect([hit.item, marked(hit)]).toEqual([item, ranges]);
  }
});

test('the typed word ranks above its synonym, also unfinished or with a typo', () => {
  for (const query of ['television', 'televisions', 'telev', 'televsion']) {
    const hits = new SearchIndex(['TV', 'A large television'], options).search(query);
    expect(hits.map(({ item }) => item)).toEqual(['A large television', 'TV']);
    expect(hits[1].matches[0].kind).toBe('synonym');
  }
});

test('"from" and "to" work one way', () => {
  expect(find(['Phone case'], 'pixel', options)).toEqual([]);
  expect(find(['iPhone', 'Pixel'], 'iphone', options)).toEqual(['iPhone']);
});

test('a synonym of a synonym is none, so a chain or a cycle ends', () => {
  const chain = [
    ['oak', 'elm'],
    ['elm', 'fir'],
    ['fir', 'ash'],
    ['ash', 'oak'],
  ];
  expect(find(['elm', 'fir', 'ash'], 'oak', { locale: en, synonyms: chain })).toEqual([
    'elm',
    'ash',
  ]);
});

test('a quoted word has no synonyms', () => {
  expect(find(['Television'], '"tv"', options, { syntax: true })).toEqual([]);
});

test('they work in a script without spaces', () => {
  expect(find(['新鲜马铃薯'], '土豆', { locale: zh, synonyms: [['土豆', '马铃薯']] })).toHaveLength(
    1,
  );
});

test('a snapshot keeps them as they were given, and load may replace them', () => {
  const own = [['tv', 'television']];
  const index = new SearchIndex(['Television'], { locale: en, synonyms: own });
  own.pop();
  expect(SearchIndex.load(index.save(), { locale: en }).count('tv')).toBe(1);
  expect(SearchIndex.load(index.save(), { locale: en, synonyms: [] }).count('tv')).toBe(0);
});

test('they need no locale', () => {
  const index = new SearchIndex(['Television', 'New York'], {
    synonyms: [['tv', 'television'], { from: 'nyc', to: 'new york' }],
  });
  const found = ['tv', 'nyc'].map((query) => SearchIndex.load(index.save()).search(query)[0].item);
  expect(found).toEqual(['Television', 'New York']);
});

test.each([
  [{ locale: en, synonyms: { tv: 'television' } }, 'an array'],
  [{ locale: en, synonyms: ['tv', 'television'] }, 'Each of "synonyms"'],
  [{ locale: en, synonyms: [{ from: 'tv' }] }, '"from" and "to"'],
])('bad synonyms are refused: %#', (bad, words) => {
  expect(() => new SearchIndex([], bad)).toThrow(failure('INVALID_OPTION', words));
});

test('stopping early changes no result', () => {
  const word = textOf('abst1', 1, 6);
  const groups = listOf(listOf(phraseOf(word, 2), 2, 3), 1, 6);
  const ranking = fc.constantFrom('rules', 'relevance');
  fc.assert(
    fc.property(
      groups,
      listOf(phraseOf(word, 3), 1, 20),
      word,
      ranking,
      (groups, others, extra, ranking) => {
        const items = [
          ...others,
          ...groups.flat(),
          ...others.map((one) => `${one} ${groups[0][1]}`),
        ];
        const index = new SearchIndex(items, { locale: en, synonyms: groups, ranking });
        for (const query of [groups[0][0], `${extra} ${groups[0][0]}`]) {
          const all = index.search(query, { limit: Infinity });
          expect(index.search(query, { limit: 3 })).toEqual(all.slice(0, 3));
          expect(index.count(query)).toBe(all.length);
        }
      },
    ),
    { numRuns: 100 },
  );
});
