import fc from 'fast-check';
import RealFuse from 'fuse.js';
import { describe, expect, test } from 'vitest';
import { drawCases, loadLists, tryCases } from '../scripts/eval/fuse-agreement.js';
import Fuse from '../src/fuse/index.js';
import { listOf, phraseOf, textOf, wildText } from './support/arbitraries.js';
import { failure } from './support/search.js';

const EXTENDED = { useExtendedSearch: true };
const TOKENS = { useTokenSearch: true };
const ALL_TOKENS = { ...TOKENS, tokenMatch: 'all' };
const UNACCENTED = { threshold: 0, ignoreDiacritics: true };
const LONG = 'Mid-America Apartment Communities, Inc.';
const FAR = `${'wxyz '.repeat(30)}banana`;

const itemsOf = (results) => results.map(({ item }) => item);
const marksOf = ({ matches }) =>
  matches.flatMap(({ value, indices }) => indices.map(([from, to]) => value.slice(from, to + 1)));

describe('the first hit of Fuse.js is the first here', () => {
  test.each([
    ['new york', 'New York City', { minMatchCharLength: 5 }, ['New York']],
    ['new yo', 'New York City', { minMatchCharLength: 6 }, ['New Yo']],
    ['hpos', 'possum poss', { minMatchCharLength: 4 }, ['poss']],
    ['an', 'banana', { minMatchCharLength: 4 }, ['anan']],
    ['an', 'banana', {}, ['an']],
    [`${LONG.slice(0, 32)} jumbled-up-at-its-end`, LONG, { threshold: 0.1 }, [LONG.slice(0, 32)]],
    ['l', 'apple', {}, ['l']],
    ['jon', 'John', {}, ['John']],
    ['Sazi', 'Scalzi', {}, ['Scalzi']],
    ['olympics', 'olymp', {}, ['olymp']],
    ['newzeland', 'New Zealand', {}, ['New Zealand']],
    ['12355678', '12345678', {}, ['12345678']],
    ['++', 'C++', {}, ['++']],
    ['red red', 'red car', ALL_TOKENS, ['red']],
    ['Red red', 'red car', { ...ALL_TOKENS, threshold: 0 }, ['red']],
    ['an pl', 'banana apple', ALL_TOKENS, ['an', 'pl']],
    ['++', 'C++', { ...TOKENS, tokenize: /\S+/g }, ['++']],
    ['++', 'C++', { ...TOKENS, tokenize: (text) => text.split(' ') }, ['++']],
    ["'foo \\| bar", 'foo | bar', EXTENDED, ['foo', '|', 'bar']],
    ['="said "test"', 'said "test', EXTENDED, ['said "test']],
    ['="said "test""', 'said "test"', EXTENDED, ['said "test"']],
    ['^ba an', 'banana', EXTENDED, ['ban']],
    ['an', FAR, { threshold: 0, ignoreLocation: true }, ['an']],
    ['an', FAR, { threshold: 0.3, distance: 1000 }, ['an']],
    ['an', FAR, { threshold: 0.02, location: 150 }, ['an']],
    ['=strasse', 'Straße', { ...UNACCENTED, ...EXTENDED }, ['Straße']],
    ['^vie', 'Vie\u0323\u0302t', { ...UNACCENTED, ...EXTENDED }, ['Vie\u0323\u0302']],
    ['かっこう', 'がっこう', UNACCENTED, ['がっこう']],
    ['한구', '한국어', UNACCENTED, ['한국']],
  ])('%j finds %j with %j', (query, item, options, marks) => {
    const search = (Class) =>
      new Class(['Hum', item, 'wig'], { ...options, includeMatches: true }).search(query)[0];
    expect(search(RealFuse).item).toBe(item);
    expect(search(Fuse).item).toBe(item);
    // A word may be marked whole or as far as it was typed, so this asks only that these are covered.
    for (const mark of marks) expect(marksOf(search(Fuse)).join(' ')).toContain(mark);
  });

  test('for an object with a text of its own in an array', () => {
    const items = [{ links: [{}] }, { links: [Object.create(null)] }];
    const linked = { links: [new URL('app://kiwi')] };
    const search = (Class, list, query) =>
      itemsOf(new Class(list, { keys: ['links'], threshold: 0.1 }).search(query));
    expect(search(RealFuse, [linked], 'kiwi')).toEqual([linked]);
    expect(search(Fuse, [...items, linked], 'kiwi')).toEqual([linked]);
    expect(search(Fuse, items, 'object')).toEqual([]);
  });

  test('for $and, where no item is the closest for both parts', () => {
    const items = [
      { first: 'Jon', last: 'Snow' },
      { first: 'Jaan', last: 'Scalzi' },
    ];
    for (const Class of [RealFuse, Fuse]) {
      const fuse = new Class(items, { keys: ['first', 'last'], threshold: 0.7 });
      expect(fuse.search({ first: 'jon', last: 'scalzi' })[0].item).toBe(items[1]);
    }
  });
});

test('an item that has a repeated word once follows those that have it twice', () => {
  const fuse = new Fuse(['red car', 'blue', 'red red wine'], { ...ALL_TOKENS, threshold: 0 });
  expect(itemsOf(fuse.search('red red'))).toEqual(['red red wine', 'red car']);
  expect(new Fuse(['red car'], { threshold: 0.1 }).search('red red')).toEqual([]);
});

test('a query under minMatchCharLength finds nothing', () => {
  for (const Class of [RealFuse, Fuse]) {
    for (const minMatchCharLength of [3, Infinity])
      expect(new Class(['Ghana', 'na'], { minMatchCharLength }).search('na')).toEqual([]);
  }
});

test('the threshold counts one typo or two', () => {
  const finds = (query, threshold) =>
    new Fuse(['Bank International'], { threshold }).search(query).length;
  expect([0.05, 0.1].map((threshold) => finds('intrenational', threshold))).toEqual([0, 1]);
  expect([0.1, 0.2].map((threshold) => finds('intrenatoinal', threshold))).toEqual([0, 1]);
  expect([0.1, 0.2].map((threshold) => finds('intrenat', threshold))).toEqual([0, 1]);
});

test('a tokenize that gives no strings gets a clear error', () => {
  expect(() => new Fuse(['a'], { ...TOKENS, tokenize: () => 'a' }).search('a')).toThrow(
    failure('INVALID_OPTION', 'tokenize'),
  );
});

/** The fewest edits that make the query a part of the text, by the plain table. */
function editsInto(query, text) {
  let row = Array(text.length + 1).fill(0);
  for (let i = 0; i < query.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < text.length; j++)
      next.push(Math.min(row[j] + (query[i] === text[j] ? 0 : 1), row[j + 1] + 1, next[j] + 1));
    row = next;
  }
  return Math.min(...row);
}

describe('over any list', () => {
  const threshold = fc.constantFrom(0, 0.2, 0.4, 0.6, 1);
  const items = listOf(phraseOf(textOf('abcdé', 1, 7), 3), 1, 40);
  const query = phraseOf(textOf('abcdé', 1, 6), 3);
  const mode = fc.constantFrom({}, EXTENDED, TOKENS, ALL_TOKENS);

  test('the items with the fewest edits are hits, and none past the threshold is', () => {
    // These are no words, so only the scan finds them. The last two share a low byte with the first.
    const signs = (most) => textOf('()/;∨⸨', 1, most);
    fc.assert(
      fc.property(listOf(signs(50), 1, 70), signs(32), threshold, (list, text, share) => {
        const edits = list.map((item) => editsInto(text, item));
        const allowed = Math.min(text.length - 1, Math.floor(share * text.length + 1e-9));
        const fewest = Math.min(allowed, ...edits);
        const hits = new Fuse(list, { threshold: share, ignoreLocation: true })
          .search(text)
          .map(({ refIndex }) => refIndex);
        expect(hits.filter((at) => edits[at] > allowed)).toEqual([]);
        expect(hits).toEqual(
          expect.arrayContaining([...list.keys()].filter((at) => edits[at] === fewest)),
        );
      }),
    );
  });

  test('there is a hit whenever Fuse.js has one', () => {
    const options = fc.record({
      threshold: fc.constantFrom(0, 0.2, 0.4, 0.6, 0.9),
      distance: fc.constantFrom(0, 5, 100),
      location: fc.constantFrom(0, 0, 4),
      ignoreDiacritics: fc.boolean(),
    });
    const long = textOf('abcdé ', 33, 70).map((text) => `a${text}`);
    const search = fc.oneof(
      fc.tuple(items, query),
      fc.tuple(long, long).map(([text, end]) => [[text], text.slice(0, 31) + end]),
    );
    fc.assert(
      fc.property(search, mode, options, ([list, text], one, others) => {
        const finds = (Class) => new Class(list, { ...one, ...others }).search(text).length > 0;
        fc.pre(finds(RealFuse));
        expect(finds(Fuse)).toBe(true);
      }),
    );
  });

  test('a limit gives the start of the whole list, whose scores never fall', () => {
    fc.assert(
      fc.property(items, query, mode, fc.nat(12), (list, text, options, limit) => {
        const fuse = new Fuse(list, { ...options, includeScore: true });
        const all = fuse.search(text);
        const scores = all.map(({ score }) => score);
        expect(scores).toEqual(scores.toSorted((a, b) => a - b));
        expect(fuse.search(text, { limit })).toEqual(all.slice(0, limit));
      }),
    );
  });

  test('a value finds itself, whatever its characters', () => {
    fc.assert(
      fc.property(wildText, fc.boolean(), (text, ignoreDiacritics) => {
        const value = `${text}x${text}`;
        const fuse = new Fuse([value], { ignoreDiacritics, threshold: 0 });
        expect(itemsOf(fuse.search(value))).toEqual([value]);
      }),
    );
  });

  test('quotes, bars and operators are read as in Fuse.js', () => {
    const written = textOf(['a', 'b', ' ', '"', '"', '|', '\\|', "'", '=', '^', '$', '!'], 1, 9);
    const value = textOf('ab "|$!', 1, 4);
    fc.assert(
      fc.property(listOf(value, 20, 30), written, (list, text) => {
        const options = { ...EXTENDED, threshold: 0, ignoreLocation: true, shouldSort: false };
        const [theirs, ours] = [RealFuse, Fuse].map((Class) =>
          itemsOf(new Class(list, options).search(text)),
        );
        expect(ours).toEqual(expect.arrayContaining(theirs));
        // A plain term also matches by words, which pass over its punctuation.
        if (/^[='^!]\S+$/.test(text) && !/["|]/.test(text)) expect(ours).toEqual(theirs);
      }),
    );
  });
});

test('the scan follows writes to a list of several pages', () => {
  const fuse = new Fuse(Array.from({ length: 2500 }, (_, at) => (at % 1000 === 7 ? 'C++' : 'go')));
  const places = () => fuse.search('++').map(({ refIndex }) => refIndex);
  expect(places()).toEqual([7, 1007, 2007]);
  fuse.removeAt(1007);
  fuse.add('g++');
  expect(places()).toEqual([7, 2006, 2499]);
  fuse.remove((item) => item !== 'g++');
  expect(places()).toEqual([0]);
});

test("on small real lists, 99% of Fuse.js's first hits with the query's source are returned", () => {
  const outcomes = loadLists(120, 5).flatMap((list) =>
    tryCases(
      Fuse,
      list,
      drawCases(list, 2, 5).filter(({ hasSource }) => hasSource),
    ),
  );
  expect(outcomes.length).toBeGreaterThan(900);
  const returned = outcomes.filter(({ isReturned }) => isReturned);
  expect(returned.length / outcomes.length).toBeGreaterThanOrEqual(0.99);
});
