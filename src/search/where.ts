import { check, checkOptions, isString, OBJECT, type Rule } from '../validate.js';
import { watchWhere } from './misspelt.js';
import { pathReader, presentValues } from './path.js';
import type { WhereOperators } from './types.js';

type Test = (values: readonly unknown[]) => boolean;

const isValue = (value: unknown): boolean =>
  value === null || ['string', 'number', 'boolean'].includes(typeof value);
const VALUES: Rule = [
  (value) => [value].flat().every(isValue),
  'a string, a number, a boolean, null or an array of those',
];
export const BOUND: Rule = [
  (value) =>
    isString(value) ||
    ((typeof value === 'number' || value instanceof Date) && !Number.isNaN(+value)),
  'a number, a string or a date',
];

/** The condition on one property in a `where` option. */
export interface Condition {
  readonly path: string;
  readonly given: unknown;
  readonly test: Test;
}

export const conditionsOf = (where: object): Condition[] =>
  Object.entries(where).flatMap(([path, given]) =>
    given === undefined ? [] : { path, given, test: compile(path, given) },
  );

/** Compiles a `where` option into a test that reads an item's current properties. */
export function compileWhere(where: object, index: WeakKey): (item: unknown) => boolean {
  const tests = conditionsOf(where).map(({ path, test }) => {
    const read = pathReader(path);
    return (item: unknown) => test(presentValues(read(item)));
  });
  watchWhere(index, where, tests);
  return (item) => tests.every((test) => test(item));
}

function compile(path: string, condition: unknown): Test {
  const owner = `the condition on "${path}" in where`;
  if (!OBJECT[0](condition)) {
    check(`Without operators, ${owner}`, condition, VALUES, 'INVALID_OPTION');
    return oneOf(condition);
  }
  checkOptions(owner, condition, { gt: BOUND, gte: BOUND, lt: BOUND, lte: BOUND, not: VALUES });
  const { gt, gte, lt, lte, not = [] } = condition as WhereOperators;
  const excluded = oneOf(not);
  const bounded = (gt ?? gte ?? lt ?? lte) !== undefined;
  const inBounds = (value: unknown): boolean =>
    (gt === undefined || compare(value, gt) > 0) &&
    (gte === undefined || compare(value, gte) >= 0) &&
    (lt === undefined || compare(value, lt) < 0) &&
    (lte === undefined || compare(value, lte) <= 0);
  return (values) => !excluded(values) && (!bounded || values.some(inBounds));
}

function oneOf(allowed: unknown): Test {
  const set = new Set<unknown>([allowed].flat());
  return (values) => (values.length === 0 ? set.has(null) : values.some((value) => set.has(value)));
}

/** Returns NaN, which fails every bound, if the value cannot be compared with the bound. */
export function compare(value: unknown, bound: string | number | Date): number {
  if (isString(bound) && value instanceof Date) return +value - Date.parse(bound);
  if (isString(bound)) return isString(value) ? +(value > bound) - +(value < bound) : NaN;
  // Cells from a CSV file are text, so a number or a date may come as a string.
  const fromText = bound instanceof Date ? Date.parse : Number;
  const number = isString(value) ? (value.trim() === '' ? NaN : fromText(value)) : Number(value);
  return number === +bound ? 0 : number - +bound;
}
