import { isVowel } from '../abbreviations.js';

export type Key = readonly number[];
/** Which letters of an atom are typed. An atom that is passed over has none. */
export type Piece = number[];

/** A piece of this many letters is seldom there by chance. */
const LONG = 3;
/** The evidence that it takes in a name, and in other text. */
const ENOUGH_IN_NAME = 4;
const ENOUGH = 6;
/** What it costs to pass over atoms. */
const PASSING = 2;

// What stands before an atom: a piece too short to pass over anything, a longer one, or an atom passed over.
const SHORT_PIECE = 0;
const LONG_PIECE = 1;
const PASSED = 2;

/** Where a key has its first letter and its other consonants. */
const consonantsOf = (key: Key): number[] =>
  [...key.keys()].filter((at) => at === 0 || !isVowel(key[at]));

/** The pieces of a key that the word has at an offset: its starts, and then its consonants. */
function piecesOf(word: Key, offset: number, key: Key): Piece[] {
  const found: Piece[] = [];
  for (
    let length = 1;
    length <= key.length && key[length - 1] === word[offset + length - 1];
    length++
  )
    found.unshift([...key.keys()].slice(0, length));
  const consonants = found.length > 0 ? consonantsOf(key) : [];
  const kept: Piece = [];
  for (const [index, at] of consonants.entries()) {
    if (key[at] !== word[offset + kept.length]) continue;
    // It has the first consonants, as `tggl` does, or the last one, as `fmt` does.
    const areFirst = kept.push(at) === index + 1;
    const isLast = index === consonants.length - 1;
    if (at >= kept.length && (kept.length >= LONG ? areFirst || isLast : areFirst && isLast))
      found.push([...kept]);
  }
  return found;
}

/** How far a piece speaks against chance. Two letters of a longer word speak for it. */
function evidenceOf(piece: Piece, key: Key): number {
  const { length } = piece;
  const isStart = piece[length - 1] < length;
  // All of a word, or all of its consonants, counts for one more.
  const all = isStart ? key.length : consonantsOf(key).length;
  if (length >= LONG) return length - Number(!isStart) + Number(length === all);
  return length === 1 ? 0 : isStart && key.length > length ? -1 : 1;
}

/**
 * Spells the word with a piece of the first atom and of some later ones, by neighbours alone if it
 * can. To keep nonsense out, the pieces have enough evidence between them, or are a name's initials.
 */
export function cutInPieces(
  word: Key,
  atoms: readonly Key[],
  isName: boolean,
): Piece[] | undefined {
  const enough = isName ? ENOUGH_IN_NAME : ENOUGH;
  const failed = new Set<string>();
  const cut = (
    atom: number,
    offset: number,
    evidence: number,
    before: number,
    mayPass: boolean,
  ): Piece[] | undefined => {
    const state = `${[atom, offset, evidence, before, mayPass]}`;
    if (atom === atoms.length || failed.has(state)) return undefined;
    for (const piece of piecesOf(word, offset, atoms[atom])) {
      const own = evidenceOf(piece, atoms[atom]);
      const end = offset + piece.length;
      if (before === PASSED && own <= 0) continue;
      if (end < word.length) {
        const rest = cut(
          atom + 1,
          end,
          evidence + own,
          own > 0 ? LONG_PIECE : SHORT_PIECE,
          mayPass,
        );
        if (rest) return [piece, ...rest];
      } else if (atom > 0) {
        const areInitials = isName && !mayPass && atom + 1 === end;
        // A second piece may be just begun: `togt`.
        if (areInitials || evidence + Math.max(own, Number(atom === 1)) >= enough) return [piece];
      }
    }
    const cost = before === PASSED ? 0 : PASSING;
    const rest =
      mayPass && before !== SHORT_PIECE && cut(atom + 1, offset, evidence - cost, PASSED, mayPass);
    if (rest) return [[], ...rest];
    failed.add(state);
    return undefined;
  };
  return cut(0, 0, 0, SHORT_PIECE, false) ?? cut(0, 0, 0, SHORT_PIECE, true);
}
