// Stores the additional keys under which terms can be found, such as their stems.
import { keyOf } from '../../trie/keys.js';
import { packTrie } from '../../trie/pack.js';
import type { PackedTrie } from '../../trie/packed-trie.js';

/** A trie of additional keys, with the term that each key leads to. */
export interface Aliases {
  readonly trie: PackedTrie;
  /** The term for each key id. */
  readonly terms: Int32Array;
}

/** Aliases before they are packed, as parallel arrays of keys and terms. */
export interface Listed {
  readonly keys: string[];
  readonly terms: ArrayLike<number>;
}

export function packAliases({ keys, terms }: Listed, sortedIds: Int32Array): Aliases {
  const { trie, order } = packTrie(keys);
  return { trie, terms: order.map((index) => sortedIds[terms[index]]) };
}

export function unpackByTerm({ trie, terms }: Aliases, termCount: number): (readonly string[])[] {
  const byTerm = new Array<readonly string[]>(termCount).fill([]);
  terms.forEach((term, id) => {
    byTerm[term] = byTerm[term].concat(keyOf(trie, id));
  });
  return byTerm;
}
