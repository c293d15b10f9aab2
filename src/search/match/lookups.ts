// What a kind of match may ask of a finder. Terms come as flat pairs of id ranges.
import type { Dictionary } from '../../trie/dictionary.js';
import type { FieldText } from '../analysis/field-text.js';
import type { Grade } from './grade.js';

/** Takes the places where one word's matches lie, each with the best grade that it can give. */
export interface Lookups {
  /** Terms that are known by a key. `gradeOf` tells each word's own grade, or which terms of a prefix get this one. */
  key(grade: Grade, under: Under, key: readonly number[], gradeOf?: TermGrade): void;
  /** Terms that take a search of the field's words. */
  terms(grade: Grade, search: TermSearch): void;
  /** Several atoms in a row. */
  rows(grade: Grade, search: RowSearch): void;
}

/** The key is a term's own, the start of a longer one, a stem, or a value's initials or their start. */
export type Under = 'word' | 'prefix' | 'form' | 'initials' | 'initials prefix';

export type TermGrade = (text: FieldText, term: number) => Grade;

/** A search runs only if the better grades have not filled the list. */
interface LazySearch {
  /** Its work, in postings read per square root of the number of terms. */
  readonly cost: number;
  /** For a finder that has no dictionary to walk, but can search by patterns. */
  readonly outline?: () => Outline;
}

/** What the keys of all matches look like, and of some that are none. */
export interface Outline {
  /** Whether a shape is all of a term, its start, a stretch after that, or the start of a row of atoms. */
  readonly extent: 'word' | 'start' | 'inside' | 'row';
  readonly shapes: readonly Shape[];
}

export interface Shape {
  /** By place: the characters that may stand there, in order. */
  readonly characters: readonly (readonly number[])[];
  /** It is only the start of what matches. */
  readonly isOpen: boolean;
}

export interface TermSearch extends LazySearch {
  readonly find: (dictionary: Dictionary) => readonly number[];
  /** Letters that all of those terms hold, for a finder that can look for them as text. */
  readonly needle?: readonly number[];
  /** Where their slips set them apart: each term's own grade, which is below that of the search. */
  readonly gradeOf?: (words: Pick<FieldText, 'keys'>, term: number) => Grade | undefined;
}

export interface RowSearch extends LazySearch {
  /** For a finder that has postings of single terms. */
  readonly find: (index: RowIndex) => Candidates;
  /** For a finder that stores rows of atoms run together. Without it, such a finder has to guess. */
  readonly starts?: () => readonly RowStart[];
  /** Narrows that guess: the row starts with at least this many of the word's letters. */
  readonly keeps?: number;
}

/** How a row starts: in its atoms' keys, in their readings, or in the first letters of those. */
export type RowStart = readonly [of: 'keys' | 'readings' | 'reading initials', text: string];

/** Gives 32 bits for an item, by which most candidates can be turned away unread. */
export type Summary = (text: FieldText) => (item: number) => number;

/** An item passes if its summary shares a bit with each of the masks, but for `spare` of them. */
export interface Screen {
  readonly summary: Summary;
  readonly masks: readonly number[];
  readonly spare?: number;
}

/** Every item that matches has one of the terms, and passes the screen. */
export interface Candidates {
  readonly terms: readonly number[];
  /** False for a row that is not the word's own, which no kind's screen for that may sift. */
  readonly screen?: Screen | false;
}

/**
 * Reports each piece that a word can go on with at an offset: its end, and the terms for it. It
 * gets back whether the word can be finished that way.
 */
export type Pieces = (offset: number, onPiece: (end: number, terms: number[]) => boolean) => void;

/** Which rows of atoms may spell a word. */
export interface Spelling {
  /** The word may end inside the last atom. */
  readonly mayGoOn?: boolean;
  /** Place flags that the first atom, and a last one that is whole, must not have. */
  readonly notFirst?: number;
  readonly notLast?: number;
  /** The terms that may stand for the word's end from an offset on, in place of its letters. */
  readonly ends?: (text: FieldText, offset: number) => number[];
}

export interface RowIndex {
  readonly words: Dictionary;
  /** By term: the `letterBit` of the first character of each atom that ever follows it. */
  readonly followers: Int32Array;
  /** The readings of characters, and the terms that a range of those belongs to. */
  readonly readings: Dictionary;
  termsOfReadings(from: number, to: number): number[];
  /** Of each row of pieces that makes up a word of this length, the terms of the rarest piece. */
  cover(length: number, pieces: Pieces): number[];
  /** Terms of which each item has one, if two or more of its atoms in a row spell the word. */
  spelling(word: readonly number[], spelling: Spelling): number[];
}
