// Matches joined words with a typo: `sanfransisco` finds San Francisco.
import { automatonFor } from '../../trie/edit-automaton.js';
import { codesOfKey, countLetters, keyEquals } from '../../trie/keys.js';
import { grade } from '../match/grade.js';
import { ANY_LETTERS, type Kind } from '../match/kind.js';
import { screenOfLetters } from '../match/letters.js';
import { markAtoms } from '../match/marks.js';
import { forAtoms } from '../match/rows.js';
import { NO_HITS_IN_FEW, WORDS_LACKING } from '../query/need.js';
import { mayBeMistyped } from './typos.js';

const JOINED_TYPO = grade('typo', 37, markAtoms);
/** The query's last word, which may be unfinished, ends inside an atom. */
const STARTED_JOINED_TYPO = grade('typo', 27, markAtoms);

// The minimum word lengths: in general, when a short list has no hits, and for an unfinished word.
const MIN_TYPO = 7;
const MIN_TYPO_IN_FEW = 6;
const MIN_STARTED_TYPO = 8;

/**
 * Returns the possible keys of the first atom and of the last atom, which find the candidates. One
 * typo leaves one of those atoms intact, unless it swaps the letters at the first boundary.
 */
function outerAtomsOf(word: readonly number[]): [firsts: number[][], lasts: number[][]] {
  const cuts = [...word.keys()].slice(1);
  return [
    cuts.flatMap((cut) => [word.slice(0, cut), [...word.slice(0, cut - 1), word[cut]]]),
    cuts.map((cut) => word.slice(cut)),
  ];
}

export const joinedTypos: Kind = {
  when: WORDS_LACKING,
  bind(word, need) {
    const { codes, typed, letters } = word;
    const shortest = need === NO_HITS_IN_FEW ? MIN_TYPO_IN_FEW : MIN_TYPO;
    if (codes.length < shortest || typed.isKnown || !mayBeMistyped(word)) return undefined;
    const mayGoOn = typed.last && codes.length >= MIN_STARTED_TYPO;
    const automaton = automatonFor(codes, 1);
    const [firsts, lasts] = outerAtomsOf(codes);
    return {
      propose: (lookups) =>
        lookups.rows(JOINED_TYPO, {
          cost: 0.5,
          find: ({ words }) => ({
            terms: words.equalTo([...firsts, ...lasts]),
            screen: screenOfLetters(word, 1),
          }),
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        read(place) {
          const { keys } = text;
          if (countLetters(keys.letters[place.term] & ~letters) > 1) return false;
          const isAmong = (term: number, outer: number[][]): boolean =>
            outer.some((key) => keyEquals(keys, term, key));
          const row: number[] = [];
          forAtoms(text, place, (term, atoms) => {
            const before = row.length;
            for (const code of codesOfKey(keys, term)) row.push(code);
            if (atoms === 1 || row.length < codes.length - 1) return true;
            const { whole, started, startLength } = automaton.compare(row, 0, row.length);
            const isWhole = whole === 1;
            const isNear = isWhole || (mayGoOn && started === 1 && startLength > before + 1);
            if (isNear && (isAmong(place.term, firsts) || (isWhole && isAmong(term, lasts))))
              place.keep(
                isWhole ? JOINED_TYPO : STARTED_JOINED_TYPO,
                place.position,
                place.position + atoms,
              );
            return row.length <= codes.length;
          });
          return true;
        },
      }),
    };
  },
};
