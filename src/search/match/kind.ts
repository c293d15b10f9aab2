import type { Locale } from '../../text/locale.js';
import type { FieldText } from '../analysis/field-text.js';
import type { Need } from '../query/need.js';
import type { QueryWord } from '../query/query.js';
import type { SearchWord } from '../query/search-word.js';
import type { Grade, Split } from './grade.js';
import type { Lookups, Screen } from './lookups.js';

/** A kind of match, such as a prefix, a typo or pinyin. */
export interface Kind {
  /** Undefined for a word that cannot match in this way. */
  readonly bind: (word: SearchWord, need: Need) => Matcher | undefined;
  /** The least need at which it is taken. `USUAL` by default; above that, it is a last resort. */
  readonly when?: Need;
  /** For a locale's kind: sees the query as it was typed, before any word is bound, and may change its words. */
  readonly readQuery?: (words: readonly QueryWord[], text: string) => void;
  /** It matches by the locale's readings, and so takes the place of the plain way to. */
  readonly takesReadings?: true;
}

/** A kind of match for one query word in one field. */
export interface Matcher {
  /** Tells a finder where to look. It may name more items than match, but never fewer. */
  readonly propose: (lookups: Lookups) => void;
  /** How the judge checks the word in a text. Undefined if nothing in the text can match. */
  readonly check: (text: FieldText) => TermCheck | PlaceCheck | undefined;
  /** What every item passes that has the word as a row of atoms, by any kind of match. */
  readonly screen?: Screen;
}

/**
 * Which terms a check is asked about, by their sets of letters: those that lack at most so many of
 * the word's, those that have no others than the word's, or all. That rules out nearly every term.
 */
export type Letters = 0 | 1 | 2 | typeof OWN_LETTERS | typeof ANY_LETTERS;
export const ANY_LETTERS = 3;
export const OWN_LETTERS = -1;

/** For a match that one term settles. Of all such checks, a term gets the best grade. */
export interface TermCheck {
  readonly letters: Letters;
  /** The best grade that it gives. A term that has a better one is not asked about. */
  readonly best: Grade;
  readonly grade: (term: number) => Grade | undefined;
}

/** For a match that depends on a term's neighbours, in the item or in the query. */
export interface PlaceCheck {
  readonly letters: Letters;
  /** Keeps the matches that start here. False if none can start at this term, wherever it stands. */
  readonly read: (place: Place) => boolean;
  readonly grade?: undefined;
}

/** An entry of an item, at which a match may start. */
export interface Place {
  readonly term: number;
  /** Indexes into the entries: this one, the first of its value, and the end of its item. */
  readonly at: number;
  readonly valueStart: number;
  readonly to: number;
  /** The number of atoms before it in its value. */
  readonly position: number;
  /** How many of its tries the word has had in this item. A check that does the work of several adds them. */
  tried: number;
  /** Whether its value has these lower-case characters, symbols and all. */
  readonly holds: (piece: string) => boolean;
  /** Reports a match of the atoms at positions `start` to `end`. */
  keep(grade: Grade, start: number, end: number, split?: Split): void;
}

interface LocaleWithKinds extends Locale {
  /** @internal */
  readonly kinds?: readonly Kind[];
}

/** The kinds of match that a locale brings. */
export const ownKindsOf = (locale: Pick<Locale, 'code'>): readonly Kind[] =>
  (locale as LocaleWithKinds).kinds ?? [];

/** The locale with these kinds. They are a plain property, so a spread copy keeps them. */
export const withKinds = (locale: Locale, kinds: readonly Kind[]): Locale =>
  Object.freeze({
    ...locale,
    /** @internal */
    kinds: [...new Set(kinds)],
  });
