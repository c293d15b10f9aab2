// Every sound is common, so a search by sound has many candidates. Few of them have the same first
// letters in neighbouring characters, and one integer per item tells that without reading the item.
import { classAt, UNSPACED } from '../../text/characters.js';
import { keyOfNode } from '../../trie/packed-trie.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from './entries.js';
import type { FieldTree } from './field-tree.js';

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

/** Whether the item at this rank shares a bit with each of `pairs`. */
export function hasPairs(
  { soundPairs }: FieldTree,
  rank: number,
  pairs: readonly number[],
): boolean {
  for (let at = 0; at < pairs.length; at++) if ((soundPairs[rank] & pairs[at]) === 0) return false;
  return true;
}

/** By rank: the `pairBits` of all neighbouring atoms in the item. */
export function findSoundPairs(
  tree: Pick<FieldTree, 'field' | 'trie' | 'readings' | 'entries' | 'entryStarts' | 'ranked'>,
): Int32Array {
  const { field, trie, entries, entryStarts, ranked } = tree;
  if (!field.pinyin) return new Int32Array(0);
  const initials = tree.readings.map((readings, term) => {
    const key = keyOfNode(trie, trie.nodeOfKey[term]);
    // A query reads each of its characters alone, which may not be how the value's word reads it.
    const alone = classAt(key, 0) === UNSPACED ? (field.locale.readings(key)[0] ?? []) : [];
    return [...new Set([...initialsOf(key, readings), ...initialsOf(key, alone.slice(0, 1))])];
  });
  return ranked.map((item) => {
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
  });
}
