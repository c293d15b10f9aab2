import type { Keys } from '../../trie/keys.js';
import type { FieldSchema, Texts } from '../field.js';
import type { Column } from '../table.js';

/**
 * One field of a list of items, cut into terms. It is all that the judge reads. A term is a key
 * written one way, so `cafe` and `café` are two terms with one key.
 */
export interface FieldText {
  readonly field: FieldSchema;
  /** By item. */
  readonly texts: Column<Texts>;
  /** By term. */
  readonly keys: Keys;
  /** By term; empty where the spelling is the key. */
  readonly spellings: readonly string[];
  /** By term: its place flags. An atom inside a word is another term than it is alone. */
  readonly places: ArrayLike<number>;
  /** By term: how a character is typed in Latin letters. Empty in a field without readings. */
  readonly readings: readonly (readonly string[])[];
  /** Each item's entries end to end, and by item where they start. */
  readonly entries: Int32Array;
  readonly entryStarts: Int32Array;
  /** The terms that have this key, or that have it as a stem or a further form. */
  termsWith(what: 'key' | 'form', key: string): readonly number[];
}

/** Values longer than this tie on length. */
export const MAX_RANKED_LENGTH = 0xffff;

/** An item's text in this field; of an array, the element at `index`. */
export function valueAt({ texts }: FieldText, item: number, index: number): string {
  const own = texts.at(item) as Texts;
  return typeof own === 'string' ? own : (own[index] ?? '');
}

/** The length of an item's text, as the ranking by relevance takes it. */
export const countEntries = ({ entryStarts }: FieldText, item: number): number =>
  entryStarts[item + 1] - entryStarts[item];

let lastValue = '';
/** By piece: whether the last value has it. */
const held = new Map<string, boolean>();
const MAX_PIECES = 256;

/** Whether a value has these very characters, in any case. It is asked again for each match in it. */
export function holds(text: FieldText, item: number, index: number, piece: string): boolean {
  const value = valueAt(text, item, index);
  if (value !== lastValue || held.size > MAX_PIECES) held.clear();
  lastValue = value;
  if (!held.has(piece)) held.set(piece, value.toLowerCase().includes(piece));
  return held.get(piece) as boolean;
}
