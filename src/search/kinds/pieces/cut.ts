import { countLetters } from '../../../trie/keys.js';
import { isVowel } from '../abbreviations.js';

export type Key = readonly number[];
/** A bit set of the letters of an atom that were typed. It is 0 for a skipped atom. */
export type Piece = number;

/** The maximum length of a word or a piece, so that its letters fit in a bit set. */
export const MAX_PIECE = 30;
/** A piece of this many letters seldom matches by chance. */
const LONG = 3;
/** The evidence that a name requires. Up to this threshold, initials alone also match. */
export const ENOUGH_IN_NAME = 4;
/** The evidence lost by skipping atoms. Skipping a very short one, such as `to`, is free. */
const PASSING = 2;
/** Limits the backtracking, which is only expensive for a text such as `aa aa aa aa`. */
const MAX_STEPS = 256;

// What precedes an atom: a short piece, a long piece or a skipped atom. No atom may be
// skipped after a short piece.
const SHORT_PIECE = 0;
const LONG_PIECE = 1;
const PASSED = 2;

/**
 * Returns the pieces of a key that occur in the word at `offset`: first its prefixes from the
 * longest down, then its consonants. A piece with more evidence is less likely to be accidental.
 */
function piecesOf(word: Key, offset: number, key: Key): [Piece, evidence: number][] {
  const found: [Piece, number][] = [];
  for (
    let length = 1;
    length <= key.length && key[length - 1] === word[offset + length - 1];
    length++
  ) {
    const isWhole = length === key.length;
    // Most accidental matches use two letters of a longer word, so that counts against a match.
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
    // Good signs are that no consonant is skipped, as in `tggl`, and that the last consonant is
    // included, as in `fmt`.
    const signs = Number(hasAll) + Number(at === last);
    if (at >= ++length && signs >= (length >= LONG ? 1 : 2))
      found.push([piece, length >= LONG ? length + signs - 2 : 1]);
  }
  return found;
}

/**
 * Splits the word into a piece of the first atom and pieces of later atoms, preferring adjacent
 * atoms. To avoid accidental matches, the pieces must have `enough` evidence or be initials.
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
        // The last piece may be unfinished, as in `togt` or `findfi`.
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
