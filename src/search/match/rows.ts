// For kinds of match that read several atoms of an item, or several words of a query, as one.
import { SPACED_RUN } from '../../text/scan.js';
import { ATOM, atomsOfEntry, INITIALS, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { MAX_LOOSE_LENGTH, type SearchWord } from '../query/search-word.js';
import type { Grade, Split } from './grade.js';
import type { Place } from './kind.js';

/** Gives `onAtom` the term of each atom from a place on, and how many those make, while it says so. */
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
    // A symbol has no letters, and is passed over.
    if (keys.letters[term] !== 0 && !onAtom(term, atoms)) return;
  }
}

/** Fewer digits are not written in groups: `1/2` and `1-2` are not 12. */
export const MIN_GROUPED = 4;

/** Whether a word may be one part of a term that the query has split. */
export const maySplit = (word: SearchWord | undefined): boolean =>
  word?.typed.kind === SPACED_RUN && !word.typed.literal;

/** The rows of two or more query words that have this one. A row grows while `goesOn` says so. */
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

/** The word with the one before it, and with the one after it. */
export const pairsOf = (
  word: SearchWord,
  fits: (head: SearchWord, tail: SearchWord) => boolean,
): Split[] =>
  splitsOf(word, ({ first, end }) => end - first <= 2).filter(({ first }) =>
    fits(word.all[first], word.all[first + 1]),
  );

/** Keeps the splits that get a grade at a place, as matches of its whole term. False if none does. */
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
