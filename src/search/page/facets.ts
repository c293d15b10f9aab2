import { Top } from '../top.js';
import { compare } from '../where.js';
import type { FacetSettings, RangeCount, ValueCount } from './types.js';
import { type CompareValues, keyOf, sortableOf } from './values.js';

export const DEFAULT_VALUES = 100;

/** The hits that have one value, or lie in one range. */
export interface Bucket {
  readonly value?: unknown;
  count: number;
  /** Under `distinct`: those that are counted. */
  groups?: Set<unknown>;
}

/** Counts a hit, and gives false instead if another of its group was counted. */
export function countIn(bucket: Bucket, group: unknown): boolean {
  if (group !== undefined) {
    bucket.groups ??= new Set();
    if (bucket.groups.has(group)) return false;
    bucket.groups.add(group);
  }
  bucket.count++;
  return true;
}

export interface FacetCounter {
  readonly path: string;
  /** The buckets that an item with these values counts in, each once. */
  readonly bucketsOf: (values: readonly unknown[]) => Bucket[];
  readonly counts: () => ValueCount[] | RangeCount[];
}

export function counterOf(
  { field, ranges, limit = DEFAULT_VALUES }: FacetSettings,
  compareValues: CompareValues,
): FacetCounter {
  /** By value, or by the number of bounds below it. */
  const buckets = new Map<unknown, Bucket>();
  const bucketOf = (value: unknown): Bucket => {
    let key = keyOf(value, field);
    // A value of another kind than the bounds gives NaN, which is no range's number.
    if (ranges) {
      key = ranges.reduce<number>(
        (below, bound) => below + Math.min(Math.sign(compare(value, bound)) + 1, 1),
        0,
      );
    }
    const bucket = buckets.get(key) ?? { value, count: 0 };
    buckets.set(key, bucket);
    return bucket;
  };
  return {
    path: field,
    bucketsOf: (values) => [...new Set(values.map(bucketOf))],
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
