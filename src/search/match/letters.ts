// For kinds of match whose rows of atoms have no key to look up. Their candidates are screened by
// the letters that an item has at all.
import { type Keys, letterBit } from '../../trie/keys.js';
import { NEXT_VALUE, termOfEntry } from '../analysis/entries.js';
import type { SearchWord } from '../query/search-word.js';
import type { RowStart, Screen, Summary } from './lookups.js';

/** Sums up the terms of an item's values, less the values of more than `maxEntries` entries. */
export const summaryOfTerms =
  (bitsOf: (keys: Keys, term: number) => number, maxEntries = Infinity): Summary =>
  ({ keys, entries, entryStarts }) =>
  (item) => {
    const to = entryStarts[item + 1];
    let all = 0;
    for (let at = entryStarts[item]; at < to; at++) {
      const start = at;
      let bits = 0;
      while (at < to && entries[at] !== NEXT_VALUE)
        bits |= bitsOf(keys, termOfEntry(entries[at++]));
      if (at - start <= maxEntries) all |= bits;
    }
    return all;
  };

const itemLetters = summaryOfTerms(({ letters }, term) => letters[term]);

/** Passes the items that have all of the word's letters, but for `spare` of them. */
export const screenOfLetters = ({ codes }: SearchWord, spare: number): Screen => ({
  summary: itemLetters,
  masks: [...new Set(codes.map(letterBit))],
  spare,
});

/** The word's starts and ends, the longest first. The longer they are, the fewer items have them. */
export const likelyStarts = ({ term: { key } }: SearchWord): RowStart[] =>
  [...key].flatMap((_, cut, all): RowStart[] => {
    const start = all.slice(0, all.length - cut).join('');
    const end = all.slice(cut).join('');
    const starts: RowStart[] = [
      ['word', start],
      ['keys', start],
    ];
    return end.length > 2 ? [...starts, ['word', end]] : starts;
  });
