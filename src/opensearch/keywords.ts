// An item's values as keywords, which OpenSearch compares by their bytes in UTF-8.
import { createHash } from 'node:crypto';
import { sortableOf } from '../search/page/values.js';
import type { Locale } from '../text/locale.js';
import { isRecord, isString } from '../validate.js';
import { collationKeyOf } from './collation.js';

/** Text is put in order by this many code units, which keeps a keyword far below the limit on a term. */
const MAX_TEXT = 256;

// A keyword's first letter keeps the types apart.
const JSON_VALUE = 'j';
const OBJECT = 'o';
const TEXT = 's';
/** The keywords of all strings, and no others, lie in this range. */
export const ALL_TEXT = { gte: TEXT, lt: 't' };

/**
 * JavaScript orders strings by code units, and allows half a surrogate pair. Moving each unit from
 * the surrogates on to a code point of its own keeps that order in UTF-8, and loses nothing.
 */
const SHIFT = 0x10000;
const shifted = (text: string): string =>
  text.replace(/[\ud800-\uffff]/g, (unit) => String.fromCodePoint(unit.charCodeAt(0) + SHIFT));
const unshifted = (text: string): string =>
  text.replace(/[^\0-\uffff]/gu, (one) =>
    String.fromCharCode((one.codePointAt(0) as number) - SHIFT),
  );

/** The same for equal values and no others, but that all objects share one. */
export function keywordOf(value: unknown): string {
  if (!isString(value)) return isRecord(value) ? OBJECT : JSON_VALUE + String(value);
  const digest =
    value.length > MAX_TEXT ? createHash('sha256').update(value, 'utf16le').digest('base64') : '';
  return TEXT + shifted(value.slice(0, MAX_TEXT)) + digest;
}

/** Undefined for an object or a long text, which only the item has in full. */
export function valueOfKeyword(keyword: string): unknown {
  if (keyword === OBJECT) return undefined;
  const text = unshifted(keyword.slice(1));
  if (keyword.startsWith(JSON_VALUE)) return JSON.parse(text);
  return text.length > MAX_TEXT ? undefined : text;
}

const bits = new DataView(new ArrayBuffer(8));

/** Numbers come before text. Undefined for a value that is sorted as a missing one. */
export function sortKeywordOf(value: unknown, locale: Locale): string | undefined {
  const sortable = isRecord(value) ? null : sortableOf(value);
  if (sortable === null) return undefined;
  if (isString(sortable))
    return TEXT + shifted(collationKeyOf(sortable.slice(0, MAX_TEXT), locale));
  // The bits of a double rise with its size, so those of a negative one are turned over.
  bits.setFloat64(0, Math.abs(sortable));
  const size = bits.getBigUint64(0);
  return (2n ** 63n + (sortable < 0 ? -size : size)).toString(16).padStart(16, '0');
}
