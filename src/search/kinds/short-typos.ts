// Matches a typo in a word of three letters: `dgo` finds dog, and `jon` finds John. Nearly every
// such word is one edit from another, so only likely typos of a word that no item contains count.
import { areNeighbours } from '../../text/keyboard.js';
import { automatonFor } from '../../trie/edit-automaton.js';
import { codesOfKey, keyLength } from '../../trie/keys.js';
import { grade, POOR } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markWord } from '../match/marks.js';
import { NO_HITS_IN_FEW, UNKNOWN_WORDS } from '../query/need.js';
import { mayBeMistyped } from './typos.js';

const LENGTH = 3;
/** Two swapped letters rank above any other typo. */
const SWAPPED = grade('typo', 37, markWord, POOR);
const SHORT_TYPO = grade('typo', 35, markWord, POOR);

export const shortTypos: Kind = {
  when: UNKNOWN_WORDS,
  bind(word, need) {
    const { codes, typed, digits, all } = word;
    if (codes.length !== LENGTH || typed.isKnown || digits > 0 || !mayBeMistyped(word))
      return undefined;
    const automaton = automatonFor(codes, 1);
    return {
      propose: (lookups) =>
        lookups.terms(SWAPPED, { cost: 0.15, find: (words) => words.near(codes, 1).whole[1] }),
      check: ({ keys }) => ({
        letters: 1,
        best: SWAPPED,
        grade(term) {
          const length = keyLength(keys, term);
          if (length < LENGTH || length > LENGTH + 1) return undefined;
          const key = codesOfKey(keys, term);
          if (automaton.compareKey(keys, term).whole !== 1) return undefined;
          const wrong = codes.findIndex((code, at) => code !== key[at]);
          if (length === LENGTH && key[wrong + 1] !== codes[wrong + 1]) return SWAPPED;
          // Any other edit is only trusted if the query has more words or the list is short.
          if (all.length === 1 && need < NO_HITS_IN_FEW) return undefined;
          // Dropping the first letter usually makes a different word: `and` must not find hand.
          if (length > LENGTH) return wrong === 0 ? undefined : SHORT_TYPO;
          const isLikely = (all.length > 1 && wrong > 0) || areNeighbours(codes[wrong], key[wrong]);
          return isLikely ? SHORT_TYPO : undefined;
        },
      }),
    };
  },
};
