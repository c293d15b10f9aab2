import type { Range } from '../../text/scan.js';
import type { FieldText } from '../analysis/field-text.js';
import type { SearchWord } from '../query/search-word.js';
import type { MatchKind } from '../types.js';

/** Gives the characters of `value` that a match covers. `atoms` are the value's, by position. */
export type Mark = (match: Match, value: string, atoms: readonly Range[]) => Range[];

/** One way for a word to match. */
export interface Grade {
  readonly kind: MatchKind;
  /** From 1 to 100: what it is worth before the field's weight. */
  readonly quality: number;
  readonly mark: Mark;
  /**
   * For a word of at most this many letters the match is weak: it may be chance, so it ranks an
   * item but puts out no item that lacks the word.
   */
  readonly weakUpTo: number;
  /** For a word that may be misspelt: how unlikely that is. It settles ties of quality. */
  readonly slips: number;
}

/** For a grade that is weak at any length, and so poor that the last resorts are still tried. */
export const POOR = 64;

/** A match of this quality or more is the word itself, in some form. */
export const GOOD = 80;

/** Every grade is made here, so that all have one hidden class. For that, `slips` is always a float. */
export const grade = (
  kind: MatchKind,
  quality: number,
  mark: Mark,
  weakUpTo = 0,
  slips = -0,
): Grade => ({
  kind,
  quality,
  mark,
  weakUpTo,
  slips,
});

/** The best loose matches are initials, and of those that may be chance, letters inside a word. */
const MAX_LOOSE = 50;
const MAX_LOOSE_IF_WEAK = 56;

/** Whether a word takes a match of this grade. */
export const takes = ({ typed }: SearchWord, { quality, weakUpTo }: Grade): boolean =>
  !typed.isStrict || quality > (weakUpTo > 0 ? MAX_LOOSE_IF_WEAK : MAX_LOOSE);

/** A folder's name counts for less than a file's: its word less than a prefix, its prefix more than an infix. */
export const inFolder = (own: Grade): Grade =>
  grade(own.kind, Math.round(own.quality * 0.79), own.mark, own.weakUpTo, own.slips);

/** More than the order of the fields takes off a level, while all slips stay below a point of quality. */
const SLIP_LEVEL = 2048;

/** What a grade is worth in the word's field. */
export const levelOf = ({ quality, slips }: Grade, { field }: SearchWord): number =>
  Math.round(quality * field.scale - slips * SLIP_LEVEL);

/** Neighbouring query words that share one match: a half-open range of them, and their letters. */
export interface Split {
  readonly first: number;
  readonly end: number;
  readonly codes: readonly number[];
}

/** One place in an item where a query's word matches. */
export interface Match {
  readonly word: SearchWord;
  readonly text: FieldText;
  readonly grade: Grade;
  /** The grade's quality times the field's weight. */
  readonly level: number;
  /** The term that matched; the first of them where atoms were joined. */
  readonly term: number;
  /** Which element of an array; 0 for a single value. */
  readonly value: number;
  /** A half-open range of atom positions. */
  readonly start: number;
  readonly end: number;
  readonly split: Split | undefined;
}
