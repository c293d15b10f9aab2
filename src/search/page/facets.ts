import type { Table } from '../table.js';
import { Top } from '../top.js';
import { compare } from '../where.js';
import { byValues } from './columns.js';
import type { FacetSettings, RangeBound, RangeCount, ValueCount } from './types.js';
import { type CompareValues, keyOf, scalarsOf, sortableOf } from './values.js';

export const DEFAULT_VALUES = 100;

/** The hits that have one value, or lie in one range. */
export interface Bucket {
  readonly value?: unknown;
  count: number;
  /** With `distinct`, the groups that have already been counted. */
  groups?: Set<unknown>;
}

/** Counts a hit, unless its group was already counted. Returns whether it did. */
export function countIn(bucket: Bucket, group: unknown): boolean {
  if (group !== undefined) {
    bucket.groups ??= new Set();
    if (bucket.groups.has(group)) return false;
    bucket.groups.add(group);
  }
  bucket.count++;
  return true;
}

export interface FacetCounter<T> {
  readonly path: string;
  /** Returns a function that counts an item of this table. */
  readonly counterIn: (table: Table<T>) => (index: number, group: unknown) => void;
  readonly counts: () => ValueCount[] | RangeCount[];
}

/** Returns the index of the range that contains a value, or NaN if it cannot be compared. */
const rangeOf = (value: unknown, ranges: readonly RangeBound[]): number =>
  ranges.reduce<number>((sum, bound) => sum + Math.min(Math.sign(compare(value, bound)) + 1, 1), 0);

export function counterOf<T>(
  { field, ranges, limit = DEFAULT_VALUES }: FacetSettings,
  compareValues: CompareValues,
): FacetCounter<T> {
  /** Keyed by value, or by the index of a range. */
  const buckets = new Map<unknown, Bucket>();
  const count = (value: unknown, group: unknown): void => {
    const key = keyOf(value);
    countIn(buckets.get(key) ?? (buckets.set(key, { value, count: 0 }).get(key) as Bucket), group);
  };
  return {
    path: field,
    counterIn(table) {
      const valuesOf = byValues(table, field, ['facets', ranges], (values) => {
        const seen: Bucket = { count: 0 };
        const own = scalarsOf(values, field)
          .map((value) => (ranges ? rangeOf(value, ranges) : value))
          .filter((value) => countIn(seen, keyOf(value)));
        // Most items have one value, and an array around it would cost an extra memory read.
        return own.length === 1 ? own[0] : own;
      });
      return (index, group) => {
        const own = valuesOf(index);
        if (Array.isArray(own)) for (const value of own) count(value, group);
        else count(own, group);
      };
    },
    counts() {
      if (ranges) {
        return [...ranges, undefined].map((to, at) => ({
          ...(at > 0 && { from: ranges[at - 1] }),
          ...(to !== undefined && { to }),
          count: buckets.get(at)?.count ?? 0,
        }));
      }
      const top = new Top<Bucket>(
        limit,
        (a, b) => b.count - a.count || compareValues(sortableOf(a.value), sortableOf(b.value), 1),
      );
      for (const bucket of buckets.values()) top.offer(bucket);
      return top.sorted().map(({ value, count }) => ({ value, count }));
    },
  };
}
