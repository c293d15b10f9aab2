// For kinds of match that read several atoms of an item, or two words of a query, as one.
import { ATOM, atomsOfEntry, INITIALS, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import type { SearchWord } from '../query/search-word.js';
import type { Grade, Split } from './grade.js';
import type { Letters, Place, PlaceCheck } from './kind.js';

/** Gives `onAtom` the term of each atom from a place on, and how many those make, while it says so. */
export function forAtoms(
  { entries }: FieldText,
  { at: from, to }: Place,
  onAtom: (term: number, atoms: number) => boolean,
): void {
  if (tagOfEntry(entries[from]) !== ATOM) return;
  for (let at = from, atoms = 0; at < to && tagOfEntry(entries[at]) < INITIALS; at++) {
    if (tagOfEntry(entries[at]) === ATOM && !onAtom(termOfEntry(entries[at]), ++atoms)) return;
  }
}

/** Whether a word may be one part of a term that the query has split. */
export const maySplit = (word: SearchWord | undefined): boolean =>
  word?.typed.kind === 'spaced' && !word.typed.literal;

export interface Pair extends Split {
  readonly head: SearchWord;
  readonly tail: SearchWord;
}

/** The word with the one before it, and with the one after it. */
export function pairsOf(
  { all, index }: SearchWord,
  fits: (head: SearchWord, tail: SearchWord) => boolean,
): Pair[] {
  const pairs: Pair[] = [];
  for (let first = Math.max(0, index - 1); first <= index && first + 1 < all.length; first++) {
    const head = all[first];
    const tail = all[first + 1];
    if (maySplit(head) && maySplit(tail) && fits(head, tail))
      pairs.push({ first, end: first + 2, codes: head.codes.concat(tail.codes), head, tail });
  }
  return pairs;
}

/** Gives a grade to each term that `matches` a pair. */
export const checkPairs = (
  { entries }: FieldText,
  pairs: readonly Pair[],
  grade: Grade,
  letters: Letters,
  matches: (term: number, pair: Pair, index: number) => boolean,
): PlaceCheck => ({
  letters,
  read(place) {
    const { at, term, position } = place;
    let isMatch = false;
    for (let index = 0; index < pairs.length && tagOfEntry(entries[at]) !== INITIALS; index++) {
      if (!matches(term, pairs[index], index)) continue;
      place.keep(grade, position, position + atomsOfEntry(entries[at]), pairs[index]);
      isMatch = true;
    }
    return isMatch;
  },
});
