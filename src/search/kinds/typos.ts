// Matches a word with one or two typos: `micorsoft` finds Microsoft. A typo is an insertion, a
// deletion, a substitution or a swap of adjacent letters.

import {
  automatonFor,
  type EditAutomaton,
  MAX_EDIT_WORD_LENGTH,
} from '../../trie/edit-automaton.js';
import { firstCode, keyLength } from '../../trie/keys.js';
import { type Grade, grade, POOR } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markInKey, markWord } from '../match/marks.js';
import { withSlips } from '../match/spelling.js';
import type { SearchWord } from '../query/search-word.js';

// The minimum word lengths for one typo and for two typos.
const MIN_ONE_TYPO = 4;
const MIN_TWO_TYPOS = 7;

const markNearStart = markInKey((mark, { word: { codes }, text, term }) => [
  mark(0, automatonFor(codes, typosFor(codes.length)).compareKey(text.keys, term).startLength),
]);

// The STARTED grades match the query's last word, which may be unfinished, to the start of a term.
const TYPO = grade('typo', 40, markWord, MIN_ONE_TYPO);
/** The query has an extra first letter, which may be an initial: `mokafor` finds Okafor. */
const LEADING_TYPO = grade('typo', 40, markWord, POOR);
const STARTED_TYPO = grade('typo', 34, markNearStart);
export const TWO_TYPOS: Grade = grade('typo', 22, markWord, POOR);
const STARTED_TWO_TYPOS = grade('typo', 16, markNearStart, POOR);

function typosFor(length: number): 0 | 1 | 2 {
  if (length >= MIN_TWO_TYPOS) return 2;
  return length >= MIN_ONE_TYPO ? 1 : 0;
}

/** A single digit may be a typo. A word with more digits is a number or a code. */
export const mayBeMistyped = ({ isSpelt, field, digits, codes }: SearchWord): boolean =>
  isSpelt && field.typos && digits <= 1 && codes.length <= MAX_EDIT_WORD_LENGTH;

export const typos: Kind = {
  bind(word) {
    const { codes, typed } = word;
    const most = mayBeMistyped(word) ? typosFor(codes.length) : 0;
    if (most === 0) return undefined;
    const mostStarted = typed.last ? typosFor(codes.length - 1) : 0;
    let automaton: EditAutomaton | undefined;
    return {
      propose(lookups) {
        const whole = (own: Grade, edits: number, cost: number): void =>
          lookups.terms(own, {
            cost,
            find: (words) => words.near(codes, most).whole[edits],
            gradeOf: ({ keys }, term) => withSlips(own, codes, keys, term),
          });
        whole(TYPO, 1, 0.15);
        // All grades share one cached traversal, so only the first lookup has a cost.
        if (mostStarted >= 1)
          lookups.terms(STARTED_TYPO, {
            cost: 0,
            find: (words) => words.near(codes, most).started[1],
          });
        if (most >= 2) whole(TWO_TYPOS, 2, 0);
        if (mostStarted >= 2)
          lookups.terms(STARTED_TWO_TYPOS, {
            cost: 0,
            find: (words) => words.near(codes, most).started[2],
          });
      },
      check: ({ keys }) => ({
        letters: most,
        best: TYPO,
        grade(term) {
          const extra = keyLength(keys, term) - codes.length;
          if (extra < -most || (extra > most && mostStarted === 0)) return undefined;
          automaton ??= automatonFor(codes, most);
          const { whole, started } = automaton.compareKey(keys, term);
          if (whole > 1 && started <= 1 && mostStarted >= 1) return STARTED_TYPO;
          if (whole > most) return started <= mostStarted ? STARTED_TWO_TYPOS : undefined;
          const single = extra < 0 && firstCode(keys, term) !== codes[0] ? LEADING_TYPO : TYPO;
          return withSlips(whole > 1 ? TWO_TYPOS : single, codes, keys, term);
        },
      }),
    };
  },
};
