import { packTrie } from '../../trie/pack.js';
import { findKeys, keyOfNode, type PackedTrie } from '../../trie/packed-trie.js';

/** Other keys that terms are found under, such as their stems. */
export interface Aliases {
  readonly trie: PackedTrie;
  /** By key id: the term that it belongs to. */
  readonly terms: Int32Array;
}

/** Aliases as they are read: each key beside its term. */
export interface AliasList {
  readonly keys: string[];
  readonly terms: number[];
}

export function packAliases({ keys, terms }: AliasList, sortedIds: Int32Array): Aliases {
  const { trie, order } = packTrie(keys);
  return { trie, terms: order.map((index) => sortedIds[terms[index]]) };
}

export function aliasesByTerm({ trie, terms }: Aliases, termCount: number): (readonly string[])[] {
  const byTerm = new Array<readonly string[]>(termCount).fill([]);
  // Equal aliases share one list of one, which is what nearly every term has.
  let alias: readonly string[] = [];
  terms.forEach((term, id) => {
    if (trie.nodeOfKey[id] !== trie.nodeOfKey[id - 1])
      alias = [keyOfNode(trie, trie.nodeOfKey[id])];
    byTerm[term] = byTerm[term].length > 0 ? byTerm[term].concat(alias) : alias;
  });
  return byTerm;
}

/** The terms of the aliases with ids in `from..to`, as flat pairs of id ranges. */
export function termsOfAliases({ terms }: Aliases, from: number, to: number): number[] {
  const ranges: number[] = [];
  for (let id = from; id < to; id++) ranges.push(terms[id], terms[id] + 1);
  return ranges;
}

/** The terms with this alias. */
export function ownersOf({ trie, terms }: Aliases, alias: readonly number[]): Int32Array {
  const { from, equalEnd } = findKeys(trie, alias);
  return terms.subarray(from, equalEnd);
}
