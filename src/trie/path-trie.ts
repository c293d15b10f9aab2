import { check, checkedEntries, STRINGS } from '../validate.js';

export type Path = readonly string[];

/** A place in a `PathTrie`. Take a new one after a write. */
export interface PathCursor<V> {
  /** Whether the path to here is a key. */
  readonly isKey: boolean;
  readonly value: V | undefined;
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

/** A map from arrays of strings. The empty path is the root. */
export class PathTrie<V> {
  #root = new PathNode<V>();
  #size = 0;

  constructor(entries?: Iterable<readonly [Path, V]> | null) {
    for (const [path, value] of checkedEntries(entries ?? [], 'A path', STRINGS))
      this.set(path, value);
  }

  get size(): number {
    return this.#size;
  }

  /** A cursor, if any key starts with the path. The root always has one. */
  at(path: Path = []): PathCursor<V> | undefined {
    return this.#nodesOn(path)[path.length];
  }

  get(path: Path): V | undefined {
    return this.#nodesOn(path)[path.length]?.value;
  }

  has(path: Path): boolean {
    return this.#nodesOn(path)[path.length]?.isKey ?? false;
  }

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

  clear(): void {
    this.#root = new PathNode();
    this.#size = 0;
  }

  /** The longest key that the path starts with. */
  longestPrefix(path: Path): [path: string[], value: V] | undefined {
    const nodes = this.#nodesOn(path);
    const depth = nodes.findLastIndex(({ isKey }) => isKey);
    return depth < 0 ? undefined : [path.slice(0, depth), nodes[depth].value as V];
  }

  /** Lazy. A path comes before those below it, and siblings come in the order of insertion. */
  *entries(prefix: Path = []): IterableIterator<[path: string[], value: V]> {
    const start = this.#nodesOn(prefix)[prefix.length];
    if (start?.isKey) yield [[...prefix], start.value as V];
    const path = [...prefix];
    // A stack, since a path can be longer than the call stack is deep.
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

  *keys(prefix?: Path): IterableIterator<string[]> {
    for (const [path] of this.entries(prefix)) yield path;
  }

  *values(prefix?: Path): IterableIterator<V> {
    for (const [, value] of this.entries(prefix)) yield value;
  }

  [Symbol.iterator](): IterableIterator<[path: string[], value: V]> {
    return this.entries();
  }

  /** The root, and then a node for each part as far as there are any. */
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
