import { keyCount } from './keys.js';
import { ownKeysEnd, type PackedTrie } from './packed-trie.js';

/** A packed trie that can also be walked upwards from a key. */
export interface LinkedTrie extends PackedTrie {
  /** For each key, the node at which it ends. */
  readonly nodeOfKey: Int32Array;
  /** The parent of each node, or NO_NODE for the root. */
  readonly parents: Int32Array;
}

export const NO_NODE = -1;

export function linkTrie(trie: PackedTrie): LinkedTrie {
  const nodeOfKey = new Int32Array(keyCount(trie));
  const parents = new Int32Array(trie.depths.length).fill(NO_NODE);
  for (let node = 0; node < parents.length; node++) {
    nodeOfKey.fill(node, trie.firstKeys[node], ownKeysEnd(trie, node));
    parents.fill(node, trie.firstChildren[node], trie.firstChildren[node + 1]);
  }
  return { ...trie, nodeOfKey, parents };
}
