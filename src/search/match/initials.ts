import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../store/entries.js';
import type { FieldTree } from '../store/field-tree.js';

/** From the first to the last atom whose first letters spell the word, in a value that has them. */
export function initialsSpan(
  { entries, trie }: FieldTree,
  valueStart: number,
  word: readonly number[],
): [start: number, end: number] {
  let start = 0;
  let end = 0;
  let spelt = 0;
  for (let at = valueStart; spelt < word.length && tagOfEntry(entries[at]) < INITIALS; at++) {
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    if (spelt === 0) start = end;
    if (trie.codes[trie.keyStarts[termOfEntry(entries[at])]] === word[spelt]) spelt++;
    end++;
  }
  return [start, end];
}
