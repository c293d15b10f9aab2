import { type RunKind, SPACED_RUN } from '../../text/scan.js';
import type { Need } from './need.js';

export interface QueryWord {
  readonly text: string;
  readonly kind: RunKind;
  /** In lower case with the symbols that were typed around it, as in `#design`; empty if there are none. */
  readonly marked: string;
  /** In quotes, and so matched without tolerance. */
  readonly literal: boolean;
  /** Text without spaces follows at once, so it may be the end of a word: `24年报`. */
  readonly leadsRun: boolean;
  /** The query has a slash, so it may name a folder as well as a file. */
  readonly isInPath: boolean;
  /** At how many places of one item's field it is tried, before the judge passes over repeated terms. */
  readonly tries: number;
  /** It helps an item that has it and never excludes one: a stopword beside other words. */
  optional: boolean;
  /** The query ends with it, so it may be unfinished. */
  last: boolean;
  /** Some item has this word in some form, so it needs no last resort. A first search by the rules does not ask. */
  readonly isKnown: boolean;
  /** What it counts for beyond another word, because fewer items have it. */
  readonly bonus: number;
  /** By relevance, how much of a word it counts for. By default a stopword counts for none, and another word for one. */
  share: number | undefined;
  /** It takes no loose match, since the index has a good one. */
  readonly isStrict: boolean;
  /** Takes the place of the search's need. */
  readonly need: Need | undefined;
  /** By relevance, its inverse document frequency. A part has only a share of that, and a stopword none. */
  readonly rarity: number;
  /** For a part of a word: the index of the word that it is cut from. */
  readonly whole: number | undefined;
}

/** Makes a word, or a changed copy of one. A spread would give each copy its own hidden class, and slow all that reads it. */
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
      // As a float from the start, since a change of its type would discard optimized code.
      rarity: -0,
      share: undefined,
      need: undefined,
      whole: undefined,
    },
    word,
    changes,
  );

export interface Query {
  /** The words that rank. */
  readonly words: readonly QueryWord[];
  /** Phrases that a hit must have, and must not have. */
  readonly required: readonly (readonly QueryWord[])[];
  readonly excluded: readonly (readonly QueryWord[])[];
}

/** Every word multiplies the cost of a search, and this many tell any two items apart. */
export const MAX_RANKED_WORDS = 64;

export const countNeeded = (words: readonly QueryWord[]): number =>
  words.reduce((count, { optional }) => count + Number(!optional), 0);

/** Tells whether any item matches all of the words. */
export type Finds = (words: readonly QueryWord[]) => boolean;
