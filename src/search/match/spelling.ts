// How likely one word is as a misspelling of another, as a weighted edit distance.
import { areNeighbours } from '../../text/keyboard.js';
import { type EditCosts, editDistance, isDoubled } from '../../trie/edit-distance.js';
import { codesOfKey, type Keys } from '../../trie/keys.js';
import { type Grade, grade } from './grade.js';

/** The vowels, and then consonants that can sound alike. */
const SOUNDS = ['aeiouyаеиоыэяαεηιουω', 'ckq', 'cszx', 'gj', 'fvw', 'mn', 'bp', 'dt'];
const VOWEL = 1;
const knownSounds: number[] = [];

/** A bit for each of those groups that has the character. */
function soundsOf(code: number): number {
  knownSounds[code] ??= SOUNDS.reduce(
    (bits, group, at) => bits | (Number(group.includes(String.fromCodePoint(code))) << at),
    0,
  );
  return knownSounds[code];
}

/** A plain edit costs about 10. People leave out more than they add, and are least sure of vowels and doubling. */
const COSTS: EditCosts = {
  extra: (typed, at) => (isDoubled(typed, at) ? 5 : soundsOf(typed[at]) & VOWEL ? 7 : 10),
  missing: (meant, at) => (isDoubled(meant, at) ? 3 : soundsOf(meant[at]) & VOWEL ? 6 : 7),
  wrong: (typed, meant) =>
    soundsOf(typed) & soundsOf(meant) ? 6.5 : areNeighbours(typed, meant) ? 9 : 11,
  swap: 6,
};
const OTHER_FIRST_LETTER = 4;

/** A grade with the cost of the likeliest slips that turn a term into what was typed, up to `most`. */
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
