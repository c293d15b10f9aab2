// The interfaces that a kind of match implements. CONTRIBUTING.md explains how to add a kind.
import type { Locale } from '../../text/locale.js';
import type { FieldText } from '../analysis/field-text.js';
import type { Need } from '../query/need.js';
import type { QueryWord } from '../query/query.js';
import type { SearchWord } from '../query/search-word.js';
import type { Grade, Split } from './grade.js';
import type { Lookups, Screen } from './lookups.js';

/** A kind of match, such as a prefix, a typo or pinyin. */
export interface Kind {
  /** Returns a matcher for the word, or undefined if the word cannot match in this way. */
  readonly bind: (word: SearchWord, need: Need) => Matcher | undefined;
  /** The lowest need that enables the kind. Defaults to `USUAL`. Higher makes it a last resort. */
  readonly when?: Need;
  /** For a locale's kind. Receives the typed query before binding, and may change its words. */
  readonly readQuery?: (words: readonly QueryWord[], text: string) => void;
  /** The kind matches by the locale's readings, and replaces the default way of matching them. */
  readonly takesReadings?: true;
}

/** A kind of match, bound to one query word in one field. */
export interface Matcher {
  /** Tells a finder where to look. It may find extra items, but must never miss a match. */
  readonly propose: (lookups: Lookups) => void;
  /** Returns the check that the judge runs on a text, or undefined if nothing in it can match. */
  readonly check: (text: FieldText) => TermCheck | PlaceCheck | undefined;
  /** A filter that every item passes if it matches the word as a row of atoms, by any kind. */
  readonly screen?: Screen;
}

/**
 * Selects the terms to check by their sets of letters, which rules out nearly all terms. A number
 * is how many of the word's letters a term may lack. `OWN_LETTERS` selects the terms that only use
 * the word's letters, and `ANY_LETTERS` selects all terms.
 */
export type Letters = 0 | 1 | 2 | typeof OWN_LETTERS | typeof ANY_LETTERS;
export const ANY_LETTERS = 3;
export const OWN_LETTERS = -1;

/** Checks a match that depends on one term. A term gets the best grade from all such checks. */
export interface TermCheck {
  readonly letters: Letters;
  /** The best grade that this check returns. It is skipped for terms that have one as good. */
  readonly best: Grade;
  readonly grade: (term: number) => Grade | undefined;
}

/** Checks a match that depends on neighbouring words, in the item or in the query. */
export interface PlaceCheck {
  readonly letters: Letters;
  /**
   * Calls `place.keep` for each match that starts here. Returns false if no match can start at this
   * term in any position.
   */
  readonly read: (place: Place) => boolean;
  readonly grade?: undefined;
}

/** An entry of an item, at which a match may start. */
export interface Place {
  readonly term: number;
  /** Indexes into the entries: this entry, the start of its value, and the end of its item. */
  readonly at: number;
  readonly valueStart: number;
  readonly to: number;
  /** The number of atoms before this entry in its value. */
  readonly position: number;
  /** How many tries the word has used in this item. An expensive check adds to this number. */
  tried: number;
  /** Returns whether the value contains this lower-case text, including any symbols. */
  readonly holds: (piece: string) => boolean;
  /** Reports a match of the atoms at positions `start` to `end`. */
  keep(grade: Grade, start: number, end: number, split?: Split): void;
}

interface LocaleWithKinds extends Locale {
  /** @internal */
  readonly kinds?: readonly Kind[];
}

/** Returns the kinds of match that a locale adds. */
export const ownKindsOf = (locale: Pick<Locale, 'code'>): readonly Kind[] =>
  (locale as LocaleWithKinds).kinds ?? [];

/** Copies the locale and sets its kinds. They are a plain property, so a spread keeps them. */
export const withKinds = (locale: Locale, kinds: readonly Kind[]): Locale =>
  Object.freeze({
    ...locale,
    /** @internal */
    kinds: [...new Set(kinds)],
  });
