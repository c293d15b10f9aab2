// Compares the values of items, for facets and sorting.
import type { Locale } from '../../text/locale.js';
import { check, isRecord, isString, type Rule } from '../../validate.js';

/** A value converted for sorting. `null` means that it is missing. */
export type Sortable = number | string | null;

/** Negative if `a` sorts first. A `sign` of -1 reverses the order, but missing values stay last. */
export type CompareValues = (a: Sortable, b: Sortable, sign: number) => number;

/** Returns a map key under which equal values, including dates, are identical. */
export const keyOf = (value: unknown): unknown => (value instanceof Date ? +value : value);

const SCALAR: Rule = [
  (value) => !isRecord(keyOf(value)),
  'a string, a number, a boolean or a date',
];

/** Returns the values unchanged, and throws if one is an object other than a date. */
export function scalarsOf(values: readonly unknown[], path: string): readonly unknown[] {
  for (const value of values) check(`Each value of "${path}"`, value, SCALAR, 'INVALID_ITEM');
  return values;
}

/** Cells from a CSV file are text, so numeric strings sort as numbers and blanks as missing. */
export function sortableOf(key: unknown): Sortable {
  if (isString(key) && key.trim() === '') return null;
  return Number.isNaN(Number(key)) ? (isString(key) ? key : null) : Number(key);
}

/** Sorts numbers before text. Text uses the locale's collation, or that of the first of several. */
export function comparerOf({ code }: Locale): CompareValues {
  const [language = 'en'] = /^(?!und)[a-z]{2,3}\b/.exec(code) ?? [];
  return (a, b, sign) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    if (isString(a)) return sign * (isString(b) ? a.localeCompare(b, language) : 1);
    return sign * (isString(b) ? -1 : a - b);
  };
}
