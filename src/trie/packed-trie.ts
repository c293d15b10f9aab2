import { type Codes, type Keys, keyOf } from './keys.js';

/**
 * An immutable radix trie in flat arrays, with no object per node. Nodes are numbered level by
 * level, so siblings lie side by side; keys are numbered in code point order, so a prefix is one range of
 * ids. Equal keys keep an id each.
 */
export interface PackedTrie extends Keys {
  /** By node: the first character of the edge into it. The rest is read from its first key. */
  readonly labels: Codes;
  /** By node: the length of its key. */
  readonly depths: Int32Array;
  /** By node, with one entry more: its children run from here to the next node's first child. */
  readonly firstChildren: Int32Array;
  /** By node: the range of the ids of all keys at or below it. */
  readonly firstKeys: Int32Array;
  readonly endKeys: Int32Array;
}

export const ROOT = 0;

export const isLeaf = (trie: PackedTrie, node: number): boolean =>
  trie.firstChildren[node] === trie.firstChildren[node + 1];

/** The keys that end at `node` run from its first key to this id. */
export const ownKeysEnd = (trie: PackedTrie, node: number): number =>
  isLeaf(trie, node) ? trie.endKeys[node] : trie.firstKeys[trie.firstChildren[node]];

/** Where the characters on the path to `node` start in `trie.codes`. */
export const pathStart = (trie: PackedTrie, node: number): number =>
  trie.keyStarts[trie.firstKeys[node]];

export const keyOfNode = (trie: PackedTrie, node: number): string =>
  keyOf(trie, trie.firstKeys[node], trie.depths[node]);

/** Ids from `from` to `equalEnd` equal a key, and those from there to `end` continue it. */
export interface KeyRange {
  readonly from: number;
  readonly equalEnd: number;
  readonly end: number;
}

export const NO_KEYS: KeyRange = { from: 0, equalEnd: 0, end: 0 };

/** The keys that start with `prefix`. It takes a step a character. */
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

  /** Takes the next character. False, and the walk is over, if no key goes on with it. */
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
