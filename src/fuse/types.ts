// These have the names and the shapes that programs written for Fuse.js 7 expect.
import type { Locale } from '../text/locale.js';

/** Both ends are included. */
export type RangeTuple = [number, number];

type Texts = ReadonlyArray<string> | string;

export type FuseGetFunction<T> = (item: T, path: string | string[]) => Texts;
export type FuseTokenizeFunction = (text: string) => string[];

export interface FuseOptionKeyObject<T> {
  name: string | string[];
  weight?: number | undefined;
  getFn?: ((item: T) => Texts | null | undefined) | undefined;
}

export type FuseOptionKey<T> = FuseOptionKeyObject<T> | string | string[];

export interface KeyObject {
  path: string[];
  id: string;
  weight: number;
  src: string | string[];
  // A method, so that a function of any item fits.
  getFn?(item: unknown): Texts | null | undefined;
}

/** A text, its norm, and its place if it is from an array. */
export interface RecordEntryObject {
  v: string;
  n: number;
  i?: number;
}

export type RecordEntryArrayItem = ReadonlyArray<RecordEntryObject & { i: number }>;
export type RecordEntry = Record<string, RecordEntryObject | RecordEntryArrayItem>;

/** An item's place, and its text if it is a string, or else its texts by the number of their key. */
export interface IndexRecord {
  i: number;
  v?: string;
  n?: number;
  $?: Record<number, RecordEntryObject | RecordEntryObject[]>;
}

export type FuseIndexObjectRecord = { i: number; $: RecordEntry };
export type FuseIndexStringRecord = { i: number; v: string; n: number };
export type FuseIndexRecords =
  ReadonlyArray<FuseIndexObjectRecord> | ReadonlyArray<FuseIndexStringRecord>;

export type FuseSortFunctionItem = Record<string, { $: string } | { $: string; idx: number }[]>;

export interface FuseSortFunctionMatch {
  score: number;
  key: KeyObject;
  value: string;
  indices: ReadonlyArray<number>[];
}

export type FuseSortFunctionMatchList = FuseSortFunctionMatch & { idx: number };

export interface FuseSortFunctionArg {
  idx: number;
  item: FuseSortFunctionItem;
  score: number;
  matches?: (FuseSortFunctionMatch | FuseSortFunctionMatchList)[];
}

export type FuseSortFunction = (a: FuseSortFunctionArg, b: FuseSortFunctionArg) => number;

export interface FuseIndexOptions<T> {
  getFn?: FuseGetFunction<T> | undefined;
  /** It has no effect. */
  fieldNormWeight?: number | undefined;
}

export interface IFuseOptions<T> extends FuseIndexOptions<T> {
  keys?: FuseOptionKey<T>[] | undefined;
  /** The share of the query's characters that may be wrong. 0.6 by default. */
  threshold?: number | undefined;
  includeScore?: boolean | undefined;
  includeMatches?: boolean | undefined;
  minMatchCharLength?: number | undefined;
  isCaseSensitive?: boolean | undefined;
  ignoreDiacritics?: boolean | undefined;
  shouldSort?: boolean | undefined;
  sortFn?: FuseSortFunction | undefined;
  useExtendedSearch?: boolean | undefined;
  useTokenSearch?: boolean | undefined;
  tokenMatch?: 'all' | 'any' | undefined;
  /** Not in Fuse.js: stemming, stopwords and pinyin. */
  locale?: Locale | readonly Locale[] | undefined;
  /** Where in a value the scan expects a match. Matches by words count wherever they stand. */
  location?: number | undefined;
  /** A match of the scan that is this far from `location` counts as wholly wrong. */
  distance?: number | undefined;
  ignoreLocation?: boolean | undefined;
  /** It has no effect. */
  ignoreFieldNorm?: boolean | undefined;
  /** It has no effect. */
  findAllMatches?: boolean | undefined;
  /** How the scan cuts a query into words under `useTokenSearch`. */
  tokenize?: RegExp | FuseTokenizeFunction | undefined;
}

/** The options that decide what matches, with their defaults filled in. */
export type Settings = {
  readonly [Name in Exclude<keyof IFuseOptions<never>, 'keys' | 'getFn'>]-?: NonNullable<
    IFuseOptions<never>[Name]
  >;
};

export interface FuseSearchOptions {
  limit?: number | undefined;
}

export interface FuseResultMatch {
  indices: ReadonlyArray<RangeTuple>;
  key?: string;
  /** The value's place in its array. */
  refIndex?: number;
  value?: string;
}

export interface FuseResult<T> {
  item: T;
  refIndex: number;
  /** 0 is the best. */
  score?: number;
  matches?: ReadonlyArray<FuseResultMatch>;
}

export interface SearchResult {
  isMatch: boolean;
  score: number;
  indices?: ReadonlyArray<RangeTuple>;
}

export type Expression =
  | string
  | { [key: string]: string }
  | { $path: ReadonlyArray<string>; $val: string }
  | { $and?: Expression[] }
  | { $or?: Expression[] };
