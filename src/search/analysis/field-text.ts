// Defines the analysed text of a field, and helpers that read its values.
import type { Keys } from '../../trie/keys.js';
import type { FieldSchema, Texts } from '../field.js';
import type { Column } from '../table.js';

/**
 * One field of a list of items, split into terms. The judge reads nothing else. A term is one
 * spelling of a key, so `cafe` and `café` are two terms with the same key.
 */
export interface FieldText {
  readonly field: FieldSchema;
  /** The original text of each item. */
  readonly texts: Column<Texts>;
  /** The key of each term. */
  readonly keys: Keys;
  /** The spelling of each term, or an empty string if it equals the key. */
  readonly spellings: readonly string[];
  /** The place flags of each term. An atom inside a word and the same atom alone are two terms. */
  readonly places: ArrayLike<number>;
  /** For each term, the ways to type it in Latin letters. Empty in a field without readings. */
  readonly readings: readonly (readonly string[])[];
  /** The entries of all items in one array, and the index at which each item starts. */
  readonly entries: Int32Array;
  readonly entryStarts: Int32Array;
  /** Returns the terms that have this key, or that have it as a stem or another form. */
  termsWith(what: 'key' | 'form', key: string): readonly number[];
}

/** Values longer than this tie on length. */
export const MAX_RANKED_LENGTH = 0xffff;

/** Returns an item's text in this field. For an array, returns the element at `index`. */
export function valueAt({ texts }: FieldText, item: number, index: number): string {
  const own = texts.at(item) as Texts;
  return typeof own === 'string' ? own : (own[index] ?? '');
}

/** Returns the length of an item's text in entries, which is what BM25 uses. */
export const countEntries = ({ entryStarts }: FieldText, item: number): number =>
  entryStarts[item + 1] - entryStarts[item];

let lastValue = '';
/** Caches whether `lastValue` contains each piece. */
const held = new Map<string, boolean>();
const MAX_PIECES = 256;

/**
 * Returns whether a value contains the lower-case `piece`, ignoring the value's case. The result is
 * cached, because the question is repeated for each match in the value.
 */
export function holds(text: FieldText, item: number, index: number, piece: string): boolean {
  const value = valueAt(text, item, index);
  if (value !== lastValue || held.size > MAX_PIECES) held.clear();
  lastValue = value;
  if (!held.has(piece)) held.set(piece, value.toLowerCase().includes(piece));
  return held.get(piece) as boolean;
}
