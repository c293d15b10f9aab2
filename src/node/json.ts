import { isRecord } from '../validate.js';
import { invalidFile, messageOf, splitLines } from './decode.js';

/** An array of items, alone or under one key of an object. */
export function parseJson(text: string): unknown[] {
  const value = parseValue(text, 'The file');
  const lists = (isRecord(value) ? Object.values(value) : [value]).filter(Array.isArray);
  if (lists.length === 1) return lists[0];
  throw invalidFile('The JSON must be an array of items, or an object with exactly one array.');
}

export function parseJsonLines(text: string): unknown[] {
  return splitLines(text).flatMap((line, at) =>
    line.trim() === '' ? [] : [parseValue(line, `Line ${at + 1}`)],
  );
}

/** Whether the text has several lines, of which the first is a JSON value by itself. */
export function looksLikeJsonLines(text: string): boolean {
  const [first, ...rest] = splitLines(text.trim());
  try {
    JSON.parse(first);
    return rest.length > 0;
  } catch {
    return false;
  }
}

function parseValue(text: string, where: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw invalidFile(`${where} is not valid JSON. ${messageOf(cause)}.`, cause);
  }
}
