import type { MatchKind } from '../types.js';

/** A kind of match, with what it is worth before the field's weight. */
export interface Grade {
  readonly kind: MatchKind;
  readonly quality: number;
}

const grade = (kind: MatchKind, quality: number): Grade => ({ kind, quality });

// Ranking rule 2, best first. FOLDED: equal only once accents are left out. STARTED: the query's
// last word, which may be unfinished, meets the start of something longer.
export const EXACT = grade('exact', 100);
export const FOLDED_EXACT = grade('exact', 98);
export const WORD = grade('word', 90);
export const FOLDED_WORD = grade('word', 88);
/** Characters in a row, in a script without spaces, that make up whole words. */
export const RUN_WORDS = grade('word', 86);
/** A word inside a compound: `bridge` in `BridgeBio`. */
export const PART = grade('word', 84);
export const FORM = grade('form', 80);
export const PREFIX = grade('prefix', 72);
export const FOLDED_PREFIX = grade('prefix', 70);
/** Such characters, from the start of a word. */
export const RUN_PREFIX = grade('prefix', 70);
export const JOINED = grade('joined', 62);
export const SPLIT = grade('split', 62);
export const READING = grade('reading', 60);
export const INFIX = grade('infix', 56);
/** Such characters, whatever words they belong to. */
export const IN_RUN = grade('infix', 56);
export const STARTED_JOINED = grade('joined', 54);
export const STARTED_SPLIT = grade('split', 54);
export const STARTED_READING = grade('reading', 52);
export const ALL_INITIALS = grade('initials', 50);
export const STARTED_INITIALS = grade('initials', 48);
export const READING_INITIALS = grade('reading', 46);
/** A word without its vowels, which no one types by mistake. */
export const SKELETON = grade('abbreviation', 44);
export const TYPO = grade('typo', 40);
export const HOMOPHONE = grade('homophone', 38);
export const STARTED_TYPO = grade('typo', 34);
/** Some characters by their readings, and others by their initials. */
export const MIXED_READING = grade('reading', 30);
export const ABBREVIATION = grade('abbreviation', 28);
export const TWO_TYPOS = grade('typo', 22);
export const HOMOPHONES = grade('homophone', 20);
export const STARTED_TWO_TYPOS = grade('typo', 16);
