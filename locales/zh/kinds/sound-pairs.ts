// Every sound is common, so a search by sound has many candidates. Few of them have the same first
// letters in neighbouring characters, and one integer per item tells that without reading the item.
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../../../src/search/analysis/entries.js';
import type { Summary } from '../../../src/search/match/lookups.js';
import { classAt, UNSPACED } from '../../../src/text/characters.js';
import { codesOfKey, firstCode } from '../../../src/trie/keys.js';

/** The bits for a character with any of the `first` initials before one with any of the `second`. */
export function pairBits(first: readonly number[], second: readonly number[]): number {
  let bits = 0;
  for (const one of first) {
    for (const other of second) bits |= 1 << (Math.imul(one * 131 + other, 0x9e3779b1) >>> 27);
  }
  return bits;
}

/** The first letters of a character's readings, or else of its key. */
export const initialsOf = (key: string, readings: readonly string[]): number[] =>
  (readings.length > 0 ? readings : [key]).map((text) => text.charCodeAt(0));

/** The `pairBits` of all neighbouring atoms in an item. */
export const soundPairs: Summary = ({ field, keys, readings, entries, entryStarts }) => {
  const initials = readings.map((own, term) => {
    const first = String.fromCodePoint(firstCode(keys, term));
    if (classAt(first, 0) !== UNSPACED) return initialsOf(first, own);
    // A query reads each of its characters alone, which may not be how the value's word reads it.
    const key = codesOfKey(keys, term).map((code) => String.fromCodePoint(code));
    const alone = field.locale.readings(key.join(''))[0] ?? [];
    return [...new Set([...initialsOf(first, own), ...initialsOf(first, alone.slice(0, 1))])];
  });
  return (item) => {
    let bits = 0;
    let previous: readonly number[] = [];
    for (let at = entryStarts[item]; at < entryStarts[item + 1]; at++) {
      if (tagOfEntry(entries[at]) >= INITIALS) previous = [];
      if (tagOfEntry(entries[at]) !== ATOM) continue;
      const own = initials[termOfEntry(entries[at])];
      bits |= pairBits(previous, own);
      previous = own;
    }
    return bits;
  };
};
