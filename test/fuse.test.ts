import fc from 'fast-check';
import RealFuse from 'fuse.js';
import { describe, expect, test } from 'vitest';
import { nl } from '../locales/nl/index.js';
import Fuse from '../src/fuse/index.js';
import { listOf, phraseOf, textOf, wildText } from './support/arbitraries.js';
import { failure } from './support/search.js';

const BOOKS = [
  {
    title: "Old Man's War",
    author: { name: 'John Scalzi' },
    tags: ['', 'fiction', 'space'],
    year: 2005,
  },
  { title: 'The Lock Artist', author: { name: 'Steve Hamilton' }, tags: ['thriller'], year: 2009 },
  { title: 'Artist for Life', author: { name: 'Michelangelo' }, tags: ['painting'], year: 1975 },
  {
    title: 'Café Europa',
    author: { name: 'Slavenka Drakulić' },
    tags: ['essays', 'hamilton'],
    year: 1996,
  },
];
const KEYS = ['title', ['author', 'name'], 'tags', 'year'];

/** Runs a program with both classes, which must give the same, and not nothing. */
function same(program) {
  const expected = program(RealFuse);
  expect(program(Fuse)).toEqual(expected);
  return expected;
}
const books = (Class, options) =>
  new Class([...BOOKS], { keys: KEYS, threshold: 0.25, ignoreLocation: true, ...options });
const places = (results) => results.map(({ refIndex }) => refIndex);
const sameItems = (query, options) =>
  same((Class) => places(books(Class, options).search(query)).sort());

describe('beside Fuse.js', () => {
  test.each(['scalzi', 'fiction', '2009', 'thrill', ''])(
    'has the same results for "%s", to the index',
    (query) => {
      expect(
        same((Class) => books(Class, { includeMatches: true, threshold: 0 }).search(query)),
      ).not.toEqual([]);
    },
  );

  test('has the same results for strings, and 0 for the best score', () => {
    const search = (Class) =>
      new Class(['pear', '', 'apple'], {
        includeScore: true,
        includeMatches: true,
        threshold: 0.2,
      }).search('apple');
    expect(same(search)).toEqual([
      { item: 'apple', refIndex: 2, score: 0, matches: [{ indices: [[0, 4]], value: 'apple' }] },
    ]);
    expect(
      same((Class) => [Class.match('apple', 'apple'), Class.match('zzz', 'apple')]),
    ).toHaveLength(2);
  });

  test.each([
    ['hamiltn', {}, [1, 3]],
    ['hamiltn', { threshold: 0.1 }, []],
    ['ARTIST', {}, [1, 2]],
    ['ARTIST', { isCaseSensitive: true }, []],
    ['Hamilton', { isCaseSensitive: true, threshold: 0 }, [1]],
    ['cafe', { threshold: 0 }, []],
    ['cafe', { threshold: 0, ignoreDiacritics: true }, [3]],
    ['wa', { minMatchCharLength: 3 }, []],
    ['scalzi painting', { useTokenSearch: true }, [0, 2]],
    ['artist painting', { useTokenSearch: true, tokenMatch: 'all' }, [2]],
    ['2005!', { keys: [{ name: 'label', getFn: ({ year }) => `${year}!` }], threshold: 0 }, [0]],
    ['title', { keys: ['title'], getFn: (book, path) => (book.year === 1975 ? path : '') }, [2]],
    [{ title: 'artist', 'author.name': 'steve' }, {}, [1]],
    [
      { $or: [{ tags: 'space' }, { $and: ['artist', { $path: 'author.name', $val: 'michel' }] }] },
      {},
      [0, 2],
    ],
    [{ missing: 'artist' }, {}, []],
    [{ title: '!artist' }, { useExtendedSearch: true }, [0, 3]],
    ["'Man 'Old | Artist$", { useExtendedSearch: true }, [0, 1]],
    ['="the lock artist"', { useExtendedSearch: true }, [1]],
    ['^steve hamiltn', { useExtendedSearch: true }, [1]],
    ['^old ^john', { useExtendedSearch: true }, []],
    ['!artist', { useExtendedSearch: true }, [0, 3]],
  ])('finds the same items for %j with %j', (query, options, expected) => {
    expect(sameItems(query, options)).toEqual(expected);
  });

  test('reads the extended operators alike, over any strings', () => {
    const token = fc
      .tuple(
        fc.constantFrom('=_', "'_", '^_', '!^_', '!_$', '_$', '!_', '="_ _"'),
        textOf('abB', 1, 2),
      )
      .map(([form, text]) => form.replaceAll('_', text));
    const query = listOf(phraseOf(token, 2), 1, 3).map((groups) => groups.join(' | '));
    fc.assert(
      fc.property(
        listOf(phraseOf(textOf('abB', 1, 3), 2), 1, 6),
        query,
        fc.boolean(),
        (items, text, isCaseSensitive) => {
          same((Class) =>
            places(
              new Class(items, {
                useExtendedSearch: true,
                isCaseSensitive,
                shouldSort: false,
              }).search(text),
            ),
          );
        },
      ),
    );
  });

  test('reads rows that are arrays, a wrapped getFn, and letters with a stroke', () => {
    const found = (items, options, query) =>
      same((Class) => places(new Class(items, options(Class)).search(query)));
    expect(
      found(
        [
          ['a', 'apple'],
          ['b', 'kiwi'],
        ],
        () => ({ keys: [{ name: '1', weight: '2' }] }),
        'kiwi',
      ),
    ).toEqual([1]);
    const wrapped = (Class) => ({
      keys: KEYS,
      threshold: 0,
      getFn: (book, path) => [Class.config.getFn(book, path)].flat().map((text) => `x${text}`),
    });
    expect(found(BOOKS, wrapped, 'xsteve')).toEqual([1]);
    expect(
      found(['Łukasz'], () => ({ useExtendedSearch: true, ignoreDiacritics: true }), '^lukasz'),
    ).toEqual([0]);
    expect(same((Class) => Class.match('', 'abc').isMatch)).toBe(false);
  });

  test('orders by weight, by the list, by sortFn and by case', () => {
    const first = (options, query = 'hamilton') =>
      same((Class) => places(books(Class, options).search(query, { limit: 1 })));
    expect(first({ keys: [{ name: 'author.name', weight: 9 }, 'tags'] })).toEqual([1]);
    expect(first({ keys: ['author.name', { name: 'tags', weight: 9 }] })).toEqual([3]);
    expect(first({ shouldSort: false }, 'artist')).toEqual([1]);
    expect(first({ sortFn: (a, b) => a.item[3].v - b.item[3].v })).toEqual([3]);
    expect(
      same((Class) =>
        places(new Class(['apple', 'Apple'], { isCaseSensitive: true }).search('Apple')),
      ),
    ).toEqual([1, 0]);
  });

  test("keeps the list, the caller's array and refIndex alike through any writes", () => {
    const word = fc.constantFrom('apple', 'mango', 'kiwi', '');
    fc.assert(
      fc.property(
        listOf(word, 1, 5),
        listOf(fc.tuple(fc.nat(3), word, fc.nat()), 0, 8),
        (start, steps) => {
          same((Class) => {
            let items = ['first', ...start];
            const fuse = new Class(items, { threshold: 0, shouldSort: false });
            const outcomes = steps.map(([kind, text, place]) => {
              if (kind === 0) return fuse.add(text) && undefined;
              if (kind === 1) return fuse.remove((item, at) => at > 0 && item === text);
              const { length } = fuse.search('');
              if (kind === 2) return length > 1 && fuse.removeAt(1 + (place % (length - 1)));
              items = ['first', text];
              return fuse.setCollection(items);
            });
            return [
              outcomes,
              items,
              fuse.search('apple'),
              fuse.search('kiwi'),
              fuse.getIndex().size(),
            ];
          });
        },
      ),
    );
  });

  test('writes the same index, and each reads that of the other', () => {
    const stored = same((Class) => JSON.parse(JSON.stringify(Class.createIndex(KEYS, BOOKS))));
    expect(
      same((Class) =>
        places(
          new Class(BOOKS, { keys: KEYS, threshold: 0.2 }, Class.parseIndex(stored)).search(
            'scalzi',
          ),
        ),
      ),
    ).toEqual([0]);
    const fuse = new Fuse([...BOOKS], {}, RealFuse.createIndex(KEYS, BOOKS));
    fuse.removeAt(0);
    expect(places(fuse.search('steve'))).toEqual([0]);
  });
});

test('it forgives more, takes a locale, and its scores never fall', () => {
  const results = new Fuse(['Microsoft', 'Micro Focus', 'Macrosoft', 'huizen'], {
    includeScore: true,
    locale: nl,
  }).search('microsoft');
  expect(results.map(({ item, score }) => [item, score < 0.3])).toEqual([
    ['Microsoft', true],
    ['Macrosoft', true],
  ]);
  expect(places(new Fuse(['Microsoft', 'huizen'], { locale: nl }).search('huis'))).toEqual([1]);
});

test('it fills the limit from past the hits that the threshold turns away', () => {
  const items = [...Array(40).fill('café'), 'cafeteria'];
  expect(places(new Fuse(items, { threshold: 0 }).search('cafe', { limit: 1 }))).toEqual([40]);
});

test('any query gives ranges inside their values', () => {
  fc.assert(
    fc.property(
      listOf(wildText, 0, 3),
      wildText,
      fc.record({ useExtendedSearch: fc.boolean(), ignoreDiacritics: fc.boolean() }),
      (items, query, options) => {
        for (const { matches = [] } of new Fuse(items, { ...options, includeMatches: true }).search(
          query,
        )) {
          for (const { value, indices } of matches)
            expect(indices.flat().every((at) => at >= 0 && at < value.length)).toBe(true);
        }
      },
    ),
  );
});

test('bad input gets a clear error', () => {
  const circular = { $and: [] };
  circular.$and.push(circular);
  expect(() => books(Fuse).search(circular)).toThrow(failure('INVALID_ARGUMENT', 'nested'));
  expect(() => books(Fuse).search({ title: 1 })).toThrow(failure('INVALID_ARGUMENT', '"title"'));
  expect(() => books(Fuse).removeAt(9)).toThrow(failure('INVALID_ARGUMENT', 'no item at 9'));
  expect(() => books(Fuse, { keys: [{ name: 'a', weight: 0 }] })).toThrow(
    failure('INVALID_OPTION', 'weight'),
  );
  expect(() => Fuse.parseIndex({ keys: [], records: [{}] })).toThrow(
    failure('INVALID_ARGUMENT', 'toJSON'),
  );
});
