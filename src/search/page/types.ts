import type { FieldPath, Hit, Kept, SearchOptions } from '../types.js';

/** The boundary between two ranges of a facet. It is compared with values as in `where`. */
export type RangeBound = number | Date | string;

/** A facet with options. */
export interface FacetSettings<Path extends string = string> {
  /** The property or dotted path whose values are counted. */
  field: Path;
  /**
   * Boundaries in ascending order. With this option, the facet counts the hits below, between and
   * above the boundaries, instead of counting each value.
   */
  ranges?: readonly RangeBound[] | undefined;
  /** The maximum number of values to return. The most frequent are kept. Defaults to 100. */
  limit?: number | undefined;
}

/** A property or dotted path whose values `find` counts among the hits, with or without options. */
export type Facet<T = unknown> = FieldPath<T> | FacetSettings<FieldPath<T>>;

/** A list of facets. TypeScript checks the paths if the list is written inline or `as const`. */
export type Facets<T = unknown> = readonly Facet<T>[] | Kept<Facet>;

/** A sort key with a direction. */
export interface SortSettings<Path extends string = string> {
  /** The property or dotted path to sort by. */
  field: Path;
  /** The direction. Missing values come last in both directions. Defaults to `'asc'`. */
  order?: 'asc' | 'desc' | undefined;
}

/** A property or dotted path to sort by, with or without a direction. */
export type SortKey<T = unknown> = FieldPath<T> | SortSettings<FieldPath<T>>;

/** The options of `find`, which include all options of `search`. */
export interface FindOptions<T, Name extends string = string, Asked extends Facets<T> = Facets<T>>
  extends SearchOptions<T, Name> {
  /**
   * The properties whose values are counted. Each facet ignores the `where` condition on its own
   * field, so values that the user has not selected keep their counts.
   */
  facets?: Asked | undefined;
  /**
   * The keys to sort by. Each key breaks the ties of the keys before it, and relevance breaks the
   * remaining ties.
   */
  sort?: readonly SortKey<T>[] | Kept<SortKey> | undefined;
  /** Groups the hits by this property. Only the first hit of each group is listed and counted. */
  distinct?: FieldPath<T> | undefined;
}

/** One value of a facet, with its number of hits. */
export interface ValueCount<Value = unknown> {
  /** The value of the property. */
  value: Value;
  /** The number of hits that have this value. */
  count: number;
}

/** One range of a facet, with its number of hits. */
export interface RangeCount<Bound = RangeBound> {
  /** The lower boundary, which is included. The first range has none. */
  from?: Bound;
  /** The upper boundary, which is excluded. The last range has none. */
  to?: Bound;
  /** The number of hits that have a value in this range. */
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

/** The result of `find`. */
export interface FindResult<T, Name extends string = string, Asked extends Facets<T> = Facets<T>> {
  /** The hits of the requested page. For an empty query, each has a score of 1 and no matches. */
  hits: Hit<T, Name>[];
  /** The number of hits on all pages together. */
  total: number;
  /**
   * The counts of each requested facet, by field name. Values are listed with the most frequent
   * first, and ranges in ascending order.
   */
  facets: {
    [One in Asked[number] as One extends FacetSettings ? One['field'] : One & string]: CountsOf<
      T,
      One
    >;
  };
}
