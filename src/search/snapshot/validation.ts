// A checksum shows damage, but not bytes that were made to pass it. These tests make sure that no
// walk over stored trees leaves its arrays or goes on for ever.
import type { PackedTrie } from '../../trie/packed-trie.js';

type Numbers = ArrayLike<number>;

/** Whether each number, less its low `shift` bits and under `mask`, is from 0 and below `end`. */
export function areBelow(numbers: Numbers, end: number, shift = 0, mask = -1): boolean {
  for (let at = 0; at < numbers.length; at++)
    if ((numbers[at] & mask) >>> shift >= end) return false;
  return true;
}

/** Whether they cut `total` things into `count` stretches, the first of which starts at `first`. */
export function areStarts(starts: Numbers, count: number, total: number, first = 0): boolean {
  for (let at = 0; at < count; at++) if (!(starts[at] <= starts[at + 1])) return false;
  return starts[0] === first && starts[count] === total;
}

export function isValidTrie(trie: PackedTrie): boolean {
  const { keyStarts, depths, parents, firstChildren, firstKeys, endKeys } = trie;
  const keys = trie.letters.length;
  const nodes = depths.length;
  for (let node = 1; node < nodes; node++) {
    const parent = parents[node];
    const first = firstKeys[node];
    const isChild =
      parent < node && firstChildren[parent] <= node && node < firstChildren[parent + 1];
    const isInside =
      firstKeys[parent] <= first && first < endKeys[node] && endKeys[node] <= endKeys[parent];
    const isDeeper =
      depths[parent] < depths[node] && depths[node] <= keyStarts[first + 1] - keyStarts[first];
    if (!(isChild && isInside && isDeeper)) return false;
  }
  return (
    depths[0] === 0 &&
    firstKeys[0] === 0 &&
    endKeys[0] === keys &&
    trie.nodeOfKey.length === keys &&
    areStarts(keyStarts, keys, trie.codes.length) &&
    areStarts(firstChildren, nodes, nodes, 1) &&
    areBelow(trie.nodeOfKey, nodes) &&
    areBelow(trie.codes, 0x110000)
  );
}
