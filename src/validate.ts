import { PolytrieError } from './errors.js';

/** A test, and the words for what passes it. */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string];

export const MAX_QUERY_LENGTH = 4096;
const MAX_NESTING = 200;

export const isString = (value: unknown): value is string => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isPromise = (value: unknown): boolean => isRecord(value) && isFunction(value.then);
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

export const STRING: Rule = [isString, 'a string'];
export const ARRAY: Rule = [Array.isArray, 'an array'];
export const STRINGS: Rule = [
  (value) => Array.isArray(value) && value.every(isString),
  'an array of strings',
];
export const NAME: Rule = [(value) => isString(value) && value !== '', 'a non-empty string'];
export const FUNCTION: Rule = [isFunction, 'a function'];
export const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];
export const OBJECT: Rule = [
  (value) => ({}).toString.call(value) === '[object Object]',
  'a plain object',
];
export const COUNT: Rule = [isCount, 'a whole number, 0 or more'];
export const LIMIT: Rule = [
  (value) => isCount(value) || value === Infinity,
  'a whole number, 0 or more, or Infinity',
];
export const ITERABLE: Rule = [
  (value) => typeof value === 'object' && value !== null && Symbol.iterator in value,
  'an array or another iterable',
];

/** A short, safe rendering of any value for an error message. */
export function describe(value: unknown): string {
  if (isString(value)) return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (Array.isArray(value)) {
    if (value.length === 0) return 'an empty array';
    return `an array that starts with ${Array.isArray(value[0]) ? 'an array' : describe(value[0])}`;
  }
  if (isRecord(value)) return isPromise(value) ? 'a promise' : 'an object';
  return isFunction(value) ? 'a function' : String(value);
}

export function check(
  name: string,
  value: unknown,
  [test, expected]: Rule,
  code: PolytrieError['code'] = 'INVALID_ARGUMENT',
): void {
  if (!test(value)) {
    throw new PolytrieError(code, `${name} must be ${expected}. Got ${describe(value)}.`);
  }
}

/** Passes on what a caller's function gave. A promise would count as true, or as no text. */
export function checkedResult<V>(name: string, result: V): V {
  if (!isPromise(result)) return result;
  throw new PolytrieError('INVALID_OPTION', `${name} gave a promise. It cannot be async.`);
}

/** Refuses unknown and ill-typed options. One that is set to `undefined` is absent. */
export function checkOptions(owner: string, options: unknown, rules: Record<string, Rule>): void {
  check(`The options of ${owner}`, options, OBJECT, 'INVALID_OPTION');
  for (const [name, value] of Object.entries(options as object)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      throw new PolytrieError(
        'INVALID_OPTION',
        `There is no option ${describe(name)} for ${owner}. Use ${Object.keys(rules).join(', ')}.`,
      );
    }
    check(`The option "${name}" of ${owner}`, value, rules[name], 'INVALID_OPTION');
  }
}

/** Passes on an object of settings that has a `key`. A string stands for one that has only that. */
export function checkedSettings<Settings>(
  owner: string,
  given: unknown,
  key: string,
  rules: Record<string, Rule>,
): Settings {
  const settings = (isString(given) ? { [key]: given } : given) as Record<string, unknown>;
  checkOptions(owner, settings, rules);
  check(`The ${key} of ${owner}`, settings[key], NAME, 'INVALID_OPTION');
  return settings as Settings;
}

export function checkQuery(query: string): void {
  check('The query', query, STRING);
  if (query.length > MAX_QUERY_LENGTH) {
    throw new PolytrieError(
      'QUERY_TOO_LONG',
      `The query has ${query.length} characters. Shorten it to ${MAX_QUERY_LENGTH} or fewer.`,
    );
  }
}

/** Refuses arrays that would overflow the stack, as one that holds itself does. */
export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) {
    throw new PolytrieError(
      'INVALID_ITEM',
      `An item has arrays that are circular, or nested over ${MAX_NESTING} deep. Flatten them.`,
    );
  }
}

/** Passes on pairs of a key and a value, and refuses anything else. */
export function* checkedEntries<Entry>(
  entries: Iterable<Entry>,
  name: string,
  rule: Rule,
): Iterable<Entry> {
  check('The entries', entries, ITERABLE);
  for (const entry of entries) {
    check('Each entry', entry, [Array.isArray, 'an array of a key and a value']);
    check(name, (entry as unknown[])[0], rule);
    yield entry;
  }
}
