import { describe, isRecord } from '../validate.js';
import { invalidFile, messageOf } from './errors.js';
import { splitLines } from './lines.js';
import type { ReadOptions } from './list.js';

const MAX_NESTING = 4;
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
export function parseJson(text: string, { onNotice }: ReadOptions): unknown[] {
  let value = parseValue(text, 1);
  if (isScalar(value)) throw invalidFile('The JSON is one value, and not a list of items.');
  if (isRecord(value) && Object.values(value).every(isScalar)) return readPairs(text);

  for (let depth = 0; isRecord(value); depth++) {
    const entries = Object.entries(value);
    const inner = depth < MAX_NESTING ? findWrapped(entries) : undefined;
    if (!inner) return readColumns(entries) ?? entries.map(toItem);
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
function readColumns(columns: readonly Entry[]): unknown[] | undefined {
  const isColumn = ([, cells]: Entry): boolean =>
    isRecord(cells) && '0' in cells && Object.keys(cells).every((row) => /^\d+$/.test(row));
  if (columns.length === 0 || !columns.every(isColumn)) return undefined;
  const byName = columns as readonly (readonly [string, Record<string, unknown>])[];
  const rows = new Set(byName.flatMap(([, cells]) => Object.keys(cells)));
  return [...rows].map((row) =>
    Object.fromEntries(byName.map(([name, cells]) => [name, cells[row] ?? null])),
  );
}

function toItem([key, value]: Entry): object {
  if (!isRecord(value)) return { symbol: key, name: value };
  return 'symbol' in value && value.symbol !== key ? { key, ...value } : { symbol: key, ...value };
}

/** From the text, since an object would sort keys that are numbers and lose those that repeat. */
const readPairs = (text: string): unknown[] =>
  Array.from(text.matchAll(PAIR), ([, key, value]) => ({
    symbol: JSON.parse(key),
    name: JSON.parse(value),
  }));

export function parseJsonLines(text: string): unknown[] {
  return splitLines(text).flatMap((line, at) =>
    line.trim() === '' ? [] : [parseValue(line, at + 1)],
  );
}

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

function parseValue(text: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const position = /position (\d+)/.exec(messageOf(cause))?.[1];
    const isPlaced = position !== undefined || !/[\r\n]/.test(text.trim());
    const line = firstLine + splitLines(text.slice(0, Number(position ?? 0))).length - 1;
    throw invalidFile(
      `${isPlaced ? `Line ${line}` : 'It'} is not valid JSON. ${messageOf(cause).replace(' is not valid JSON', '')}.`,
      cause,
    );
  }
}
