// How unlikely each kind of slip is, as minus a logarithm. Other scripts get the general figures.
import { codePoints } from '../text/characters.js';
import type { EditCosts } from '../trie/edit-distance.js';

const KEYBOARD = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const VOWELS = /* @__PURE__ */ codePoints('aeiouy');

const isVowel = (code: number): boolean => VOWELS.includes(code);
const isDoubled = (word: readonly number[], at: number): boolean =>
  (at > 0 && word[at] === word[at - 1]) || (at + 1 < word.length && word[at] === word[at + 1]);

/** By character: where its key lies, in keys. Each row starts half a key further in. */
let places: Map<number, { row: number; column: number }> | undefined;

function areNeighbours(a: number, b: number): boolean {
  places ??= new Map(
    KEYBOARD.flatMap((keys, row) =>
      codePoints(keys).map((code, at) => [code, { row, column: at + row / 2 }]),
    ),
  );
  const one = places.get(a);
  const other = places.get(b);
  return (
    !!one &&
    !!other &&
    Math.abs(one.row - other.row) <= 1 &&
    Math.abs(one.column - other.column) <= 1
  );
}

export const SLIPS: EditCosts = {
  extra(typed, at) {
    if (isDoubled(typed, at)) return 3;
    return isVowel(typed[at]) || (at > 0 && areNeighbours(typed[at], typed[at - 1])) ? 5.5 : 6.5;
  },
  missing: (meant, at) => (isDoubled(meant, at) ? 2.5 : 3.5),
  wrong: (typed, meant) =>
    isVowel(typed) && isVowel(meant) ? 5 : areNeighbours(typed, meant) ? 6 : 7,
  swap: 3,
};
