// Estimates how likely one word is to be a misspelling of another, by a weighted edit distance.
import { areNeighbours } from '../../text/keyboard.js';
import { type EditCosts, editDistance, isDoubled } from '../../trie/edit-distance.js';
import { codesOfKey, type Keys } from '../../trie/keys.js';
import { type Grade, grade } from './grade.js';

/** Groups of letters that can sound alike. The first group is the vowels. */
const SOUNDS = ['aeiouyаеиоыэяαεηιουω', 'ckq', 'cszx', 'gj', 'fvw', 'mn', 'bp', 'dt'];
const VOWEL = 1;
const knownSounds: number[] = [];

/** Returns a bit for each group in `SOUNDS` that contains the character. */
function soundsOf(code: number): number {
  knownSounds[code] ??= SOUNDS.reduce(
    (bits, group, at) => bits | (Number(group.includes(String.fromCodePoint(code))) << at),
    0,
  );
  return knownSounds[code];
}

/**
 * An ordinary edit costs about 10. People omit letters more often than they add them, and make the
 * most mistakes with vowels and doubled letters.
 */
const COSTS: EditCosts = {
  extra: (typed, at) => (isDoubled(typed, at) ? 5 : soundsOf(typed[at]) & VOWEL ? 7 : 10),
  missing: (meant, at) => (isDoubled(meant, at) ? 3 : soundsOf(meant[at]) & VOWEL ? 6 : 7),
  wrong: (typed, meant) =>
    soundsOf(typed) & soundsOf(meant) ? 6.5 : areNeighbours(typed, meant) ? 9 : 11,
  swap: 6,
};
const OTHER_FIRST_LETTER = 4;

/** Returns the grade with `slips` set to the edit cost from the term to `typed`, at most `most`. */
export function withSlips(
  { kind, quality, mark, weakUpTo }: Grade,
  typed: readonly number[],
  keys: Keys,
  term: number,
  most = Infinity,
): Grade {
  const meant = codesOfKey(keys, term);
  const slips =
    editDistance(typed, meant, COSTS) + (typed[0] === meant[0] ? 0 : OTHER_FIRST_LETTER);
  return grade(kind, quality, mark, weakUpTo, Math.min(slips, most));
}
