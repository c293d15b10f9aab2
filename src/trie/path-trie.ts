import { check, checkedEntries, STRINGS } from '../validate.js';

/** A key of a `PathTrie`, such as `['home', 'ann']`. */
export type Path = readonly string[];

/** A position in a `PathTrie`. Get a new cursor after you change the trie. */
export interface PathCursor<V> {
  /** Whether the path to this position is a key. */
  readonly isKey: boolean;
  /** The value at this position, or `undefined` if the path is not a key. */
  readonly value: V | undefined;
  /** Returns the cursor one part deeper, or `undefined` if no key continues with this part. */
  step(part: string): PathCursor<V> | undefined;
}

class PathNode<V> implements PathCursor<V> {
  isKey = false;
  value: V | undefined = undefined;
  children: Map<string, PathNode<V>> | undefined = undefined;

  step(part: string): PathNode<V> | undefined {
    return this.children?.get(part);
  }
}

/**
 * A map whose keys are arrays of strings, with lookups by prefix. The empty path is the root.
 *
 * @example
 * import { PathTrie } from 'polytrie';
 *
 * const owners = new PathTrie([[['home', 'ann'], 'Ann']]);
 * owners.get(['home']); // undefined
 * owners.longestPrefix(['home', 'ann', 'notes']); // [['home', 'ann'], 'Ann']
 */
export class PathTrie<V> {
  #root = new PathNode<V>();
  #size = 0;

  /** Creates a trie from `[path, value]` pairs. */
  constructor(entries?: Iterable<readonly [Path, V]> | null) {
    for (const [path, value] of checkedEntries(entries ?? [], 'A path', STRINGS))
      this.set(path, value);
  }

  /** The number of keys. */
  get size(): number {
    return this.#size;
  }

  /**
   * Returns a cursor at the path, or `undefined` if no key starts with it. The root always has a
   * cursor.
   */
  at(path: Path = []): PathCursor<V> | undefined {
    return this.#nodesOn(path)[path.length];
  }

  /** Returns the value for exactly this path, or `undefined` if there is none. */
  get(path: Path): V | undefined {
    return this.#nodesOn(path)[path.length]?.value;
  }

  /** Returns whether exactly this path is a key. */
  has(path: Path): boolean {
    return this.#nodesOn(path)[path.length]?.isKey ?? false;
  }

  /** Sets the value for a path, and returns the trie. */
  set(path: Path, value: V): this {
    const nodes = this.#nodesOn(path);
    let node = nodes[nodes.length - 1];
    for (const part of path.slice(nodes.length - 1)) {
      const child = new PathNode<V>();
      node.children ??= new Map();
      node.children.set(part, child);
      node = child;
    }
    if (!node.isKey) this.#size++;
    node.isKey = true;
    node.value = value;
    return this;
  }

  /** Removes one key, and keeps the keys below it. Returns `false` if there is no such key. */
  delete(path: Path): boolean {
    const nodes = this.#nodesOn(path);
    const node = nodes[path.length];
    if (!node?.isKey) return false;
    node.isKey = false;
    node.value = undefined;
    this.#size--;
    for (let depth = path.length; depth > 0; depth--) {
      if (nodes[depth].isKey || nodes[depth].children?.size) break;
      nodes[depth - 1].children?.delete(path[depth - 1]);
    }
    return true;
  }

  /** Removes every key. */
  clear(): void {
    this.#root = new PathNode();
    this.#size = 0;
  }

  /**
   * Returns the longest key that the path starts with and its value, or `undefined` if there is
   * none.
   */
  longestPrefix(path: Path): [path: string[], value: V] | undefined {
    const nodes = this.#nodesOn(path);
    const depth = nodes.findLastIndex(({ isKey }) => isKey);
    return depth < 0 ? undefined : [path.slice(0, depth), nodes[depth].value as V];
  }

  /**
   * Iterates lazily over the `[path, value]` pairs that start with the prefix. A path comes before
   * the paths below it, and siblings are in insertion order.
   */
  *entries(prefix: Path = []): IterableIterator<[path: string[], value: V]> {
    const start = this.#nodesOn(prefix)[prefix.length];
    if (start?.isKey) yield [[...prefix], start.value as V];
    const path = [...prefix];
    // Use an explicit stack, because a long path would overflow the call stack.
    for (const stack = [start?.children?.entries()]; stack.length > 0; ) {
      const next = stack[stack.length - 1]?.next().value;
      if (!next) {
        stack.pop();
        path.pop();
        continue;
      }
      const [part, node] = next;
      path.push(part);
      stack.push(node.children?.entries());
      if (node.isKey) yield [[...path], node.value as V];
    }
  }

  /** Iterates over the keys that start with the prefix, in the order of `entries`. */
  *keys(prefix?: Path): IterableIterator<string[]> {
    for (const [path] of this.entries(prefix)) yield path;
  }

  /** Iterates over the values whose keys start with the prefix, in the order of `entries`. */
  *values(prefix?: Path): IterableIterator<V> {
    for (const [, value] of this.entries(prefix)) yield value;
  }

  /** Iterates over all `[path, value]` pairs, in the order of `entries`. */
  [Symbol.iterator](): IterableIterator<[path: string[], value: V]> {
    return this.entries();
  }

  /** Returns the root, followed by the node for each part of the path until one is missing. */
  #nodesOn(path: Path): PathNode<V>[] {
    check('The path', path, STRINGS);
    const nodes = [this.#root];
    for (const part of path) {
      const child = nodes[nodes.length - 1].step(part);
      if (!child) break;
      nodes.push(child);
    }
    return nodes;
  }

  get [Symbol.toStringTag](): string {
    return 'PathTrie';
  }
}
