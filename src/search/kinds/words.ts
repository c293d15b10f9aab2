// The word itself, or the start of a longer one. A FOLDED grade is equal only without accents.
import { SPACED_RUN } from '../../text/scan.js';
import { keyHasAt, keyLength } from '../../trie/keys.js';
import { IN_WORD, WHOLE_NAME } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { type Grade, grade } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markStart, markWord } from '../match/marks.js';
import { OWN_FORMS, USUAL } from '../query/need.js';

const SHORT = 3;

/** The query is the whole value. The judge gives these two, since they take all of its words. */
export const EXACT: Grade = grade('exact', 100, markWord);
export const FOLDED_EXACT: Grade = grade('exact', 98, markWord);
/** All of a file's name but its extension. */
const FILE_NAME = grade('word', 94, markWord);
export const WORD: Grade = grade('word', 90, markWord);
export const FOLDED_WORD: Grade = grade('word', 88, markWord);
/** A word inside a compound: `bridge` in `BridgeBio`. */
const PART = grade('word', 84, markWord);
const PREFIX = grade('prefix', 72, markStart);
/** A short word that is finished may just be one that the item lacks: `the` for theory. */
const FINISHED_PREFIX = grade('prefix', 72, markStart, SHORT);
export const FOLDED_PREFIX: Grade = grade('prefix', 70, markStart);

export const words: Kind = {
  when: OWN_FORMS,
  bind({ codes, spelling, typed, isTolerant }, need) {
    // Where postings are added up, a short word that is finished would start a great many.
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
          // Symbols all have the empty key, and only their spelling tells them apart.
          if (codes.length === 0 && text.spellings[term] !== spelling) return undefined;
          if (keyLength(text.keys, term) === codes.length) return wordGrade(text, term);
          return prefixes ? prefixGrade(text, term) : undefined;
        },
      }),
    };
  },
};
