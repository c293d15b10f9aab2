import { describe, isRecord } from '../validate.js';
import { invalidFile, messageOf } from './errors.js';
import { countLineEnds } from './lines.js';
import type { Reading, Reserve } from './list.js';

const MAX_NESTING = 4;
const SHORT_TEXT = 1 << 16;
const MAX_SHARED_KEYS = 127;
const BYTES_PER_VALUE = 24;
const BYTES_PER_OBJECT = 56;
const BYTES_PER_ENTRY = 96;
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const PAIR = new RegExp(String.raw`(${STRING})\s*:\s*(${STRING}|[^,}]+)`, 'g');

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** Under these names a response keeps what it is about. */
const WRAPPER = /^(?:data|items|results?|rows|records|list|values|entries|payload)$/i;

type Entry = readonly [key: string, value: unknown];

const isFilled = ([, value]: Entry): boolean =>
  !isScalar(value) && Object.keys(value as object).length > 0;
const holdsItems = ([, value]: Entry): boolean => Array.isArray(value) && value.some(isRecord);

/** An array of items, alone or under one key; or an object from each symbol to a name or an item. */
export function parseJson(text: string, { onNotice, reserve }: Reading): unknown[] {
  let value = parseValue(text, 1, reserve);
  if (isScalar(value)) throw invalidFile('The JSON is one value, and not a list of items.');
  if (isRecord(value) && Object.values(value).every(isScalar)) return readPairs(text, reserve);

  for (let depth = 0; isRecord(value); depth++) {
    const entries = entriesOf(value, reserve);
    const inner = depth < MAX_NESTING ? findWrapped(entries) : undefined;
    if (!inner)
      return readColumns(entries, reserve) ?? entries.map((entry) => toItem(entry, reserve));
    if (entries.length > 1) onNotice?.(`Only the list under ${describe(inner[0])} is read.`);
    value = inner[1];
  }
  return value as unknown[];
}

/** The entry that holds the list, unless the entries are the list. */
function findWrapped(entries: readonly Entry[]): Entry | undefined {
  const filled = entries.filter(isFilled);
  const named = entries.filter(([key, value]) => WRAPPER.test(key) && !isScalar(value));
  const lists = filled.filter(holdsItems);
  if (named.length === 1) return named[0];
  if (lists.length === 1) return lists[0];
  // A symbol is in capitals or digits, and a wrapper's name is not.
  if (
    filled.length === 1 &&
    (!/^[A-Z\d.-]+$/.test(filled[0][0]) || (entries.length === 1 && Array.isArray(filled[0][1])))
  ) {
    return filled[0];
  }
  const arrays = filled.filter(([key, value]) => Array.isArray(value) && /^[a-z]/.test(key));
  const [one, other] = lists.length > 1 ? lists : arrays;
  if (!other) return undefined;
  throw invalidFile(
    `The JSON has lists under ${describe(one[0])} and ${describe(other[0])}. Give one array of items, or an object from symbol to name.`,
  );
}

/** A table as pandas writes it: each column an object from the row's number to its cell. */
function readColumns(columns: readonly Entry[], reserve: Reserve): unknown[] | undefined {
  const isColumn = ([, cells]: Entry): boolean =>
    isRecord(cells) && '0' in cells && Object.keys(cells).every((row) => /^\d+$/.test(row));
  if (columns.length === 0 || !columns.every(isColumn)) return undefined;
  const byName = columns as readonly (readonly [string, Record<string, unknown>])[];
  const rows = new Set<string>();
  for (const [, cells] of byName) for (const [row] of entriesOf(cells, reserve)) rows.add(row);
  reserve(rows.size * (BYTES_PER_OBJECT + BYTES_PER_VALUE * columns.length));
  return [...rows].map((row) =>
    Object.fromEntries(byName.map(([name, cells]) => [name, cells[row] ?? null])),
  );
}

function entriesOf(record: object, reserve: Reserve): Entry[] {
  reserve(BYTES_PER_ENTRY * Object.keys(record).length);
  return Object.entries(record);
}

function toItem([key, value]: Entry, reserve: Reserve): object {
  reserve(BYTES_PER_ENTRY);
  if (!isRecord(value)) return { symbol: key, name: value };
  return 'symbol' in value && value.symbol !== key ? { key, ...value } : { symbol: key, ...value };
}

/** From the text, since an object would sort keys that are numbers and lose those that repeat. */
const readPairs = (text: string, reserve: Reserve): unknown[] =>
  Array.from(text.matchAll(PAIR), ([pair, key, value]) => {
    reserve(BYTES_PER_ENTRY + 2 * pair.length);
    return { symbol: JSON.parse(key), name: JSON.parse(value) };
  });

/** Whether the text has several lines, of which the first is a JSON value by itself. */
export function looksLikeJsonLines(text: string): boolean {
  const [, first = ''] = /^\s*(\S[^\r\n]*)[\r\n]\s*\S/.exec(text) ?? [];
  try {
    JSON.parse(first);
    return true;
  } catch {
    return false;
  }
}

/** `[Draft] Notes` starts a line of text, and no JSON. */
export const looksLikeJson = (text: string): boolean =>
  /^\s*(?:\{\s*["}]|\[\s*(?:[[{"\]]|[-\d.]+\s*,))/.test(text);

/** Parsing cannot be stopped halfway, so its need of memory is told from the text. */
function parsedSize(text: string): number {
  const count = (sign: string): number => {
    let found = 0;
    for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) found++;
    return found;
  };
  // Counting would only slow down a short text.
  if (text.length < SHORT_TEXT) return 4 * text.length;
  const [objects, keys] = [count('{'), count('":')];
  // An object with very many keys is a hash table, and shares none of them with others.
  const tables = keys > MAX_SHARED_KEYS * objects ? BYTES_PER_ENTRY * keys : 0;
  return (
    text.length + BYTES_PER_VALUE * count(',') + BYTES_PER_OBJECT * (objects + count('[')) + tables
  );
}

export function parseValue(text: string, firstLine: number, reserve: Reserve): unknown {
  reserve(parsedSize(text));
  try {
    return JSON.parse(text);
  } catch (cause) {
    const position = /position (\d+)/.exec(messageOf(cause))?.[1];
    const isPlaced = position !== undefined || !/[\r\n]/.test(text.trim());
    const line = firstLine + countLineEnds(text.slice(0, Number(position ?? 0)));
    throw invalidFile(
      `${isPlaced ? `Line ${line}` : 'It'} is not valid JSON. ${messageOf(cause).replace(' is not valid JSON', '').replace(/\s+/g, ' ')}.`,
      cause,
    );
  }
}
