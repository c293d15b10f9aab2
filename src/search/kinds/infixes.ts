// Matches a word inside a longer word: `soft` finds Microsoft.
import { gramLength } from '../../trie/infix.js';
import { indexInKey, keyLength } from '../../trie/keys.js';
import { grade } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markInKey } from '../match/marks.js';
import { NO_HITS, ONE_TERM } from '../query/need.js';

const markInfix = markInKey((mark, { text, term, word: { codes } }) => {
  const from = indexInKey(text.keys, term, codes);
  return [mark(from, from + codes.length)];
});

const INFIX = grade('infix', 56, markInfix);
/** In an alphabet, a short word often occurs inside another by chance, like `over` in cover. */
const LETTERS_INSIDE = grade('infix', 56, markInfix, 4);
/** In a query of several words, a word this short is often a function word: `the` in leather. */
const SHORT = 3;

export const infixes: Kind = {
  when: ONE_TERM,
  bind({ codes, typed, isSpelt, field, all, digits }, need) {
    const shortest = typed.leadsRun ? 1 : gramLength(codes[0]);
    if (!isSpelt || codes.length < shortest) return undefined;
    const own = shortest === SHORT ? LETTERS_INSIDE : INFIX;
    const isHeldBack =
      own !== INFIX && codes.length === SHORT && all.length > 1 && !digits && need < NO_HITS;
    // Such a word may still match the end of a compound, like `bag` in handbag, unless it could be
    // a function word. It is assumed not to be one if it ends the query, or if the locale has a
    // stopword list, which would have contained it.
    if (isHeldBack && !typed.last && field.locale.stopwords.size === 0) return undefined;
    return {
      propose: (lookups) =>
        lookups.terms(own, { cost: 0.01, find: (words) => words.containing(codes), needle: codes }),
      check: ({ keys }) => ({
        letters: 0,
        best: own,
        grade(term) {
          const at = indexInKey(keys, term, codes);
          return at > 0 && !(isHeldBack && at + SHORT < keyLength(keys, term)) ? own : undefined;
        },
      }),
    };
  },
};
