// These have the names and the shapes that programs written for Fuse.js 7 expect.
import type { Locale } from '../text/locale.js';

/** The offsets of the first and the last character of a match. Both are included. */
export type RangeTuple = [number, number];

type Texts = ReadonlyArray<string> | string;

/** Returns the text or texts of an item at the path of a key. */
export type FuseGetFunction<T> = (item: T, path: string | string[]) => Texts;
/** Splits a query into words. */
export type FuseTokenizeFunction = (text: string) => string[];

/** A key to search, with options. */
export interface FuseOptionKeyObject<T> {
  /** The path of the property, as a dotted string or as an array of names. */
  name: string | string[];
  /** The importance of this key relative to the others. It must be above 0. Defaults to 1. */
  weight?: number | undefined;
  /** Returns the text or texts of this key, instead of reading them at the path. */
  getFn?: ((item: T) => Texts | null | undefined) | undefined;
}

/** A key to search: a dotted path, an array of property names, or an object with options. */
export type FuseOptionKey<T> = FuseOptionKeyObject<T> | string | string[];

/** A key as a `FuseIndex` stores it. */
export interface KeyObject {
  /** The property names that lead to the value. */
  path: string[];
  /** The path, joined with dots. */
  id: string;
  /** The weight of the key. */
  weight: number;
  /** The name of the key as it was passed in. */
  src: string | string[];
  // A method, so that a function of any item fits.
  /** Returns the text or texts of this key, instead of reading them at the path. */
  getFn?(item: unknown): Texts | null | undefined;
}

/** One text in a `FuseIndex`. */
export interface RecordEntryObject {
  /** The text. */
  v: string;
  /** The field-length norm, which is stored for Fuse.js. */
  n: number;
  /** The position of the text in its array, if it comes from one. */
  i?: number;
}

/** The stored texts of a key whose value is an array. */
export type RecordEntryArrayItem = ReadonlyArray<RecordEntryObject & { i: number }>;
/** The stored texts of an object, by the position of their key in `keys`. */
export type RecordEntry = Record<string, RecordEntryObject | RecordEntryArrayItem>;

/** The stored texts of one item. */
export interface IndexRecord {
  /** The position of the item in the list. */
  i: number;
  /** The text, if the item is a string. */
  v?: string;
  /** The field-length norm, if the item is a string. */
  n?: number;
  /** The texts by the position of their key in `keys`, if the item is an object. */
  $?: Record<number, RecordEntryObject | RecordEntryObject[]>;
}

/** The record of an item that is an object. */
export type FuseIndexObjectRecord = {
  /** The position of the item in the list. */
  i: number;
  /** The texts of the item. */
  $: RecordEntry;
};
/** The record of an item that is a string. */
export type FuseIndexStringRecord = {
  /** The position of the item in the list. */
  i: number;
  /** The text. */
  v: string;
  /** The field-length norm, which is stored for Fuse.js. */
  n: number;
};
/** The records of a list of objects, or of a list of strings. */
export type FuseIndexRecords =
  ReadonlyArray<FuseIndexObjectRecord> | ReadonlyArray<FuseIndexStringRecord>;

/** The type that Fuse.js declares for the `item` that a sort function receives. */
export type FuseSortFunctionItem = Record<string, { $: string } | { $: string; idx: number }[]>;

/** One matched value, as a sort function receives it. */
export interface FuseSortFunctionMatch {
  /** The score of the result that this match belongs to. Lower is better. */
  score: number;
  /** The key that matched. */
  key: KeyObject;
  /** The text that matched. */
  value: string;
  /** The matched ranges of `value`, with both ends included. */
  indices: ReadonlyArray<number>[];
}

/** A matched value from an array. `idx` is its position in that array. */
export type FuseSortFunctionMatchList = FuseSortFunctionMatch & { idx: number };

/** One result, as a sort function receives it. */
export interface FuseSortFunctionArg {
  /** The position of the item in the list. */
  idx: number;
  /** The stored texts of the item. As in Fuse.js, this is not the original item. */
  item: FuseSortFunctionItem;
  /** The score of the result. Lower is better. */
  score: number;
  /** The values that matched. */
  matches?: (FuseSortFunctionMatch | FuseSortFunctionMatchList)[];
}

/** Compares two results. It returns a negative number if `a` should come first. */
export type FuseSortFunction = (a: FuseSortFunctionArg, b: FuseSortFunctionArg) => number;

/** The options of `Fuse.createIndex` and `Fuse.parseIndex`. */
export interface FuseIndexOptions<T> {
  /** Reads the value of a key from an item. By default, the key's path is followed. */
  getFn?: FuseGetFunction<T> | undefined;
  /** This option is accepted for compatibility and has no effect. */
  fieldNormWeight?: number | undefined;
}

/**
 * The options of the `Fuse` constructor. A query is matched in two ways: by words through the
 * index, and as a run of characters by a scan. Some options apply only to the scan.
 */
export interface IFuseOptions<T> extends FuseIndexOptions<T> {
  /** The properties to search. A list of strings needs none. */
  keys?: FuseOptionKey<T>[] | undefined;
  /** The fraction of the query's characters that may be wrong or missing. Defaults to 0.6. */
  threshold?: number | undefined;
  /** Adds `score` to each result. Defaults to `false`. */
  includeScore?: boolean | undefined;
  /** Adds `matches` to each result. Defaults to `false`. */
  includeMatches?: boolean | undefined;
  /**
   * Drops matched ranges that are shorter than this, and results that have no other range. Defaults
   * to 1.
   */
  minMatchCharLength?: number | undefined;
  /** Counts a letter in the wrong case against `threshold`. Defaults to `false`. */
  isCaseSensitive?: boolean | undefined;
  /** Stops a wrong or missing accent from counting against `threshold`. Defaults to `false`. */
  ignoreDiacritics?: boolean | undefined;
  /** Sorts the results. With `false`, they keep the order of the list. Defaults to `true`. */
  shouldSort?: boolean | undefined;
  /** Compares two results. By default, they are sorted by score and then by position. */
  sortFn?: FuseSortFunction | undefined;
  /** Enables operators such as `^prefix`, `=exact` and `!word`. Defaults to `false`. */
  useExtendedSearch?: boolean | undefined;
  /** Matches each word of the query separately, as `tokenMatch` specifies. Defaults to `false`. */
  useTokenSearch?: boolean | undefined;
  /** Whether a token search requires all words or any word. Defaults to `'any'`. */
  tokenMatch?: 'all' | 'any' | undefined;
  /** Adds the stemming, stopwords and pinyin of a locale. Fuse.js does not have this option. */
  locale?: Locale | readonly Locale[] | undefined;
  /**
   * The offset in a value at which the scan expects a match. Matches by words count at any offset.
   * Defaults to 0.
   */
  location?: number | undefined;
  /**
   * The distance from `location` at which a match of the scan counts as completely wrong. Defaults
   * to 100.
   */
  distance?: number | undefined;
  /** Makes the scan ignore `location` and `distance`. Defaults to `false`. */
  ignoreLocation?: boolean | undefined;
  /** This option is accepted for compatibility and has no effect. */
  ignoreFieldNorm?: boolean | undefined;
  /** This option is accepted for compatibility and has no effect. */
  findAllMatches?: boolean | undefined;
  /** How the scan splits a query into words when `useTokenSearch` is on. */
  tokenize?: RegExp | FuseTokenizeFunction | undefined;
}

/** The options that decide what matches, with their defaults filled in. */
export type Settings = {
  readonly [Name in Exclude<keyof IFuseOptions<never>, 'keys' | 'getFn'>]-?: NonNullable<
    IFuseOptions<never>[Name]
  >;
};

/** The options of `Fuse.search`. */
export interface FuseSearchOptions {
  /** The maximum number of results. By default, all results are returned. */
  limit?: number | undefined;
}

/** Describes where the query matched in one value of an item. */
export interface FuseResultMatch {
  /** The matched ranges of `value`, with both ends included. */
  indices: ReadonlyArray<RangeTuple>;
  /** The dotted path of the key. It is absent if the item is a string. */
  key?: string;
  /** The position of the value in its array, if it comes from one. */
  refIndex?: number;
  /** The text that matched. */
  value?: string;
}

/** One result of `Fuse.search`. */
export interface FuseResult<T> {
  /** The item that matched. */
  item: T;
  /** The position of the item in the list. */
  refIndex: number;
  /** The score, where 0 is the best. It is present only with `includeScore`. */
  score?: number;
  /** The values that matched. They are present only with `includeMatches`. */
  matches?: ReadonlyArray<FuseResultMatch>;
}

/** The result of `Fuse.match`. */
export interface SearchResult {
  /** Whether the pattern matches the text. */
  isMatch: boolean;
  /** The score, where 0 is the best. It is 1 if there is no match. */
  score: number;
  /** The matched ranges. They are present only with `includeMatches`. */
  indices?: ReadonlyArray<RangeTuple>;
}

/** A logical query, such as `{ $and: [{ title: 'war' }, { author: 'scalzi' }] }`. */
export type Expression =
  | string
  | { [key: string]: string }
  | { $path: ReadonlyArray<string>; $val: string }
  | { $and?: Expression[] }
  | { $or?: Expression[] };
