import { type Codes, type Keys, keyOf } from './keys.js';

/**
 * An immutable radix trie in flat arrays, with no object per node. Nodes are numbered level by
 * level, so siblings are adjacent. Keys are numbered in code point order, so the keys with one
 * prefix form one range of ids. Equal keys each have their own id.
 */
export interface PackedTrie extends Keys {
  /** The first character of the edge into each node. The rest is read from the node's first key. */
  readonly labels: Codes;
  /** For each node, the number of characters on the path from the root. */
  readonly depths: Int32Array;
  /** The first child of each node, plus one extra element. The next element ends its children. */
  readonly firstChildren: Int32Array;
  /** For each node, the half-open id range of all keys at or below it. */
  readonly firstKeys: Int32Array;
  readonly endKeys: Int32Array;
}

export const ROOT = 0;

export const isLeaf = (trie: PackedTrie, node: number): boolean =>
  trie.firstChildren[node] === trie.firstChildren[node + 1];

/** Returns the end of the id range of the keys that end exactly at `node`. */
export const ownKeysEnd = (trie: PackedTrie, node: number): number =>
  isLeaf(trie, node) ? trie.endKeys[node] : trie.firstKeys[trie.firstChildren[node]];

/** Where the characters on the path to `node` start in `trie.codes`. */
export const pathStart = (trie: PackedTrie, node: number): number =>
  trie.keyStarts[trie.firstKeys[node]];

export const keyOfNode = (trie: PackedTrie, node: number): string =>
  keyOf(trie, trie.firstKeys[node], trie.depths[node]);

/** Ids from `from` to `equalEnd` equal the prefix. Those from there to `end` are longer keys. */
export interface KeyRange {
  readonly from: number;
  readonly equalEnd: number;
  readonly end: number;
}

export const NO_KEYS: KeyRange = { from: 0, equalEnd: 0, end: 0 };

/** Returns the keys that start with `prefix`, in one step for each character. */
export function findKeys(trie: PackedTrie, prefix: readonly number[]): KeyRange {
  const walk = new TrieWalk(trie);

  for (let at = 0; at < prefix.length; at++) if (!walk.step(prefix[at])) return NO_KEYS;
  return walk.keys;
}

/** A walk down a trie along a text, a character at a time. */
export class TrieWalk {
  readonly #trie: PackedTrie;
  /** In the middle of an edge, the node that it leads to. */
  #node = ROOT;
  #depth = 0;

  constructor(trie: PackedTrie) {
    this.#trie = trie;
  }

  /** The keys that start with the characters so far. */
  get keys(): KeyRange {
    const trie = this.#trie;
    const node = this.#node;
    const from = trie.firstKeys[node];
    const equalEnd = this.#depth === trie.depths[node] ? ownKeysEnd(trie, node) : from;
    return { from, equalEnd, end: trie.endKeys[node] };
  }

  /** Follows one character. Returns false if no key continues with it, which ends the walk. */
  step(code: number): boolean {
    const trie = this.#trie;
    const node = this.#node;
    const depth = this.#depth++;
    if (depth < trie.depths[node]) return trie.codes[pathStart(trie, node) + depth] === code;
    let low = trie.firstChildren[node];
    let high = trie.firstChildren[node + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const label = trie.labels[middle];
      this.#node = middle;
      if (label === code) return true;
      if (label < code) low = middle + 1;
      else high = middle;
    }
    return false;
  }
}
