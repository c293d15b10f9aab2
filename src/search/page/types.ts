import type { FieldPath, Hit, Kept, SearchOptions } from '../types.js';

/** Where one range of a facet ends and the next starts. A string is compared as `where` compares it. */
export type RangeBound = number | Date | string;

export interface FacetSettings<Path extends string = string> {
  field: Path;
  /** Rising bounds. The facet then counts the ranges below, between and above them, and not each value. */
  ranges?: readonly RangeBound[] | undefined;
  /** How many of the most frequent values to give. 100 by default. */
  limit?: number | undefined;
}

/** A property or a dotted path whose values are counted. */
export type Facet<T = unknown> = FieldPath<T> | FacetSettings<FieldPath<T>>;

/** A list of facets. One from a plain variable, whose names have widened to `string`, is not checked. */
export type Facets<T = unknown> = readonly Facet<T>[] | Kept<Facet>;

export interface SortSettings<Path extends string = string> {
  field: Path;
  /** `'asc'` by default. Missing values come last in either order. */
  order?: 'asc' | 'desc' | undefined;
}

/** A property or a dotted path to sort by. */
export type SortKey<T = unknown> = FieldPath<T> | SortSettings<FieldPath<T>>;

export interface FindOptions<T, Name extends string = string, Asked extends Facets<T> = Facets<T>>
  extends SearchOptions<T, Name> {
  /** Each is counted as if `where` had no condition on its own field. */
  facets?: Asked | undefined;
  /** Each key settles the ties of those before it, and relevance settles the rest. */
  sort?: readonly SortKey<T>[] | Kept<SortKey> | undefined;
  /** Of the hits that share a value here, only the first is listed and counted. */
  distinct?: FieldPath<T> | undefined;
}

export interface ValueCount<Value = unknown> {
  value: Value;
  count: number;
}

/** From `from`, up to but without `to`. The first range has no `from`, and the last no `to`. */
export interface RangeCount<Bound = RangeBound> {
  from?: Bound;
  to?: Bound;
  count: number;
}

type Flat<Value> = Value extends readonly (infer Element)[] ? Flat<Element> : NonNullable<Value>;

/** The type of one value at a path. A plain string or number is its own `value`. */
type ValueAt<T, Path> = unknown extends T
  ? unknown
  : T extends object
    ? Path extends keyof T
      ? Flat<T[Path]>
      : Path extends `${infer Key extends keyof T & string}.${infer Rest}`
        ? ValueAt<Flat<T[Key]>, Rest>
        : unknown
    : T;

type Widened<Bound> = Bound extends number ? number : Bound extends string ? string : Bound;

type CountsOf<T, One> = One extends string
  ? ValueCount<ValueAt<T, One>>[]
  : One extends { ranges: readonly (infer Bound)[] }
    ? RangeCount<Widened<Bound>>[]
    : One extends { field: infer Path; ranges?: undefined }
      ? ValueCount<ValueAt<T, Path>>[]
      : ValueCount[] | RangeCount[];

export interface FindResult<T, Name extends string = string, Asked extends Facets<T> = Facets<T>> {
  /** One page. For an empty query, each has a score of 1 and no matches. */
  hits: Hit<T, Name>[];
  /** How many hits all pages have together. */
  total: number;
  /** By field: its values with the most frequent first, or its ranges in order. */
  facets: {
    [One in Asked[number] as One extends FacetSettings ? One['field'] : One & string]: CountsOf<
      T,
      One
    >;
  };
}
