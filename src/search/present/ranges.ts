import type { Range } from '../../text/scan.js';
import { check, type Rule, STRING } from '../../validate.js';

/** The matched parts of a string, such as the `ranges` of a `FieldMatch`. */
export type Ranges = readonly (readonly [start: number, end: number])[];

const RANGES: Rule = [
  (value) =>
    Array.isArray(value) &&
    value.every(
      (range) => Array.isArray(range) && range.length === 2 && range.every(Number.isInteger),
    ),
  'an array of [start, end] pairs',
];

/** Sorts the ranges, merges those that touch or overlap, and drops empty ones. */
export function mergeRanges(ranges: Ranges): Range[] {
  const merged: Range[] = [];
  for (const [start, end] of [...ranges].sort((a, b) => a[0] - b[0])) {
    if (start >= end) continue;
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

/** Validates the arguments, and returns the ranges merged and clipped to the value. */
export function rangesWithin(value: string, ranges: Ranges): Range[] {
  check('The value', value, STRING);
  check('The ranges', ranges, RANGES);
  return mergeRanges(
    ranges.map(([start, end]) => [Math.max(start, 0), Math.min(end, value.length)]),
  );
}
