import { PolytrieError } from '../errors.js';
import { warnOfMisspelt } from '../search/misspelt.js';
import { check, checkedResult, describe, FUNCTION, isString, OBJECT } from '../validate.js';
import { Collection } from './collection.js';
import { findExtended } from './extended.js';
import type { Among, Found, ValueMatch } from './found.js';
import { ARRAY, FuseIndex, NO_KEY, readPath, STORED_INDEX, toKeys } from './fuse-index.js';
import { findLogical } from './logical.js';
import { WORDS } from './scan/pattern.js';
import type * as types from './types.js';

type Options<T> = {
  [Name in keyof types.IFuseOptions<T>]-?: NonNullable<types.IFuseOptions<T>[Name]>;
};

const byScore: types.FuseSortFunction = (a, b) => a.score - b.score || a.idx - b.idx;

const toIndices = ({ ranges }: ValueMatch): types.RangeTuple[] =>
  ranges.map(([start, end]) => [start, end - 1]);

/**
 * A replacement for the `Fuse` class of Fuse.js 7 that uses polytrie's index and ranking. The
 * scores differ from those of Fuse.js. The constructor builds an index, so create one instance and
 * reuse it.
 *
 * @example
 * import Fuse from 'polytrie/fuse';
 *
 * const fuse = new Fuse([{ title: "Old Man's War" }, { title: 'Emma' }], { keys: ['title'] });
 * fuse.search('old man', { limit: 1 }); // [{ item: { title: "Old Man's War" }, refIndex: 0 }]
 */
export class Fuse<T> {
  /** The default options. A change applies to the instances that are created afterwards. */
  static config: Options<unknown> = {
    keys: [],
    threshold: 0.6,
    includeScore: false,
    includeMatches: false,
    minMatchCharLength: 1,
    isCaseSensitive: false,
    ignoreDiacritics: false,
    shouldSort: true,
    useExtendedSearch: false,
    useTokenSearch: false,
    tokenMatch: 'any',
    getFn: readPath,
    sortFn: byScore,
    locale: [],
    location: 0,
    distance: 100,
    ignoreLocation: false,
    ignoreFieldNorm: false,
    fieldNormWeight: 1,
    findAllMatches: false,
    tokenize: WORDS,
  };

  /** The options of this instance, with the defaults filled in. */
  readonly options: Options<T>;
  #items: T[] = [];
  #collection!: Collection<T>;
  /** The keys that a given index has texts for. They may be from getters that it no longer has. */
  #storedKeys = new Set<number>();

  /**
   * Indexes the items. If you pass an `index` from `createIndex` or `parseIndex`, the texts are
   * taken from it instead of from the items. Unknown options are ignored.
   */
  constructor(items: ReadonlyArray<T>, options?: types.IFuseOptions<T>, index?: FuseIndex<T>) {
    check('The options', options ?? {}, OBJECT, 'INVALID_OPTION');
    // Fuse.js passes over options that it does not know, and programs still have those of version 3.
    const given = Object.entries(options ?? {}).filter(
      ([, value]) => value !== undefined && value !== null,
    );
    this.options = { ...Fuse.config, ...Object.fromEntries(given) };
    for (const name of ['getFn', 'sortFn'] as const) {
      check(`The option "${name}"`, this.options[name], FUNCTION, 'INVALID_OPTION');
    }
    this.setCollection(items, index);
  }

  /**
   * Reads the texts of the items into a `FuseIndex`, which you can store as JSON or pass to the
   * constructor.
   *
   * @example
   * import Fuse from 'polytrie/fuse';
   *
   * const books = [{ title: 'Emma' }];
   * const json = JSON.stringify(Fuse.createIndex(['title'], books));
   * const fuse = new Fuse(books, { keys: ['title'] }, Fuse.parseIndex(JSON.parse(json)));
   * fuse.search('emma').length; // 1
   */
  static createIndex<T>(
    keys: types.FuseOptionKey<T>[],
    items: ReadonlyArray<T>,
    { getFn }: types.FuseIndexOptions<T> = {},
  ): FuseIndex<T> {
    check('The items', items, ARRAY);
    const index = new FuseIndex(toKeys(keys), [], getFn);
    for (const [place, item] of items.entries()) index.add(item, place);
    return index;
  }

  /**
   * Restores a `FuseIndex` from the result of `toJSON`. It also accepts an index that Fuse.js
   * stored.
   */
  static parseIndex<T>(
    data: { keys: ReadonlyArray<types.KeyObject>; records: types.IndexRecord[] },
    { getFn }: types.FuseIndexOptions<T> = {},
  ): FuseIndex<T> {
    check('The index', data, STORED_INDEX);
    const keys = toKeys(data.keys.map(({ path, weight }) => ({ name: path, weight })));
    return new FuseIndex(
      keys.map((key, at) => ({ ...key, src: data.keys[at].src })),
      data.records,
      getFn,
    );
  }

  /**
   * Tests whether a pattern matches a single text.
   *
   * @example
   * import Fuse from 'polytrie/fuse';
   *
   * Fuse.match('aple', 'apple').isMatch; // true
   */
  static match(
    pattern: string,
    text: string,
    options: types.IFuseOptions<string> = {},
  ): types.SearchResult {
    const [hit] = new Fuse([text], { ...options, includeScore: true }).search(pattern);
    if (!hit || pattern.trim() === '') return { isMatch: false, score: 1 };
    return {
      isMatch: true,
      score: hit.score ?? 0,
      ...(hit.matches && { indices: hit.matches[0].indices }),
    };
  }

  /**
   * Replaces all items. As in Fuse.js, `add` and `removeAt` modify the array that you pass, until
   * `remove` replaces it with a new array.
   */
  setCollection(items: ReadonlyArray<T>, index?: FuseIndex<T>): void {
    check('The items', items, ARRAY);
    const { keys, getFn } = this.options;
    const own = toKeys(keys);
    const texts = index ? this.#adopt(index, own) : Fuse.createIndex(keys, items, { getFn });
    const weights = texts.keys.map((key) => (own.find(({ id }) => id === key.id) ?? key).weight);
    this.#collection = new Collection(texts, weights, this.options);
    this.#items = items as T[];
    this.#storedKeys = new Set(
      index ? [...texts.keys.keys()].filter((at) => texts.records.some(({ $ }) => $?.[at])) : [],
    );
    this.#checkKeys(items);
  }

  /** Returns the `FuseIndex` of the current items. */
  getIndex(): FuseIndex<T> {
    return this.#collection.index;
  }

  /** Appends an item to the list and indexes it. `null` and `undefined` are ignored. */
  add(item: T): void {
    if (item === undefined || item === null) return;
    this.#collection.add(item, this.#items.length);
    this.#items.push(item);
    this.#checkKeys([item]);
  }

  /** Removes the items for which the predicate returns `true`, and returns them. */
  remove(predicate: (item: T, index: number) => boolean = () => false): T[] {
    check('The predicate', predicate, FUNCTION);
    const items = this.#items;
    const places = [...items.keys()].filter((place) =>
      checkedResult('The predicate', predicate(items[place], place)),
    );
    const gone = new Set(places);
    if (gone.size > 0) this.#items = items.filter((_, place) => !gone.has(place));
    this.#collection.remove(places);
    return places.map((place) => items[place]);
  }

  /**
   * Removes the item at this position in the list, and returns it.
   *
   * @throws `INVALID_ARGUMENT` if there is no item at that position.
   */
  removeAt(index: number): T {
    if (!Number.isInteger(index) || index < 0 || index >= this.#items.length) {
      throw new PolytrieError(
        'INVALID_ARGUMENT',
        `There is no item at ${describe(index)}. The list has ${this.#items.length}.`,
      );
    }
    const [item] = this.#items.splice(index, 1);
    this.#collection.remove([index]);
    return item;
  }

  /**
   * Returns the results for a text or a logical expression, the best first. A blank query returns
   * every item. Pass a `limit` for a large list, because otherwise every match is scored.
   *
   * @example
   * import Fuse from 'polytrie/fuse';
   *
   * new Fuse(['apple', 'banana']).search('banan', { limit: 1 })[0].item; // 'banana'
   */
  search(
    query: string | types.Expression,
    options?: types.FuseSearchOptions,
  ): types.FuseResult<T>[] {
    const given = options?.limit;
    const limit = typeof given === 'number' && given >= 0 ? Math.ceil(given) : Infinity;
    if (isString(query) && query.trim() === '') {
      return this.#items.slice(0, limit).map((item, refIndex) => ({ item, refIndex }));
    }
    const { shouldSort, sortFn } = this.options;
    const found = isString(query)
      ? this.#find(query, undefined, shouldSort && sortFn === byScore ? limit : Infinity)
      : findLogical(query, (text, key, among) => this.#find(text, key, Infinity, among));
    return this.#sort(found)
      .slice(0, limit)
      .map((one) => this.#toResult(one));
  }

  /** A `getFn` may read anything, and an item that is a string is searched whatever the keys. */
  #checkKeys(items: ReadonlyArray<T>): void {
    if (this.options.getFn !== readPath) return;
    const { keys } = this.#collection.index;
    // A step with a dot in it cannot be written as a dotted path.
    const paths = keys
      .filter(({ getFn }, at) => !getFn && !this.#storedKeys.has(at))
      .filter(({ path }) => !path.some((step) => step.includes('.')))
      .map(({ id }) => id);
    const objects = items.filter((item) => typeof item === 'object' && item !== null);
    warnOfMisspelt(this, paths, objects, paths.length === keys.length);
  }

  /** A copy, since a write renumbers the records. It may be the real Fuse.js's index. */
  #adopt(index: FuseIndex<T>, own: readonly types.KeyObject[]): FuseIndex<T> {
    const { keys, records } = Fuse.parseIndex(index);
    const withGetters = keys.map((key, at) => {
      const { getFn } = own.find(({ id, getFn }) => id === key.id && getFn) ?? index.keys[at];
      return getFn ? { ...key, getFn } : key;
    });
    return new FuseIndex(
      withGetters,
      records.map((record) => ({ ...record })),
      this.options.getFn,
    );
  }

  #find(text: string, key: string | undefined, limit: number, among?: Among): Found[] {
    const collection = this.#collection;
    const keys = collection.keys.filter(
      (at) => key === undefined || collection.index.keys[at]?.id === key,
    );
    if (keys.length === 0) return [];
    if (this.options.useExtendedSearch) return findExtended(collection, text, keys, among);
    return among ? collection.findAmong(among, text, keys) : collection.find(text, keys, limit);
  }

  #sort(found: Found[]): Found[] {
    const { shouldSort, sortFn } = this.options;
    if (shouldSort && sortFn === byScore) return found;
    found.sort((a, b) => a.record.i - b.record.i);
    if (!shouldSort) return found;
    const pairs = found.map((one) => [one, this.#toSortArgument(one)] as const);
    return pairs
      .sort(([, a], [, b]) => checkedResult('The option "sortFn"', sortFn(a, b)))
      .map(([one]) => one);
  }

  #toSortArgument({ record, score, matches }: Found): types.FuseSortFunctionArg {
    const { keys } = this.#collection.index;
    return {
      idx: record.i,
      // Fuse.js passes the record, which its own types describe otherwise.
      item: (record.$ ?? record.v) as unknown as types.FuseSortFunctionItem,
      score,
      matches: matches.map((match) => {
        const { key, v, i } = match.value;
        return {
          score,
          key: keys[key],
          value: v,
          indices: toIndices(match),
          ...(i !== undefined && { idx: i }),
        };
      }),
    };
  }

  #toResult({ record, score, matches }: Found): types.FuseResult<T> {
    const { includeMatches, includeScore } = this.options;
    const result: types.FuseResult<T> = { item: this.#items[record.i], refIndex: record.i };
    if (includeMatches) {
      const inOrder = matches.toSorted(
        ({ value: a }, { value: b }) => a.key - b.key || (a.i ?? 0) - (b.i ?? 0),
      );
      result.matches = inOrder.map((match) => {
        const { key, v, i } = match.value;
        return {
          indices: toIndices(match),
          value: v,
          ...(key !== NO_KEY && { key: this.#collection.index.keys[key].id }),
          ...(i !== undefined && { refIndex: i }),
        };
      });
    }
    if (includeScore) result.score = score;
    return result;
  }

  get [Symbol.toStringTag](): string {
    return 'Fuse';
  }
}
