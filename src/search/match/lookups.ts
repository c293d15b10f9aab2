// The lookups that a kind of match can request from a finder. Sets of terms are flat pairs of
// half-open id ranges: [from, to, from, to, ...].
import type { Dictionary } from '../../trie/dictionary.js';
import type { FieldText } from '../analysis/field-text.js';
import type { Grade } from './grade.js';

/** Implemented by each finder. Each call names candidates and the best grade that they can get. */
export interface Lookups {
  /**
   * Looks up terms by a key. `gradeOf` returns the grade of each term. In a prefix lookup, it
   * selects the terms whose grade is `grade`.
   */
  key(grade: Grade, under: Under, key: readonly number[], gradeOf?: TermGrade): void;
  /** Looks up terms by searching the field's dictionary. */
  terms(grade: Grade, search: TermSearch): void;
  /** Looks up a row of consecutive atoms. */
  rows(grade: Grade, search: RowSearch): void;
}

/** What a key is compared with: a term, its start, a stem, a value's initials or their start. */
export type Under = 'word' | 'prefix' | 'form' | 'initials' | 'initials prefix';

export type TermGrade = (text: FieldText, term: number) => Grade;

/** A search that only runs if better grades have not filled the results. */
interface LazySearch {
  /** The estimated work in postings, divided by the square root of the number of terms. */
  readonly cost: number;
  /** Describes the matches for a finder that has no dictionary, but can search by patterns. */
  readonly outline?: () => Outline;
}

/** Patterns that fit the keys of all matches. They may also fit keys that do not match. */
export interface Outline {
  /** What a shape describes: a whole term, its start, a later part, or the start of a row. */
  readonly extent: 'word' | 'start' | 'inside' | 'row';
  readonly shapes: readonly Shape[];
}

export interface Shape {
  /** For each position, the characters that are allowed there, in order. */
  readonly characters: readonly (readonly number[])[];
  /** Whether more characters may follow the shape. */
  readonly isOpen: boolean;
}

export interface TermSearch extends LazySearch {
  readonly find: (dictionary: Dictionary) => readonly number[];
  /** A substring of all matching terms, for a finder that can search for substrings. */
  readonly needle?: readonly number[];
  /** Returns a term's own, lower grade, for a search whose terms differ in their `slips`. */
  readonly gradeOf?: (words: Pick<FieldText, 'keys'>, term: number) => Grade | undefined;
}

export interface RowSearch extends LazySearch {
  /** For a finder that has postings of single terms. */
  readonly find: (index: RowIndex) => Candidates;
  /** For a finder that stores consecutive atoms as one string. Without this, it has to guess. */
  readonly starts?: () => readonly RowStart[];
  /** Narrows that guess: the row starts with at least this many of the word's first letters. */
  readonly keeps?: number;
}

/** The text that starts a row, in the atoms' keys, their readings or the readings' initials. */
export type RowStart = readonly [of: 'keys' | 'readings' | 'reading initials', text: string];

/** Computes 32 bits for an item, enough to reject most candidates without reading them. */
export type Summary = (text: FieldText) => (item: number) => number;

/** An item passes if its summary shares a bit with every mask, except for at most `spare` masks. */
export interface Screen {
  readonly summary: Summary;
  readonly masks: readonly number[];
  readonly spare?: number;
}

/** Every item that matches contains one of the terms, and passes the screen. */
export interface Candidates {
  readonly terms: readonly number[];
  /** False disables the matchers' screens, for a row that spells other text than the query word. */
  readonly screen?: Screen | false;
}

/**
 * Calls `onPiece` for each piece of a word that can start at `offset`, with the piece's end and its
 * terms. `onPiece` returns whether the word can be completed with that piece.
 */
export type Pieces = (offset: number, onPiece: (end: number, terms: number[]) => boolean) => void;

/** Restricts which rows of atoms count as spelling a word. */
export interface Spelling {
  /** The word may end inside the last atom. */
  readonly mayGoOn?: boolean;
  /** The place flags that are forbidden on the first atom, and on a whole last atom. */
  readonly notFirst?: number;
  readonly notLast?: number;
  /** Returns the terms that may replace the rest of the word from `offset` on. */
  readonly ends?: (text: FieldText, offset: number) => number[];
}

export interface RowIndex {
  readonly words: Dictionary;
  /** For each term, the `letterBit` of the first character of every atom that follows it. */
  readonly followers: Int32Array;
  /** The readings of characters. `termsOfReadings` maps a range of them to their terms. */
  readonly readings: Dictionary;
  termsOfReadings(from: number, to: number): number[];
  /** Returns the terms of the rarest piece in each way to split a word of this length. */
  cover(length: number, pieces: Pieces): number[];
  /** Returns terms such that an item contains one if a row of several atoms spells the word. */
  spelling(word: readonly number[], spelling: Spelling): number[];
}
