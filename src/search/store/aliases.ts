import { keyOf } from '../../trie/keys.js';
import { packTrie } from '../../trie/pack.js';
import type { PackedTrie } from '../../trie/packed-trie.js';

/** Other keys that terms are found under, such as their stems. */
export interface Aliases {
  readonly trie: PackedTrie;
  /** By key id: the term that it belongs to. */
  readonly terms: Int32Array;
}

/** The same before they are packed: each key beside its term. */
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
