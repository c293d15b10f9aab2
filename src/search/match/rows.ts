// Helpers for kinds of match that treat consecutive atoms or consecutive query words as one word.
import { SPACED_RUN } from '../../text/scan.js';
import { ATOM, atomsOfEntry, INITIALS, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { MAX_LOOSE_LENGTH, type SearchWord } from '../query/search-word.js';
import type { Grade, Split } from './grade.js';
import type { Place } from './kind.js';

/**
 * Calls `onAtom` for each atom from a place on, with its term and the number of atoms so far. Stops
 * when `onAtom` returns false.
 */
export function forAtoms(
  { entries, keys }: FieldText,
  { at: from, to }: Place,
  onAtom: (term: number, atoms: number) => boolean,
): void {
  if (tagOfEntry(entries[from]) !== ATOM) return;
  for (let at = from, atoms = 0; at < to && tagOfEntry(entries[at]) < INITIALS; at++) {
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    atoms++;
    // Skip symbols, which have no letters.
    if (keys.letters[term] !== 0 && !onAtom(term, atoms)) return;
  }
}

/** A number with fewer digits is not written in groups: `1/2` and `1-2` are not 12. */
export const MIN_GROUPED = 4;

/** Returns whether a query word may be one part of a term that was typed with spaces. */
export const maySplit = (word: SearchWord | undefined): boolean =>
  word?.typed.kind === SPACED_RUN && !word.typed.literal;

/**
 * Returns the sequences of two or more query words that include this word. A sequence is extended
 * while `goesOn` returns true.
 */
export function splitsOf({ all, index }: SearchWord, goesOn: (row: Split) => boolean): Split[] {
  const splits: Split[] = [];
  for (let first = 0; first <= index; first++) {
    let codes: readonly number[] = [];
    for (let last = first; maySplit(all.at(last)); last++) {
      codes = last === first ? all[last].codes : [...codes, ...all[last].codes];
      const split = { first, end: last + 1, codes };
      if (codes.length > MAX_LOOSE_LENGTH || !goesOn(split)) break;
      const isOtherNumber = codes.length < MIN_GROUPED && all[first].digits && all[last].digits;
      if (last > first && last >= index && !isOtherNumber) splits.push(split);
    }
  }
  return splits;
}

/** Returns the pairs of this word with its previous and its next word, if they pass `fits`. */
export const pairsOf = (
  word: SearchWord,
  fits: (head: SearchWord, tail: SearchWord) => boolean,
): Split[] =>
  splitsOf(word, ({ first, end }) => end - first <= 2).filter(({ first }) =>
    fits(word.all[first], word.all[first + 1]),
  );

/** Records a match of the whole term for each split that gets a grade. Returns whether any did. */
export function keepSplits(
  { entries }: FieldText,
  place: Place,
  splits: readonly Split[],
  gradeOf: (split: Split, index: number) => Grade | false,
): boolean {
  const { at, position } = place;
  let isMatch = false;
  for (let index = 0; index < splits.length && tagOfEntry(entries[at]) !== INITIALS; index++) {
    const grade = gradeOf(splits[index], index);
    if (!grade) continue;
    place.keep(grade, position, position + atomsOfEntry(entries[at]), splits[index]);
    isMatch = true;
  }
  return isMatch;
}
