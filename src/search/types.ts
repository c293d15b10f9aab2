import type { Locale } from '../text/locale.js';
import type { Range } from '../text/scan.js';

type Scalar = string | number | bigint | boolean;
type Element<T> = T extends readonly (infer E)[] ? E : T;
type Deeper = [never, 0, 1, 2, 3];

/** The keys of `T`, and dotted paths through its objects and arrays, five levels deep. A plain string has `value`. */
export type FieldPath<T, Depth extends number = 4> = unknown extends T
  ? string
  : [T, Depth] extends [never, 4]
    ? string
    : [T, Depth] extends [Scalar, 4]
      ? 'value'
      : T extends Scalar | Date | null | undefined | ((...parameters: never[]) => unknown)
        ? never
        : {
            [Key in keyof T & (string | number)]:
              | `${Key}`
              | (Depth extends 0 ? never : `${Key}.${FieldPath<Element<T[Key]>, Deeper[Depth]>}`);
          }[keyof T & (string | number)];

/** What a field may hold. A missing value is no error. */
export type FieldValue = Scalar | null | undefined | readonly FieldValue[];

export interface FieldSettings {
  /** Multiplies the quality of every match in this field. 1 by default. */
  weight?: number | undefined;
  /** Replaces the index's locale for this field. */
  locale?: Locale | readonly Locale[] | undefined;
  /** On by default. */
  typos?: boolean | undefined;
  /** Subsequences such as `mcrsft`, and initials such as `ibm`. On by default. */
  abbreviations?: boolean | undefined;
  /** Matching by the locale's readings: `maotai`, `mt` and 毛台 for 茅台. On by default. */
  pinyin?: boolean | undefined;
}

export type Field<T> =
  | FieldPath<T>
  | (FieldSettings & { name: FieldPath<T>; get?: undefined })
  | (FieldSettings & { name: string; get: (item: T) => FieldValue });

/** Any field at all. It is here for `Name` to be inferred from. */
type Named<Name> = Name | (FieldSettings & { name: Name; get?: unknown });

/**
 * A list in a plain variable, whose names have widened to `string` and cannot be checked. One that
 * is written in place is a tuple, so it does not fit here and is still checked.
 */
export type Kept<Element> = readonly Element[] & { readonly 0?: never };
type KeptFields<T> = Kept<
  string | (FieldSettings & { name: string; get?: ((item: T) => FieldValue) | undefined })
>;

export type Id = string | number;

/**
 * How hits are ordered. `'rules'` suits names that are typed a key at a time, and `'relevance'`
 * questions, documents and pasted records. `'auto'` takes the rules for a query of up to three words
 * besides stopwords, or if some item has every word.
 */
export type RankingMode = 'auto' | 'rules' | 'relevance';

/** Groups of words or phrases that each find the others, and entries in which only `from` finds `to`. */
export type Synonyms = readonly (
  | readonly string[]
  | { readonly from: string | readonly string[]; readonly to: string | readonly string[] }
)[];

export interface SearchIndexOptions<T, Name extends string = string> {
  /** By priority. Plain strings need none. */
  fields?: (readonly Field<T>[] & readonly Named<Name>[]) | KeptFields<T> | undefined;
  /** One locale, or several for a mixed collection. */
  locale?: Locale | readonly Locale[] | undefined;
  /** What identifies an item. `upsert`, `remove` and `get` need it. */
  id?: FieldPath<T> | ((item: T) => Id) | undefined;
  /** Among equal matches the higher wins. A missing value counts as 0. */
  boost?: FieldPath<T> | ((item: T) => number | null | undefined) | undefined;
  /** `'auto'` by default. A search may name another. */
  ranking?: RankingMode | undefined;
  /** They apply to queries, so changing them needs no new analysis. */
  synonyms?: Synonyms | undefined;
  /** Called now and then while thousands of items are indexed, with the share that is done. */
  onProgress?: ((share: number) => void) | undefined;
}

/** Options, or the same from a plain variable, where `id` and `boost` have widened too. */
export type OrKept<Options, T> =
  | Options
  | (Omit<Options, 'fields' | 'id' | 'boost'> & {
      fields: KeptFields<T>;
      id?: string | ((item: T) => Id) | undefined;
      boost?: string | ((item: T) => number | null | undefined) | undefined;
    });

type WhereValue = string | number | boolean | null;
type WhereBound = string | number | Date;

export interface WhereOperators {
  gt?: WhereBound | undefined;
  gte?: WhereBound | undefined;
  lt?: WhereBound | undefined;
  lte?: WhereBound | undefined;
  not?: WhereValue | readonly WhereValue[] | undefined;
}

/** Conditions on an item's properties, all of which must hold: a value, a list or operators. */
export type Where<T> = {
  readonly [Path in FieldPath<T>]?: WhereValue | readonly WhereValue[] | WhereOperators | undefined;
};

export type MatchMode = 'most' | 'all' | 'any';

export interface QueryOptions<T, Name extends string = string> {
  /** How many of the query's words a hit needs. By default `'most'`, as many as any item has; by relevance `'any'`. */
  match?: MatchMode | undefined;
  /** Turns on `"quoted phrases"` and `-word`. */
  syntax?: boolean | undefined;
  /** Searches only these fields. */
  fields?: readonly Name[] | Kept<string> | undefined;
  filter?: ((item: T) => unknown) | undefined;
  where?: Where<T> | undefined;
}

export interface SuggestOptions<T, Name extends string = string>
  extends Omit<QueryOptions<T, Name>, 'match' | 'syntax'> {
  /** 10 by default. */
  limit?: number | undefined;
}

export interface SearchOptions<T, Name extends string = string> extends QueryOptions<T, Name> {
  /** 10 by default; `Infinity` gives every hit. */
  limit?: number | undefined;
  offset?: number | undefined;
  /** Replaces the index's ranking. */
  ranking?: RankingMode | undefined;
  /** From 0 to 1. Hits with a lower `score` are left out. */
  minScore?: number | undefined;
}

export interface SaveOptions {
  /** Leaves out the trees, which `load` then builds. The bytes are about as many as the items' JSON. */
  compact?: boolean | undefined;
}

/** How a query's word met a value. */
export type MatchKind =
  | 'exact'
  | 'word'
  | 'form'
  | 'synonym'
  | 'prefix'
  | 'joined'
  | 'split'
  | 'infix'
  | 'initials'
  | 'reading'
  | 'homophone'
  | 'typo'
  | 'abbreviation';

export interface FieldMatch<Name extends string = string> {
  field: Name;
  /** The value as text; for an array, the element that matched. */
  value: string;
  /** Sorted, without overlap. */
  ranges: Range[];
  /** Where several words matched in this value, the kind of the weakest. */
  kind: MatchKind;
}

export interface Hit<T, Name extends string = string> {
  item: T;
  /** Above 0 and at most 1. It never rises down the list of hits. */
  score: number;
  /** The strongest first. */
  matches: FieldMatch<Name>[];
}

/** What settles the order of two hits. They apply in this order. */
export type RankingRule =
  'words' | 'match' | 'field' | 'adjacency' | 'position' | 'boost' | 'length' | 'insertion';

export interface WordMatch<Name extends string = string> {
  /** As it was typed. */
  word: string;
  /** Both are null for a word that the item lacks. */
  field: Name | null;
  kind: MatchKind | null;
  /** From 0 to 100, before the field's weight. */
  quality: number;
  /** Only in the ranking by relevance: the part of the hit's score that this word added. */
  added?: number;
}

export interface ExplainedHit<T, Name extends string = string> extends Hit<T, Name> {
  /** For each word of the query. */
  words: WordMatch<Name>[];
  /** The rule that puts this hit below the one before it; null for the best hit. */
  lostOn: RankingRule | null;
}
