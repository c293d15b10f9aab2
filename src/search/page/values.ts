// How the values of items are told apart and put in order.
import type { Locale } from '../../text/locale.js';
import { check, isRecord, isString, type Rule } from '../../validate.js';

/** A value as it is sorted. Null is a missing one. */
export type Sortable = number | string | null;

/** Below 0 if the first goes first. A `sign` of -1 turns the order round, but for missing values. */
export type CompareValues = (a: Sortable, b: Sortable, sign: number) => number;

/** The same for equal values, dates too. */
export const keyOf = (value: unknown): unknown => (value instanceof Date ? +value : value);

const SCALAR: Rule = [
  (value) => !isRecord(keyOf(value)),
  'a string, a number, a boolean or a date',
];

/** Passes on an item's values, and refuses objects. */
export function scalarsOf(values: readonly unknown[], path: string): readonly unknown[] {
  for (const value of values) check(`Each value of "${path}"`, value, SCALAR, 'INVALID_ITEM');
  return values;
}

/** Cells from a CSV file are text, so a number may come as a string, and a blank is missing. */
export function sortableOf(key: unknown): Sortable {
  if (isString(key) && key.trim() === '') return null;
  return Number.isNaN(Number(key)) ? (isString(key) ? key : null) : Number(key);
}

/** Numbers come before text, which is in the order of the locale, or of the first of several. */
export function comparerOf({ code }: Locale): CompareValues {
  const [language = 'en'] = /^(?!und)[a-z]{2,3}\b/.exec(code) ?? [];
  return (a, b, sign) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    if (isString(a)) return sign * (isString(b) ? a.localeCompare(b, language) : 1);
    return sign * (isString(b) ? -1 : a - b);
  };
}
