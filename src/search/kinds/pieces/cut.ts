import { countLetters } from '../../../trie/keys.js';
import { isVowel } from '../abbreviations.js';

export type Key = readonly number[];
/** A bit for each letter of an atom that is typed. An atom that is passed over has none. */
export type Piece = number;

/** The most letters of a word or an atom that the bits of a piece can stand for. */
export const MAX_PIECE = 30;
/** A piece of this many letters is seldom there by chance. */
const LONG = 3;
/** With no more than this much evidence asked for, initials will do too. */
export const ENOUGH_IN_NAME = 4;
/** What it costs to pass over atoms, but for tiny ones such as `to`. */
const PASSING = 2;
/** Bounds the backtracking, which only a text such as `aa aa aa aa` needs much of. */
const MAX_STEPS = 256;

// What stands before an atom: a piece too short to pass over anything, a longer one, or an atom passed over.
const SHORT_PIECE = 0;
const LONG_PIECE = 1;
const PASSED = 2;

/**
 * The pieces of a key that the word has at an offset, each with how far it speaks against chance:
 * its starts, the longest first, and then its consonants.
 */
function piecesOf(word: Key, offset: number, key: Key): [Piece, evidence: number][] {
  const found: [Piece, number][] = [];
  for (
    let length = 1;
    length <= key.length && key[length - 1] === word[offset + length - 1];
    length++
  ) {
    const isWhole = length === key.length;
    // Two letters of a longer word are what chance mostly gives.
    const evidence =
      length >= LONG ? length + Number(isWhole) : length === 1 ? 0 : isWhole ? 1 : -1;
    found.unshift([(1 << length) - 1, evidence]);
  }
  let last = Math.min(key.length, MAX_PIECE) - 1;
  while (isVowel(key[last])) last--;
  let hasAll = true;
  for (let at = 1, piece = 1, length = 1; at <= last && found.length > 0; at++) {
    if (isVowel(key[at])) continue;
    if (key[at] !== word[offset + length]) {
      hasAll = false;
      continue;
    }
    piece |= 1 << at;
    // It has the first consonants, as `tggl` does, or the last one, as `fmt` does, or both.
    const signs = Number(hasAll) + Number(at === last);
    if (at >= ++length && signs >= (length >= LONG ? 1 : 2))
      found.push([piece, length >= LONG ? length + signs - 2 : 1]);
  }
  return found;
}

/**
 * Spells the word with a piece of the first atom and of some later ones, by neighbours alone if it
 * can. To keep nonsense out, the pieces have `enough` evidence between them, or are initials.
 */
export function cutInPieces(word: Key, atoms: readonly Key[], enough: number): Piece[] | undefined {
  let mayPass = false;
  let steps = 0;
  const cut = (
    atom: number,
    offset: number,
    evidence: number,
    before: number,
  ): Piece[] | undefined => {
    if (atom === atoms.length || steps++ > MAX_STEPS) return undefined;
    for (const [piece, own] of piecesOf(word, offset, atoms[atom])) {
      const end = offset + countLetters(piece);
      if (before === PASSED && own <= 0) continue;
      if (end < word.length) {
        const rest = cut(atom + 1, end, evidence + own, own > 0 ? LONG_PIECE : SHORT_PIECE);
        if (rest) return [piece, ...rest];
      } else if (atom > 0) {
        const areInitials = enough <= ENOUGH_IN_NAME && !mayPass && atom + 1 === end;
        // The last piece may be just begun: `togt`, `findfi`.
        if (areInitials || evidence + Math.max(own, Number(atom === 1 || piece > 1)) >= enough)
          return [piece];
      }
    }
    if (!mayPass || before === SHORT_PIECE) return undefined;
    const isFree = before === PASSED || atoms[atom].length < LONG;
    const rest = cut(
      atom + 1,
      offset,
      isFree ? evidence : evidence - PASSING,
      isFree ? before : PASSED,
    );
    return rest && [0, ...rest];
  };
  const byNeighbours = cut(0, 0, 0, SHORT_PIECE);
  mayPass = true;
  steps = 0;
  return byNeighbours ?? cut(0, 0, 0, SHORT_PIECE);
}
