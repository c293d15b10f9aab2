// Mistakes that TypeScript would catch, or that it lets through.
import { beforeEach, describe, expect, test, vi } from 'vitest';
import Fuse from '../src/fuse/index.js';
import { DistanceTree, defineLocale, SearchIndex, SpellChecker } from '../src/index.js';
import { failure } from './support/search.js';

const BOOKS = [
  { title: 'Emma', year: 1815, authors: [{ name: 'Austen' }], series: null, line1: 'a' },
  { title: 'Dune', year: 1965, authors: [], firstName: 'Frank', note: undefined },
];

describe('a misspelt name', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  beforeEach(() => {
    warn.mockClear();
  });
  const warnings = () => warn.mock.calls.map(([message]) => message);

  test.each([
    [{ fields: ['titel'] }, 'has "titel". Did you mean "title"?'],
    [{ fields: ['year', 'Title'] }, 'has "Title". Did you mean "title"?'],
    [{ fields: ['title', { name: 'first_name' }] }, 'Did you mean "firstName"?'],
    [{ fields: ['title', 'author.name'] }, 'has "author.name". Did you mean "authors"?'],
    [{ fields: ['title', 'authors.nmae'] }, 'has "authors.nmae". Did you mean "name"?'],
    [{ fields: ['title'], boost: 'yaer' }, 'has "yaer". Did you mean "year"?'],
    [{ fields: ['heading'] }, 'has "heading". Check the name'],
  ])('in %j is warned of once, whichever call writes', (options, words) => {
    for (const write of ['addAll', 'upsertAll']) {
      warn.mockClear();
      const index = new SearchIndex([], { ...options, id: 'year' });
      expect(warnings()).toEqual([]);
      index[write](BOOKS);
      index.upsertAll(BOOKS);
      expect([warnings(), index.size]).toEqual([[expect.stringContaining(words)], 2]);
    }
  });

  test.each([
    [['titel'], 'has "titel". Did you mean "title"?'],
    [['year', { name: 'Title', weight: 2 }], 'has "Title". Did you mean "title"?'],
    [['title', ['authors', 'nmae']], 'has "authors.nmae". Did you mean "name"?'],
    [['heading'], 'has "heading". Check the name'],
  ])('in the keys %j of Fuse is warned of once, whichever call writes', (keys, words) => {
    for (const write of [
      () => new Fuse(BOOKS, { keys }).setCollection(BOOKS),
      () => new Fuse(BOOKS, {}, Fuse.createIndex(keys, BOOKS)),
      () => new Fuse([], { keys }).setCollection(BOOKS),
      () => new Fuse([], { keys }).add(BOOKS[0]),
    ]) {
      warn.mockClear();
      write();
      expect(warnings()).toEqual([expect.stringContaining(words)]);
    }
  });

  test('is not seen by Fuse in optional keys, getters, strings or rows', () => {
    const getFn = (book) => book.title;
    const keys = [{ name: 'titel', getFn }];
    new Fuse(BOOKS, { keys: ['title', 'subtitle'] });
    new Fuse(BOOKS, { keys: [...keys, 'subtitle'] });
    new Fuse(BOOKS, { keys: ['titel'], getFn });
    new Fuse(BOOKS, {}, Fuse.parseIndex(Fuse.createIndex(keys, BOOKS).toJSON()));
    new Fuse(['Emma'], { keys: ['title'] });
    new Fuse([['Emma', 'Austen']], { keys: ['1'] });
    new Fuse([{ 'a.b': { c: 'Emma' } }], { keys: [['a.b', 'c']] });
    expect(warnings()).toEqual([]);
  });

  test('in where is warned of once', () => {
    const index = new SearchIndex(BOOKS, { fields: ['title'] });
    index.search('emma', { where: { year: 1815, sold: null, line2: null } });
    for (const query of ['emma', 'dune']) index.search(query, { where: { yaer: 1815 } });
    expect(warnings()).toEqual([expect.stringContaining('has "yaer". Did you mean "year"?')]);
  });

  test('items that were not awaited are warned of', () => {
    new SearchIndex(
      BOOKS.map(async (book) => book),
      { fields: ['title'] },
    );
    expect(warnings()).toEqual([expect.stringContaining('Check the name and the items')]);
  });

  test.each([
    [['title', 'subtitle']],
    [['line1', 'line2']],
    [['title', 'line2']],
    [['title', 'titles']],
    [['note']],
    [['series.name']],
    [['title', 'publisher.name']],
    [[{ name: 'titel', get: (book) => book.title }, 'subtitle']],
  ])('is not seen in the optional fields of %j', (fields) => {
    expect([new SearchIndex(BOOKS, { fields }).size, warnings()]).toEqual([2, []]);
  });

  test('is not seen in a field that only a late item has, or in a getter', () => {
    const late = [...Array(500).fill({ name: 'a', site: 'b' }), { size: 'c' }];
    new SearchIndex(late, { fields: ['name', 'size'] }).add(late[0]);
    class Book {
      _title = 'Emma';
      get title() {
        return this._title;
      }
    }
    new SearchIndex([new Book()], { fields: ['title'] });
    expect(warnings()).toEqual([]);
  });
});

describe('a promise in place of a value', () => {
  const later = async () => false;
  const fields = ['title'];

  test.each(['search', 'explain', 'count', 'suggest'])(
    'is refused from the filter of %s',
    (call) => {
      const index = new SearchIndex(BOOKS, { fields });
      for (const options of [{ filter: later }, { filter: () => later(), where: { year: 1815 } }]) {
        expect(() => index[call]('emma', options)).toThrow(
          failure('INVALID_OPTION', '"filter" gave a promise'),
        );
      }
      expect(index.count('emma', { filter: (book) => book.authors[0] })).toBe(1);
    },
  );

  test.each(
    Object.entries({
      get: () => new SearchIndex(BOOKS, { fields: [{ name: 'title', get: later }] }),
      id: () => new SearchIndex(BOOKS, { fields, id: later }),
      boost: () => new SearchIndex(BOOKS, { fields, boost: later }),
      items: () => new SearchIndex(later()),
      stem: () => new SearchIndex(['a'], { locale: defineLocale({ code: 'x', stem: later }) }),
      key: () => new DistanceTree(BOOKS, later),
      sounds: () => new SpellChecker({ words: ['cat', 'cot'], sounds: later }).suggest('cxt'),
      getFn: () => new Fuse(BOOKS, { keys: fields, getFn: later }),
      sortFn: () => new Fuse(['ab', 'abc'], { sortFn: later }).search('ab'),
      predicate: () => new Fuse(['a']).remove(later),
    }),
  )('is refused and named for %s', (_, call) => {
    expect(call).toThrow(
      expect.objectContaining({
        name: 'PolytrieError',
        message: expect.stringMatching(/a promise/),
      }),
    );
  });
});
