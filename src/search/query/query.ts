// Defines a parsed query and its words.
import { type RunKind, SPACED_RUN } from '../../text/scan.js';
import type { Need } from './need.js';

export interface QueryWord {
  readonly text: string;
  readonly kind: RunKind;
  /** The lower-case word with the symbols around it, as in `#design`. Empty if it has none. */
  readonly marked: string;
  /** The word must match without tolerance, for example because it was in quotes. */
  readonly literal: boolean;
  /** Text without spaces follows directly, so this may be the end of a word, like 24 in `24年报`. */
  readonly leadsRun: boolean;
  /** The query contains a slash, so the word may name a folder as well as a file. */
  readonly isInPath: boolean;
  /** How many positions the judge tries in one field of an item before it skips repeated terms. */
  readonly tries: number;
  /** The word improves an item's rank but is not required, like a stopword among other words. */
  optional: boolean;
  /** The word ends the query, so it may be unfinished. */
  last: boolean;
  /**
   * Some item contains this word in some form, so it needs no last resort. The first search by the
   * rules does not compute this.
   */
  readonly isKnown: boolean;
  /** Extra coverage for a word that fewer items contain than the other words. */
  readonly bonus: number;
  /** The word's weight when ranking by relevance. Defaults to 0 for a stopword and 1 otherwise. */
  share: number | undefined;
  /** The word rejects loose matches, because the index contains a good match. */
  readonly isStrict: boolean;
  /** Overrides the search's need for this word. */
  readonly need: Need | undefined;
  /**
   * The inverse document frequency, used when ranking by relevance. A part of a word gets only a
   * share of it, and a stopword gets 0.
   */
  readonly rarity: number;
  /** For a part of a word, the index of the whole word in the query. */
  readonly whole: number | undefined;
}

/**
 * Creates a word, or a modified copy of one. A spread would give each copy its own hidden class in
 * V8, which slows down all code that reads words.
 */
export const wordWith = (word: Partial<QueryWord>, changes?: Partial<QueryWord>): QueryWord =>
  Object.assign(
    {
      text: '',
      kind: SPACED_RUN,
      marked: '',
      literal: false,
      leadsRun: false,
      isInPath: false,
      optional: false,
      last: false,
      isKnown: false,
      isStrict: false,
      bonus: 0,
      tries: 0,
      // -0 makes this a float from the start. A later change of type would discard optimized code.
      rarity: -0,
      share: undefined,
      need: undefined,
      whole: undefined,
    },
    word,
    changes,
  );

export interface Query {
  /** The words that are used for ranking. */
  readonly words: readonly QueryWord[];
  /** The phrases that a hit must contain, and those that it must not contain. */
  readonly required: readonly (readonly QueryWord[])[];
  readonly excluded: readonly (readonly QueryWord[])[];
}

/** Every word adds to the cost of a search, and this many are enough to distinguish items. */
export const MAX_RANKED_WORDS = 64;

export const countNeeded = (words: readonly QueryWord[]): number =>
  words.reduce((count, { optional }) => count + Number(!optional), 0);

/** Returns whether any item matches all of the words. */
export type Finds = (words: readonly QueryWord[]) => boolean;
