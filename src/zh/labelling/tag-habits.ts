import { NumberReader } from '../../digits.js';
import { type LabelDictionary, readDictionary } from './sequence-model.js';
import type { WordRow } from './word-row.js';

export interface PackedTagHabits {
  /** The treebanks' words, by their habit. */
  readonly words: LabelDictionary;
  /** By character id, as numbers: the leaning of the words that it starts, and of those it ends. */
  readonly starts: string;
  readonly ends: string;
}

const LABEL_BITS = 7;

/** A word's habit is the set of labels that it often has, and the commonest of them. */
export const habitOf = (often: number, commonest: number): number =>
  (often << LABEL_BITS) | commonest;
export const commonestOf = (habit: number): number => habit & ((1 << LABEL_BITS) - 1);

/** A word that the treebanks lack has its kind in place of a label, counted from here. */
const FIRST_KIND = 32;

/** A leaning grades a share of verbs, of names and of modifiers, in this many bits each. */
export const GRADE_BITS = 2;

function readBytes(numbers: string): Uint8Array {
  const reader = new NumberReader(numbers);
  return new Uint8Array(numbers.length).map(() => reader.next());
}

/** How words and characters tend to be tagged, so that a rare one learns from all that are like it. */
export class TagHabits {
  /** By character id. */
  readonly starts: Uint8Array;
  readonly ends: Uint8Array;
  readonly #words: Map<number, number>;

  constructor(packed: PackedTagHabits, row: WordRow) {
    this.starts = readBytes(packed.starts);
    this.ends = readBytes(packed.ends);
    this.#words = readDictionary(packed.words, row);
  }

  of(row: WordRow, place: number): number {
    return this.#words.get(row.keys[place]) ?? FIRST_KIND + row.kinds[place];
  }
}
