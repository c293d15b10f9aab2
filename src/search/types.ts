import type { Locale } from '../text/locale.js';
import type { Range } from '../text/scan.js';

type Scalar = string | number | bigint | boolean;
type Element<T> = T extends readonly (infer E)[] ? E : T;
type Deeper = [never, 0, 1, 2, 3];

/**
 * A property name of `T`, or a dotted path such as `authors.name` through its objects and arrays,
 * up to five levels deep. An item that is a plain string has one field, named `value`.
 */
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

/**
 * A value that a field may contain. A missing value is allowed, and each element of an array is
 * matched separately.
 */
export type FieldValue = Scalar | null | undefined | readonly FieldValue[];

/** The options of one field. */
export interface FieldSettings {
  /** Multiplies the quality of every match in this field. Defaults to 1. */
  weight?: number | undefined;
  /** The locale or locales of this field. Defaults to the locale of the index. */
  locale?: Locale | readonly Locale[] | undefined;
  /** Whether words with typos match this field. Defaults to `true`. */
  typos?: boolean | undefined;
  /**
   * Whether abbreviations such as `mcrsft`, initials such as `ibm` and pieces of words such as
   * `togterm` match this field. Defaults to `true`.
   */
  abbreviations?: boolean | undefined;
  /**
   * Whether the locale's readings match this field, so that `maotai`, `mt` and 毛台 find 茅台. Defaults
   * to `true`.
   */
  pinyin?: boolean | undefined;
}

/**
 * A field to search. It is a path, or an object with a `name` and the options of `FieldSettings`.
 * If the object has a `get` function, that function returns the value, and `name` can be any
 * string.
 */
export type Field<T> =
  | FieldPath<T>
  | (FieldSettings & { name: FieldPath<T>; get?: undefined })
  | (FieldSettings & { name: string; get: (item: T) => FieldValue });

/** Any field at all. It is here for `Name` to be inferred from. */
type Named<Name> = Name | (FieldSettings & { name: Name; get?: unknown });

/**
 * A list that is stored in a variable without `as const`. TypeScript widens its names to `string`,
 * so they are not checked. A list that is written inline is a tuple, which does not fit this type
 * and is still checked.
 */
export type Kept<Element> = readonly Element[] & { readonly 0?: never };
type KeptFields<T> = Kept<
  string | (FieldSettings & { name: string; get?: ((item: T) => FieldValue) | undefined })
>;

/** The unique identifier of an item. */
export type Id = string | number;

/**
 * Selects how hits are ordered.
 *
 * - `'rules'` applies fixed rules in order. It suits names and titles in a search-as-you-type box.
 * - `'relevance'` uses BM25. It suits questions, documents and pasted records.
 * - `'auto'` uses the rules if the query has at most three words apart from stopwords, or if some
 *   item contains every word. Otherwise, it uses relevance.
 */
export type RankingMode = 'auto' | 'rules' | 'relevance';

/**
 * A list of synonyms. In an array entry, each word or phrase finds all the others. In a
 * `{ from, to }` entry, a query for `from` finds `to`, but not the reverse.
 */
export type Synonyms = readonly (
  | readonly string[]
  | { readonly from: string | readonly string[]; readonly to: string | readonly string[] }
)[];

/** The options of the `SearchIndex` constructor. */
export interface SearchIndexOptions<T, Name extends string = string> {
  /**
   * The fields to search, the most important first. It is required unless the items are strings.
   */
  fields?: (readonly Field<T>[] & readonly Named<Name>[]) | KeptFields<T> | undefined;
  /**
   * The language of the items, or a list of languages for a mixed collection. Without a locale,
   * there is no stemming and there are no stopwords.
   */
  locale?: Locale | readonly Locale[] | undefined;
  /**
   * The property that identifies an item, or a function that returns its id. `upsert`, `remove` and
   * `get` require this option.
   */
  id?: FieldPath<T> | ((item: T) => Id) | undefined;
  /**
   * A numeric property, or a function that returns a number. Among equally good matches, the item
   * with the higher number comes first. A missing value counts as 0.
   */
  boost?: FieldPath<T> | ((item: T) => number | null | undefined) | undefined;
  /** How hits are ordered. Each search can override it. Defaults to `'auto'`. */
  ranking?: RankingMode | undefined;
  /**
   * Words and phrases that find each other. They are applied to queries, so changing them does not
   * require reindexing.
   */
  synonyms?: Synonyms | undefined;
  /**
   * Called periodically while thousands of items are indexed, with the completed fraction from 0 to
   * 1. It must not write to the index. It may throw to cancel the write.
   */
  onProgress?: ((share: number) => void) | undefined;
}

/**
 * Accepts `Options`, or the same options from a variable without `as const`, in which TypeScript
 * has widened the names in `fields`, `id` and `boost` to `string`.
 */
export type OrKept<Options, T> =
  | Options
  | (Omit<Options, 'fields' | 'id' | 'boost'> & {
      fields: KeptFields<T>;
      id?: string | ((item: T) => Id) | undefined;
      boost?: string | ((item: T) => number | null | undefined) | undefined;
    });

/** A value that a property is compared with. `null` matches a missing value. */
type WhereValue = string | number | boolean | null;
/**
 * A boundary in a comparison. Text in an item is converted if the boundary is a number or a date.
 */
type WhereBound = string | number | Date;

/** Comparisons on one property. An item must pass all of them. */
export interface WhereOperators {
  /** The value must be greater than this boundary. */
  gt?: WhereBound | undefined;
  /** The value must be greater than or equal to this boundary. */
  gte?: WhereBound | undefined;
  /** The value must be less than this boundary. */
  lt?: WhereBound | undefined;
  /** The value must be less than or equal to this boundary. */
  lte?: WhereBound | undefined;
  /** The value must differ from this value, or from every value in this list. */
  not?: WhereValue | readonly WhereValue[] | undefined;
}

/**
 * Conditions on the properties of an item, all of which must be true. A condition is a value, a
 * list of allowed values, or an object of operators, as in
 * `{ brand: ['Nord', 'Sud'], price: { lt: 100 } }`.
 */
export type Where<T> = {
  readonly [Path in FieldPath<T>]?: WhereValue | readonly WhereValue[] | WhereOperators | undefined;
};

/**
 * Selects how many words of the query a hit must match. `'all'` requires every word, and `'any'`
 * requires one. `'most'` requires as many words as the best item matches.
 */
export type MatchMode = 'most' | 'all' | 'any';

/** The options that decide which items match a query. */
export interface QueryOptions<T, Name extends string = string> {
  /**
   * How many words of the query a hit must match. Defaults to `'most'`, or to `'any'` when the
   * query is ranked by relevance.
   */
  match?: MatchMode | undefined;
  /** Enables `"quoted phrases"`, and exclusions such as `-word`. Defaults to `false`. */
  syntax?: boolean | undefined;
  /** Searches only these fields of the index. Defaults to all fields. */
  fields?: readonly Name[] | Kept<string> | undefined;
  /**
   * Keeps only the items for which this function returns a truthy value. It must be synchronous,
   * and must not write to the index.
   */
  filter?: ((item: T) => unknown) | undefined;
  /** Keeps only the items that meet these conditions, such as `{ price: { lt: 100 } }`. */
  where?: Where<T> | undefined;
}

/** The options of `suggest`. */
export interface SuggestOptions<T, Name extends string = string>
  extends Omit<QueryOptions<T, Name>, 'match' | 'syntax'> {
  /** The maximum number of suggestions. Defaults to 10. */
  limit?: number | undefined;
}

/** The options of `search`, `explain` and `count`. */
export interface SearchOptions<T, Name extends string = string> extends QueryOptions<T, Name> {
  /** The maximum number of hits. Pass `Infinity` to get every hit. Defaults to 10. */
  limit?: number | undefined;
  /** The number of hits to skip, for paging. Defaults to 0. */
  offset?: number | undefined;
  /** How the hits of this search are ordered. Defaults to the ranking of the index. */
  ranking?: RankingMode | undefined;
  /** Leaves out hits whose `score` is below this number, from 0 to 1. Defaults to 0. */
  minScore?: number | undefined;
}

/** The options of `save` and `saveIndex`. */
export interface SaveOptions {
  /**
   * Leaves out the search structures, so that the snapshot is about as large as the items' JSON.
   * Loading it then takes as long as building the index. Defaults to `false`.
   */
  compact?: boolean | undefined;
}

/**
 * Describes how a word of the query matched a value.
 *
 * - `exact`: The query is the whole value.
 * - `word`: It matched a whole word.
 * - `form`: It matched another form of the word, such as the plural.
 * - `synonym`: It matched a synonym.
 * - `prefix`: It matched the start of a word.
 * - `joined`: It matched several words that were typed as one.
 * - `split`: It matched one word that was typed as several.
 * - `infix`: It matched inside a word.
 * - `initials`: It matched the first letters of several words.
 * - `reading`: It matched by pronunciation, such as pinyin or a transliteration.
 * - `homophone`: It matched other characters that sound the same.
 * - `typo`: It matched despite a typing error.
 * - `abbreviation`: It matched with letters left out, as `mcrsft` matches Microsoft.
 */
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

/** Describes where the query matched in one value of an item. */
export interface FieldMatch<Name extends string = string> {
  /** The name of the field. */
  field: Name;
  /** The value as text. If the field is an array, this is the element that matched. */
  value: string;
  /** The matched parts of `value`. They are sorted and do not overlap. */
  ranges: Range[];
  /**
   * How the value matched. If several words matched in it, this is the kind of the weakest match.
   */
  kind: MatchKind;
}

/** One result of a search. */
export interface Hit<T, Name extends string = string> {
  /** The item that matched. An in-memory index returns the object that you added, not a copy. */
  item: T;
  /** How well the item matched, above 0 and at most 1. A higher score is better. */
  score: number;
  /** One entry for each value that matched, the strongest first. */
  matches: FieldMatch<Name>[];
}

/** A rule that decides the order of two hits. The rules apply in the order listed here. */
export type RankingRule =
  'words' | 'match' | 'field' | 'adjacency' | 'position' | 'boost' | 'length' | 'insertion';

/** Describes how one word of the query matched an item. */
export interface WordMatch<Name extends string = string> {
  /** The word as it was typed. */
  word: string;
  /** The field in which the word matched, or `null` if it did not match. */
  field: Name | null;
  /** How the word matched, or `null` if it did not match. */
  kind: MatchKind | null;
  /** The quality of the match from 0 to 100, before the field's weight is applied. */
  quality: number;
  /** The part of the hit's score that this word added. Only ranking by relevance sets it. */
  added?: number;
}

/** One result of `explain`: a hit with the reasons for its rank. */
export interface ExplainedHit<T, Name extends string = string> extends Hit<T, Name> {
  /** How each word of the query matched. */
  words: WordMatch<Name>[];
  /** The rule that ranks this hit below the previous one, or `null` for the best hit. */
  lostOn: RankingRule | null;
}
