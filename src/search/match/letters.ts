// For kinds of match whose rows of atoms have no key to look up. Their candidates are screened by
// the letters that an item has at all.
import { letterBit } from '../../trie/keys.js';
import { NEXT_VALUE, termOfEntry } from '../analysis/entries.js';
import type { SearchWord } from '../query/search-word.js';
import type { Screen, Summary } from './lookups.js';

/** The letters of an item's values, less those of more than `maxEntries` entries. */
export const lettersOfValues =
  (maxEntries: number): Summary =>
  ({ keys, entries, entryStarts }) =>
  (item) => {
    const to = entryStarts[item + 1];
    let all = 0;
    for (let at = entryStarts[item]; at < to; at++) {
      const start = at;
      let bits = 0;
      while (at < to && entries[at] !== NEXT_VALUE)
        bits |= keys.letters[termOfEntry(entries[at++])];
      if (at - start <= maxEntries) all |= bits;
    }
    return all;
  };

const itemLetters = lettersOfValues(Infinity);

/** Passes the items that have all of the word's letters, but for `spare` of them. */
export const screenOfLetters = (
  { codes }: SearchWord,
  spare: number,
  summary = itemLetters,
): Screen => ({
  summary,
  masks: [...new Set(codes.map(letterBit))],
  spare,
});
