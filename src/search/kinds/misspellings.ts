// Matches a word that is spelt as it sounds: `nessasary` finds necessary. It may have more edits
// than a typo, if they are likely mistakes.
import { filterRanges } from '../../arrays.js';
import { countLetters, firstCode, keyLength } from '../../trie/keys.js';
import { ANY_LETTERS, type Kind } from '../match/kind.js';
import type { TermSearch } from '../match/lookups.js';
import { withSlips } from '../match/spelling.js';
import { NO_HITS, UNKNOWN_WORDS } from '../query/need.js';
import { mayBeMistyped, TWO_TYPOS } from './typos.js';

/** The minimum length of the word and the term, and the maximum edit cost per letter. */
const LOOSE = [6, 2.8];
/**
 * The limits for a one-word query without hits in a long list. Most words resemble some term in
 * such a list by chance.
 */
const STRICT = [9, 2.35];
const MAX_SLIPS = 31;
/** The maximum difference in length, and between the sets of letters. Few terms pass both. */
const MAX_DIFFERENCE = 3;

export const misspellings: Kind = {
  when: UNKNOWN_WORDS,
  bind(word, need) {
    const { codes, letters, typed, all } = word;
    const [shortest, perLetter] = need === NO_HITS && all.length === 1 ? STRICT : LOOSE;
    if (codes.length < shortest || typed.isKnown || !mayBeMistyped(word)) return undefined;
    const gradeOf: NonNullable<TermSearch['gradeOf']> = ({ keys }, term) => {
      if (countLetters(letters ^ keys.letters[term]) > MAX_DIFFERENCE) return undefined;
      const length = keyLength(keys, term);
      const own =
        length >= shortest &&
        Math.abs(length - codes.length) <= MAX_DIFFERENCE &&
        firstCode(keys, term) === codes[0] &&
        withSlips(TWO_TYPOS, codes, keys, term);
      const most = Math.min(Math.min(length, codes.length) * perLetter, MAX_SLIPS);
      return own && own.slips <= most ? own : undefined;
    };
    return {
      propose: (lookups) =>
        lookups.terms(TWO_TYPOS, {
          cost: 0.5,
          find(words) {
            const { from, end } = words.withPrefix([codes[0]]);
            return filterRanges([from, end], (term) => !!gradeOf(words, term));
          },
          gradeOf,
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        best: TWO_TYPOS,
        grade: (term) => gradeOf(text, term),
      }),
    };
  },
};
