// Matches a word exactly, or as the prefix of a longer word. The FOLDED grades are for text that
// only matches after folding, for example when accents are removed.
import { SPACED_RUN } from '../../text/scan.js';
import { keyHasAt, keyLength } from '../../trie/keys.js';
import { IN_WORD, WHOLE_NAME } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { type Grade, grade } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markStart, markWord } from '../match/marks.js';
import { OWN_FORMS, USUAL } from '../query/need.js';

const SHORT = 3;

/** The query equals the whole value. Only the judge sees all words, so it assigns these two. */
export const EXACT: Grade = grade('exact', 100, markWord);
export const FOLDED_EXACT: Grade = grade('exact', 98, markWord);
/** The word equals a file name without its extension. */
const FILE_NAME = grade('word', 94, markWord);
export const WORD: Grade = grade('word', 90, markWord);
export const FOLDED_WORD: Grade = grade('word', 88, markWord);
/** A word inside a compound: `bridge` in `BridgeBio`. */
const PART = grade('word', 84, markWord);
const PREFIX = grade('prefix', 72, markStart);
/** A short, finished word may be a prefix only by chance, like `the` in theory, so it is weak. */
const FINISHED_PREFIX = grade('prefix', 72, markStart, SHORT);
export const FOLDED_PREFIX: Grade = grade('prefix', 70, markStart);

export const words: Kind = {
  when: OWN_FORMS,
  bind({ codes, spelling, typed, isTolerant }, need) {
    // Below USUAL, all postings are summed, and a short finished word would match too many terms.
    const prefixes =
      (isTolerant && (need >= USUAL || codes.length > SHORT)) ||
      (typed.last && !typed.literal && codes.length > 0);
    const wordGrade = ({ places, spellings }: FieldText, term: number): Grade => {
      if (places[term] & IN_WORD) return PART;
      if (spellings[term] !== spelling) return FOLDED_WORD;
      return places[term] & WHOLE_NAME ? FILE_NAME : WORD;
    };
    const asTyped = typed.last || typed.kind !== SPACED_RUN ? PREFIX : FINISHED_PREFIX;
    const prefixGrade = ({ spellings }: FieldText, term: number): Grade =>
      spelling === '' || spellings[term].startsWith(spelling) ? asTyped : FOLDED_PREFIX;
    return {
      propose(lookups) {
        lookups.key(WORD, 'word', codes, wordGrade);
        if (prefixes) lookups.key(asTyped, 'prefix', codes, spelling ? prefixGrade : undefined);
        if (prefixes && spelling) lookups.key(FOLDED_PREFIX, 'prefix', codes);
      },
      check: (text) => ({
        letters: 0,
        best: FILE_NAME,
        grade(term) {
          if (!keyHasAt(text.keys, term, 0, codes)) return undefined;
          // All symbols have the empty key, so only their spelling distinguishes them.
          if (codes.length === 0 && text.spellings[term] !== spelling) return undefined;
          if (keyLength(text.keys, term) === codes.length) return wordGrade(text, term);
          return prefixes ? prefixGrade(text, term) : undefined;
        },
      }),
    };
  },
};
