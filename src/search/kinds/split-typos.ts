// Matches two query words to one term with a typo: `note bok` finds notebook.
import { automatonFor, MAX_EDIT_WORD_LENGTH } from '../../trie/edit-automaton.js';
import { grade, POOR } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markWord } from '../match/marks.js';
import { keepSplits, pairsOf } from '../match/rows.js';
import { WORDS_LACKING } from '../query/need.js';
import type { SearchWord } from '../query/search-word.js';
import { mayBeMistyped } from './typos.js';

const SPLIT_TYPO = grade('typo', 37, markWord, POOR);

/** Joining a single letter to its neighbour is already one edit, so each word needs two. */
const MIN_PART = 2;
const MIN_TYPO = 6;

function mayHaveTypo(head: SearchWord, tail: SearchWord): boolean {
  const length = head.codes.length + tail.codes.length;
  return (
    [head, tail].every((part) => mayBeMistyped(part) && part.codes.length >= MIN_PART) &&
    !(head.typed.isKnown && tail.typed.isKnown) &&
    length >= MIN_TYPO &&
    length <= MAX_EDIT_WORD_LENGTH
  );
}

export const splitTypos: Kind = {
  when: WORDS_LACKING,
  bind(word) {
    const pairs = pairsOf(word, mayHaveTypo);
    if (pairs.length === 0) return undefined;
    const automata = pairs.map(({ codes }) => automatonFor(codes, 1));
    return {
      propose: (lookups) =>
        lookups.terms(SPLIT_TYPO, {
          cost: 0.15,
          find: (words) => pairs.flatMap(({ codes }) => words.near(codes, 1).whole[1]),
        }),
      check: (text) => ({
        letters: 1,
        read: (place) =>
          keepSplits(
            text,
            place,
            pairs,
            (_, index) =>
              automata[index].compareKey(text.keys, place.term).whole === 1 && SPLIT_TYPO,
          ),
      }),
    };
  },
};
