import { lettersOf } from './keys.js';
import type { LinkedTrie } from './linked-trie.js';
import { isLeaf } from './packed-trie.js';

/**
 * Returns the length of the shortest prefix of `codes[start..end)` that contains `phrase` as a
 * subsequence, or -1 if there is none.
 */
export function subsequenceLength(
  codes: ArrayLike<number>,
  start: number,
  end: number,
  phrase: readonly number[],
): number {
  let at = start;
  for (let found = 0; found < phrase.length; at++) {
    if (at === end) return -1;
    // Adds one on a match, without a branch that no processor could predict.
    found += ((codes[at] ^ phrase[found]) - 1) >>> 31;
  }
  return at - start;
}

/**
 * Visits each node whose key contains `phrase` as a subsequence once, climbing from the leaves with
 * key ids in `from..to`. A node's ancestors are prefixes of its key, so a climb ends at the first
 * ancestor that lacks the phrase. A leaf without the phrase's letters is never read.
 */
export function climbSubsequences(
  trie: LinkedTrie,
  phrase: readonly number[],
  from: number,
  to: number,
  visit: (node: number) => void,
): void {
  const { codes, keyStarts, letters, nodeOfKey, depths, parents, firstChildren, firstKeys } = trie;
  const wanted = lettersOf(phrase);
  for (let id = from; id < to; id++) {
    id = nextWithLetters(letters, id, to, wanted);
    if (id === to) break;
    const needed = subsequenceLength(codes, keyStarts[id], keyStarts[id + 1], phrase);
    if (needed <= 0) continue;
    let node = nodeOfKey[id];
    if (firstKeys[node] !== id || !isLeaf(trie, node)) continue;
    for (;;) {
      visit(node);
      const parent = parents[node];
      // Only a first child continues to its parent, so no node is visited twice.
      if (depths[parent] < needed || firstChildren[parent] !== node) break;
      node = parent;
    }
  }
}

function nextWithLetters(letters: Int32Array, from: number, to: number, wanted: number): number {
  let id = from;
  while (id < to && (letters[id] & wanted) !== wanted) id++;
  return id;
}
