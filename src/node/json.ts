import { describe, isRecord } from '../validate.js';
import { splitLines } from './decode.js';
import { invalidFile, messageOf } from './errors.js';
import type { ReadOptions } from './list.js';

const MAX_NESTING = 4;
const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const PAIR = new RegExp(String.raw`(${STRING})\s*:\s*(${STRING}|[^,}]+)`, 'g');

const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;

/** An array of items, alone or under one key; or an object from each symbol to a name or an item. */
export function parseJson(text: string, { onNotice }: ReadOptions): unknown[] {
  const value = parseValue(text, 1);
  if (Array.isArray(value)) return value;
  if (!isRecord(value)) throw invalidFile('The JSON is one value, and not a list of items.');
  const values = Object.values(value);
  if (values.every(isScalar)) return readPairs(text);

  const lists = findLists(value, '', 0);
  const isByKey = values.every(isRecord) && lists.length !== 1;
  if (isByKey) return Object.entries(value).map(([key, item]) => withKey(key, item as object));
  // Beside a list of items there may be an empty one, or one of their columns' names.
  const filled = lists.filter(([, list]) => list.length > 0);
  const choices = [filled.filter(([, list]) => list.some(isRecord)), filled, lists];
  const [[path, list] = [], other] = choices.find(({ length }) => length > 0) ?? [];
  if (!list || other) {
    const found = list ? `lists under ${describe(path)} and ${describe(other[0])}` : 'no list';
    throw invalidFile(
      `The JSON has ${found}. Give one array of items, or an object from symbol to name.`,
    );
  }
  if (filled.length > 1) onNotice?.(`Only the list under ${describe(path)} is read.`);
  return list;
}

function findLists(
  object: object,
  prefix: string,
  depth: number,
): [path: string, list: unknown[]][] {
  return Object.entries(object).flatMap(([key, value]): [string, unknown[]][] => {
    if (Array.isArray(value)) return [[prefix + key, value]];
    return isRecord(value) && depth < MAX_NESTING
      ? findLists(value, `${prefix}${key}.`, depth + 1)
      : [];
  });
}

/** From the text, since an object would sort keys that are numbers and lose those that repeat. */
const readPairs = (text: string): unknown[] =>
  Array.from(text.matchAll(PAIR), ([, key, value]) => ({
    symbol: JSON.parse(key),
    name: JSON.parse(value),
  }));

const withKey = (key: string, item: object): object =>
  'symbol' in item
    ? { ...(item.symbol === key ? {} : { key }), ...item }
    : { symbol: key, ...item };

export function parseJsonLines(text: string): unknown[] {
  return splitLines(text).flatMap((line, at) =>
    line.trim() === '' ? [] : [parseValue(line, at + 1)],
  );
}

/** Whether the text has several lines, of which the first is a JSON value by itself. */
export function looksLikeJsonLines(text: string): boolean {
  const [, first = ''] = /^\s*([^\r\n]+)[\r\n]\s*\S/.exec(text) ?? [];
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
      `${isPlaced ? `Line ${line}` : 'It'} is not valid JSON. ${messageOf(cause)}.`,
      cause,
    );
  }
}
