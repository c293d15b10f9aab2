// Filters candidates by the set of letters in each item. This serves the kinds of match whose rows
// of atoms have no key to look up.
import { letterBit } from '../../trie/keys.js';
import { NEXT_VALUE, termOfEntry } from '../analysis/entries.js';
import type { SearchWord } from '../query/search-word.js';
import type { Screen, Summary } from './lookups.js';

/** Summarizes an item by its letters, ignoring values with more than `maxEntries` entries. */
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

/** Returns a screen that passes the items that lack at most `spare` of the word's letters. */
export const screenOfLetters = (
  { codes }: SearchWord,
  spare: number,
  summary = itemLetters,
): Screen => ({
  summary,
  masks: [...new Set(codes.map(letterBit))],
  spare,
});
