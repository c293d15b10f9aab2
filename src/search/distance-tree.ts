import { codePoints } from '../text/characters.js';
import { lowerCase } from '../text/fold.js';
import { keyCount } from '../trie/keys.js';
import { type LinkedTrie, linkTrie, NO_NODE } from '../trie/linked-trie.js';
import { packTrie } from '../trie/pack.js';
import { isLeaf, keyOfNode, ownKeysEnd, pathStart } from '../trie/packed-trie.js';
import { subsequenceLength } from '../trie/subsequence.js';
import { check, FUNCTION, ITERABLE, STRING } from '../validate.js';

/** Returns the key or keys of an item. An item without a key is left out of the tree. */
export type KeyOf<T> = (item: T) => Key | readonly Key[];
/** A key of a `DistanceTree`. `null`, `undefined` and an empty string mean that there is no key. */
type Key = string | number | null | undefined;

/** A node of a `DistanceTree`. There is a node wherever a key ends or several keys diverge. */
export interface DistanceNode<T> {
  /** The characters from the root to this node, in lower case. */
  readonly key: string;
  /** The parent node, or `null` for the root. */
  readonly parent: DistanceNode<T> | null;
  /** The items that have exactly this key. */
  readonly values: T[];
  /**
   * Returns whether the key contains the characters of the phrase in order. Gaps are allowed, and
   * case is ignored.
   */
  contains(phrase: string): boolean;
}

/** Maps all cases of a letter to one form, so that case never changes a distance. */
export const ignoreCase = (text: string): string => lowerCase(text).replaceAll('ς', 'σ');

/**
 * An immutable trie that stores items by key. Use `DistanceTrees` to search one or more trees.
 *
 * @example
 * import { DistanceTree } from 'polytrie';
 *
 * const tree = new DistanceTree(['Cat', 'Catapult'], (word) => word);
 * tree.leaves[0].key; // 'catapult'
 * tree.leaves[0].contains('cal'); // true
 */
export class DistanceTree<T> {
  /** @internal */
  readonly trie: LinkedTrie;
  /** @internal */
  readonly items: readonly T[];
  /** @internal By key id: the index of its item. */
  readonly itemOfKey: Int32Array;
  /** Node objects are created on first use and then cached. */
  readonly #nodes = new Map<number, DistanceNode<T>>();
  #leaves: DistanceNode<T>[] | undefined;

  /**
   * Builds a tree of the items.
   *
   * @throws `INVALID_ITEM` if `keyOf` returns a key that is not a string or a number.
   */
  constructor(items: Iterable<T>, keyOf: KeyOf<T>) {
    check('The items', items, ITERABLE);
    check('The key of a DistanceTree', keyOf, FUNCTION);
    this.items = [...items];
    const keys: string[] = [];
    const owners: number[] = [];
    this.items.forEach((item, index) => {
      for (const key of new Set([keyOf(item)].flat().map((key) => toKey(key, index)))) {
        if (key === '') continue;
        keys.push(key);
        owners.push(index);
      }
    });
    const { trie, order } = packTrie(keys);
    this.trie = linkTrie(trie);
    this.itemOfKey = order.map((index) => owners[index]);
  }

  /** The nodes that have no children, sorted by key. */
  get leaves(): readonly DistanceNode<T>[] {
    if (!this.#leaves) {
      const { trie } = this;
      this.#leaves = [];
      for (let id = 0; id < keyCount(trie); id++) {
        const node = trie.nodeOfKey[id];
        if (trie.firstKeys[node] === id && isLeaf(trie, node)) this.#leaves.push(this.node(node));
      }
    }
    return this.#leaves;
  }

  /** @internal */
  node(index: number): DistanceNode<T> {
    let node = this.#nodes.get(index);
    if (!node) {
      node = new NodeView(this, index);
      this.#nodes.set(index, node);
    }
    return node;
  }

  get [Symbol.toStringTag](): string {
    return 'DistanceTree';
  }
}

function toKey(key: Key, index: number): string {
  const text = typeof key === 'number' ? String(key) : (key ?? '');
  if (typeof text !== 'string') check(`The key of item ${index}`, text, STRING, 'INVALID_ITEM');
  return ignoreCase(text);
}

class NodeView<T> implements DistanceNode<T> {
  readonly #tree: DistanceTree<T>;
  readonly #index: number;

  constructor(tree: DistanceTree<T>, index: number) {
    this.#tree = tree;
    this.#index = index;
  }

  get key(): string {
    return keyOfNode(this.#tree.trie, this.#index);
  }

  get parent(): DistanceNode<T> | null {
    const parent = this.#tree.trie.parents[this.#index];
    return parent === NO_NODE ? null : this.#tree.node(parent);
  }

  get values(): T[] {
    const { trie, items, itemOfKey } = this.#tree;
    const indexes = itemOfKey.subarray(trie.firstKeys[this.#index], ownKeysEnd(trie, this.#index));
    return Array.from(indexes, (index) => items[index]);
  }

  contains(phrase: string): boolean {
    check('The phrase', phrase, STRING);
    const { trie } = this.#tree;
    const start = pathStart(trie, this.#index);
    const end = start + trie.depths[this.#index];
    return subsequenceLength(trie.codes, start, end, codePoints(ignoreCase(phrase))) >= 0;
  }
}
