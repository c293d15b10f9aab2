// Defines grades, which say what a match is worth, and the record of a single match.
import type { Range } from '../../text/scan.js';
import type { FieldText } from '../analysis/field-text.js';
import type { SearchWord } from '../query/search-word.js';
import type { MatchKind } from '../types.js';

/** Returns the ranges of `value` to highlight. `atoms` has the range of each atom of the value. */
export type Mark = (match: Match, value: string, atoms: readonly Range[]) => Range[];

/** One way for a word to match. */
export interface Grade {
  readonly kind: MatchKind;
  /** The worth of the match from 1 to 100, before the field's weight is applied. */
  readonly quality: number;
  readonly mark: Mark;
  /**
   * The match is weak for a word of at most this many letters. A weak match may be accidental, so
   * it ranks an item but does not exclude the items that lack the word.
   */
  readonly weakUpTo: number;
  /** For a misspelling, its weighted edit distance. The lower cost wins a tie in quality. */
  readonly slips: number;
}

/** As `weakUpTo`, makes a grade weak at any length and lets the last resorts still run. */
export const POOR = 64;

/** A match of this quality or more is the word itself, in some form. */
export const GOOD = 80;

/**
 * Creates a grade. Using this function everywhere gives all grades one hidden class in V8. `slips`
 * defaults to -0 so that it is always stored as a float.
 */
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

/** The highest qualities of a loose match: initials, or an infix if the grade can be weak. */
export const MAX_LOOSE = 50;
const MAX_LOOSE_IF_WEAK = 56;

/** Returns whether a word accepts a match of this grade. A strict word rejects loose matches. */
export const takes = ({ typed }: SearchWord, { quality, weakUpTo }: Grade): boolean =>
  !typed.isStrict || quality > (weakUpTo > 0 ? MAX_LOOSE_IF_WEAK : MAX_LOOSE);

/**
 * Lowers a grade for a match in a folder name. A whole word there ranks below a prefix of a file
 * name, and a prefix there ranks above an infix.
 */
export const inFolder = (own: Grade): Grade =>
  grade(own.kind, Math.round(own.quality * 0.79), own.mark, own.weakUpTo, own.slips);

/**
 * The level that one unit of `slips` costs. It outweighs the order of the fields, but all slips
 * together cost less than one point of quality.
 */
const SLIP_LEVEL = 2048;

/** Returns a grade's level, which is its quality weighted by the word's field. */
export const levelOf = ({ quality, slips }: Grade, { field }: SearchWord): number =>
  Math.round(quality * field.scale - slips * SLIP_LEVEL);

/** Adjacent query words that match as one: their half-open index range and joined letters. */
export interface Split {
  readonly first: number;
  readonly end: number;
  readonly codes: readonly number[];
}

/** One match of a query word in an item. */
export interface Match {
  readonly word: SearchWord;
  readonly text: FieldText;
  readonly grade: Grade;
  /** The grade's quality times the field's weight. The judge lowers it for a missing symbol. */
  level: number;
  /** The term that matched. For joined atoms, this is the first term. */
  readonly term: number;
  /** The index of the array element that matched, or 0 for a single value. */
  readonly value: number;
  /** A half-open range of atom positions. */
  readonly start: number;
  readonly end: number;
  readonly split: Split | undefined;
}
