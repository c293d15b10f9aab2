import {
  check,
  checkedResult,
  checkNesting,
  FUNCTION,
  isRecord,
  isString,
  type Rule,
  STRINGS,
} from '../validate.js';
import type {
  FuseGetFunction,
  FuseOptionKey,
  IndexRecord,
  KeyObject,
  RecordEntryObject,
} from './types.js';

/** One text of an item. `key` is the number of its key, or NO_KEY for an item that is a string. */
export interface Value {
  readonly key: number;
  readonly v: string;
  /** Its place, if it is from an array. */
  readonly i: number | undefined;
}

export const NO_KEY = -1;

export const ARRAY: Rule = [Array.isArray, 'an array'];
const KEY_NAME: Rule = [
  (name) => isString(name) || STRINGS[0](name),
  'a path, as a string or an array of strings',
];
const WEIGHT: Rule = [
  (weight) => Number(weight) > 0 && Number(weight) < Infinity,
  'a number above 0',
];

export function toKeys<T>(keys: readonly FuseOptionKey<T>[]): KeyObject[] {
  check('The option "keys"', keys, ARRAY, 'INVALID_OPTION');
  return keys.map((key) => {
    const { name, weight = 1, getFn } = isRecord(key) ? key : { name: key, getFn: undefined };
    check('The name of a key', name, KEY_NAME, 'INVALID_OPTION');
    check('The weight of a key', weight, WEIGHT, 'INVALID_OPTION');
    if (getFn) check('The getFn of a key', getFn, FUNCTION, 'INVALID_OPTION');
    const src = name as string | string[];
    const path = isString(src) ? src.split('.') : src;
    return {
      path,
      id: path.join('.'),
      weight: Number(weight),
      src,
      ...(getFn ? { getFn } : {}),
    } as KeyObject;
  });
}

function toEntry(v: string): RecordEntryObject {
  const words = v.trim().split(/ +/).length;
  return { v, n: Math.round(1000 / Math.sqrt(words)) / 1000 };
}

const isText = (value: unknown): boolean =>
  isString(value) ? value.trim() !== '' : ['number', 'boolean', 'bigint'].includes(typeof value);

/** In an array, Fuse.js also reads an object such as a date or a URL as its text. */
const hasOwnText = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.toString === 'function' &&
  !/^(\[object |\s*$)/.test(String(value));

/** Adds the texts at a path to `found`. A text from an array has its place in the last one. */
function collect(
  value: unknown,
  path: readonly string[],
  depth: number,
  place: number | undefined,
  found: RecordEntryObject[],
  nesting = 0,
): void {
  // An item that is an array is a row, whose keys are numbers.
  if (Array.isArray(value) && (depth > 0 || path.length === 0)) {
    checkNesting(nesting + 1);
    for (const [at, element] of value.entries())
      collect(element, path, depth, at, found, nesting + 1);
  } else if (depth < path.length) {
    if (value !== null && value !== undefined)
      collect((value as Record<string, unknown>)[path[depth]], path, depth + 1, place, found);
  } else if (isText(value) || (place !== undefined && hasOwnText(value))) {
    found.push(
      place === undefined ? toEntry(String(value)) : { ...toEntry(String(value)), i: place },
    );
  }
}

/** The default `getFn`, for programs that wrap it. */
export function readPath(item: unknown, path: string | string[]): string | string[] {
  const found: RecordEntryObject[] = [];
  collect(item, isString(path) ? path.split('.') : path, 0, undefined, found);
  return found[0]?.i === undefined ? found[0]?.v : found.map(({ v }) => v);
}

/**
 * The texts of a list, in the format that Fuse.js stores, so that each library can read the other's
 * index. Get one from `Fuse.createIndex`, `Fuse.parseIndex` or `getIndex`.
 */
export class FuseIndex<T = unknown> {
  /** The keys whose texts are stored. */
  readonly keys: KeyObject[];
  /** The stored texts, with one record for each item. */
  records: IndexRecord[];
  readonly #getFn: FuseGetFunction<never> | undefined;

  /** Creates an index from keys and records. Use `Fuse.createIndex` instead. */
  constructor(keys: KeyObject[], records: IndexRecord[], getFn?: FuseGetFunction<T>) {
    this.keys = keys;
    this.records = records;
    this.#getFn = getFn === readPath ? undefined : getFn;
  }

  /** Returns the number of records. */
  size(): number {
    return this.records.length;
  }

  /**
   * Stores the texts of the item at position `i`, and returns its record. A blank string gets no
   * record. To make an item searchable, use `Fuse.add` instead.
   */
  add(item: T, i: number): IndexRecord | undefined {
    if (isString(item) && !isText(item)) return undefined;
    const record = isText(item) ? { ...toEntry(String(item)), i } : { i, $: this.#textsOf(item) };
    this.records.push(record);
    return record;
  }

  /** Returns the keys and records as plain data, which `Fuse.parseIndex` accepts. */
  toJSON(): { keys: ReadonlyArray<Omit<KeyObject, 'getFn'>>; records: IndexRecord[] } {
    return { keys: this.keys.map(({ getFn: _, ...key }) => key), records: this.records };
  }

  #textsOf(item: T): NonNullable<IndexRecord['$']> {
    const texts: NonNullable<IndexRecord['$']> = {};
    this.keys.forEach(
      ({ path, getFn = this.#getFn && ((own) => this.#getFn?.(own as never, path)) }, key) => {
        const found: RecordEntryObject[] = [];
        if (getFn) collect(checkedResult('A getFn', getFn(item)), [], 0, undefined, found);
        else collect(item, path, 0, undefined, found);
        if (found.length > 0) texts[key] = found[0].i === undefined ? found[0] : found;
      },
    );
    return texts;
  }
}

export function valuesOf(record: IndexRecord, keys: readonly number[]): Value[] {
  const values: Value[] = [];
  for (const key of keys) {
    const entry = key === NO_KEY ? record : record.$?.[key];
    if (Array.isArray(entry)) for (const { v, i } of entry) values.push({ key, v, i });
    else if (entry?.v !== undefined) values.push({ key, v: entry.v, i: undefined });
  }
  return values;
}

const isEntry = (entry: unknown): boolean => isRecord(entry) && isString(entry.v);

export const STORED_INDEX: Rule = [
  (data) =>
    isRecord(data) &&
    Array.isArray(data.keys) &&
    data.keys.every((key) => isRecord(key) && STRINGS[0](key.path)) &&
    Array.isArray(data.records) &&
    data.records.every(
      (record) =>
        isRecord(record) &&
        Number.isInteger(record.i) &&
        (isRecord(record.$) ? Object.values(record.$).flat().every(isEntry) : isEntry(record)),
    ),
  "what an index's toJSON gave, with keys and records",
];
