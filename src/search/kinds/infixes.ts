// The word inside a longer one: `soft` for Microsoft.
import { gramLength } from '../../trie/infix.js';
import { indexInKey, keyLength } from '../../trie/keys.js';
import { type Grade, grade, weak } from '../match/grade.js';
import { type Kind, type Matcher, NO_HITS } from '../match/kind.js';
import { markInKey } from '../match/marks.js';
import type { SearchWord } from '../query/search-word.js';

const markInfix = markInKey((mark, { text, term, word: { codes } }) => {
  const from = indexInKey(text.keys, term, codes);
  return [mark(from, from + codes.length)];
});

const INFIX = grade('infix', 56, markInfix);
const WEAK_INFIX = weak(INFIX);

/** Among other words, a short one is inside some word by chance: `the` in leather, `over` in cover. */
const isShort = ({ codes, all, typed }: SearchWord, length: number): boolean =>
  all.length > 1 && codes.length <= length && !typed.leadsRun && gramLength(codes[0]) > 2;

export const infixes: Kind = {
  bind(word, need) {
    const { codes, typed, isSpelt, field } = word;
    if (!isSpelt || !(typed.leadsRun || codes.length >= gramLength(codes[0]))) return undefined;
    const grade = isShort(word, 4) ? WEAK_INFIX : INFIX;
    if (!isShort(word, 3) || need >= NO_HITS) return matcherOf(word, grade, false);
    // A locale tells it from a function word, and then it may end a compound: `weg` in snelweg.
    return field.locale.stopwords.size > 0 ? matcherOf(word, grade, true) : undefined;
  },
};

const matcherOf = ({ codes }: SearchWord, grade: Grade, endsTerm: boolean): Matcher => ({
  propose: (lookups) =>
    lookups.terms(grade, { cost: 0.01, find: (words) => words.containing(codes), needle: codes }),
  check: ({ keys }) => ({
    letters: 0,
    best: grade,
    grade(term) {
      const at = indexInKey(keys, term, codes);
      return at > 0 && (!endsTerm || at + codes.length === keyLength(keys, term))
        ? grade
        : undefined;
    },
  }),
});
