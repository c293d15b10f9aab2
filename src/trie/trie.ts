import { countWhile } from '../arrays.js';
import { codePoints, nextIndex } from '../text/characters.js';
import { COUNT, check, checkedEntries, FUNCTION, isString, STRING } from '../validate.js';
import { type Batch, KeyStore } from './key-store.js';
import { keyOf } from './keys.js';
import { compareCodePoints, sharedLength } from './order.js';
import { findKeys, TrieWalk } from './packed-trie.js';
import { forEachWithin } from './within.js';

/** One result of `within`. */
export interface NearKey<V> {
  /** The key that is close to the word. */
  key: string;
  /** The value of the key. */
  value: V;
  /** The edit distance between the key and the word. */
  distance: number;
}

/** One result of `Trie.matchesIn`. */
export interface KeyMatch<V> {
  /** The key that occurs in the text. */
  key: string;
  /** The value of the key. */
  value: V;
  /** The UTF-16 offset at which the key starts in the text. */
  start: number;
  /** The UTF-16 offset just after the key. */
  end: number;
}

/** A position in a `Trie`. It stays valid after writes, and always reflects the current keys. */
export interface TrieCursor<V> {
  /** The characters from the root to this position. */
  readonly prefix: string;
  /** Whether the prefix is a key. */
  readonly isKey: boolean;
  /** Whether no longer key starts with the prefix. */
  readonly isLeaf: boolean;
  /** The value for the prefix, or `undefined` if the prefix is not a key. */
  readonly value: V | undefined;
  /**
   * Returns the cursor after one or more further characters, or `undefined` if no key continues
   * with them.
   */
  step(characters: string): TrieCursor<V> | undefined;
}

/** The range of key ids with a prefix that remain to be read in one batch. */
interface Stretch<V> {
  readonly batch: Batch<V>;
  id: number;
  readonly end: number;
}

/**
 * A `Map` with string keys that also supports lookups by prefix and by edit distance. It iterates
 * in code point order. Keys are compared exactly, so case and accents matter.
 *
 * @example
 * import { Trie } from 'polytrie';
 *
 * const trie = new Trie([['cape', 1], ['capital', 2], ['capitol', 3]]);
 * [...trie.keys('capi')]; // ['capital', 'capitol']
 * trie.longestPrefix('capetown'); // ['cape', 1]
 * trie.commonPrefix('capi'); // 'capit'
 */
export class Trie<V> implements Map<string, V> {
  readonly #store: KeyStore<V>;

  /** Creates a trie from `[key, value]` pairs. */
  constructor(entries?: Iterable<readonly [string, V]> | null) {
    this.#store = new KeyStore((key) => key, checkedEntries(entries ?? [], 'A key', STRING));
  }

  get [Symbol.toStringTag](): string {
    return 'Trie';
  }

  /** The number of keys. */
  get size(): number {
    return this.#store.size;
  }

  /** Returns the value for a key, or `undefined` if there is none. */
  get(key: string): V | undefined {
    return isString(key) ? this.#store.get(key) : undefined;
  }

  /** Returns whether the trie contains exactly this key. */
  has(key: string): boolean {
    return isString(key) && this.#store.has(key);
  }

  /** Returns the value for a key. If the key is missing, it first inserts `value`. */
  getOrInsert(key: string, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /**
   * Returns the value for a key. If the key is missing, it first inserts the result of `compute`.
   */
  getOrInsertComputed(key: string, compute: (key: string) => V): V {
    check('The key', key, STRING);
    check('The callback', compute, FUNCTION);
    if (!this.has(key)) this.set(key, compute(key));
    return this.get(key) as V;
  }

  /**
   * Sets the value for a key, and returns the trie.
   *
   * @throws `INVALID_ARGUMENT` if the key is not a string.
   */
  set(key: string, value: V): this {
    check('The key', key, STRING);
    this.#store.set(key, value);
    return this;
  }

  /** Removes a key. Returns `false` if there is no such key. */
  delete(key: string): boolean {
    return isString(key) && this.#store.delete(key);
  }

  /** Removes every key. */
  clear(): void {
    this.#store.clear();
  }

  /**
   * Iterates lazily over the `[key, value]` pairs whose keys start with the prefix, in code point
   * order. After a write, the iterator continues from the last key that it returned.
   */
  entries(prefix = ''): MapIterator<[string, V]> {
    return this.#iterate(prefix, (key, value) => [key, value]);
  }

  /** Iterates over the keys that start with the prefix, in code point order. */
  keys(prefix = ''): MapIterator<string> {
    return this.#iterate(prefix, (key) => key);
  }

  /** Iterates over the values whose keys start with the prefix, in the order of their keys. */
  values(prefix = ''): MapIterator<V> {
    return this.#iterate(prefix, (_, value) => value);
  }

  /** Iterates over all `[key, value]` pairs, in code point order. */
  [Symbol.iterator](): MapIterator<[string, V]> {
    return this.entries();
  }

  /** @internal What `console.log` shows in Node. */
  [Symbol.for('nodejs.util.inspect.custom')](): Map<string, V> {
    return new Map(this);
  }

  /** Calls the function for each entry, in code point order. */
  forEach(callback: (value: V, key: string, trie: Trie<V>) => void, thisArg?: unknown): void {
    check('The callback', callback, FUNCTION);
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /**
   * Returns the longest key that the text starts with and its value, or `undefined` if there is
   * none.
   */
  longestPrefix(text: string): [key: string, value: V] | undefined {
    check('The text', text, STRING);
    const longest = this.#keysAt(text, 0).at(-1);
    return longest && [longest.key, longest.value];
  }

  /**
   * Returns the longest prefix shared by all keys that start with `prefix`, as tab completion does
   * in a shell. Returns `undefined` if no key starts with `prefix`.
   */
  commonPrefix(prefix = ''): string | undefined {
    const ends = this.#stretches(prefix).flatMap(({ batch: { names }, id, end }) => {
      let [first, last] = [id, end - 1];
      while (first < end && names[first] === undefined) first++;
      while (last > first && names[last] === undefined) last--;
      return first < end ? ([names[first], names[last]] as string[]) : [];
    });
    return ends.length > 0 ? ends.reduce((a, b) => a.slice(0, sharedLength(a, b))) : undefined;
  }

  /**
   * Returns a cursor at the prefix, or `undefined` if no key starts with it. The root always has a
   * cursor.
   */
  at(prefix = ''): TrieCursor<V> | undefined {
    if (prefix !== '' && this.keys(prefix).next().done) return undefined;
    const trie = this;
    return {
      prefix,
      get isKey() {
        return trie.has(prefix);
      },
      get isLeaf() {
        const [first = prefix, second] = trie.keys(prefix);
        return first === prefix && second === undefined;
      },
      get value() {
        return trie.get(prefix);
      },
      step(characters) {
        check('The characters', characters, STRING);
        return trie.at(prefix + characters);
      },
    };
  }

  /**
   * Returns the keys that are at most `distance` edits from the word, the nearest first. Swapping
   * two adjacent characters counts as one edit.
   *
   * @example
   * import { Trie } from 'polytrie';
   *
   * new Trie([['cape', 1]]).within('caep', 1); // [{ key: 'cape', value: 1, distance: 1 }]
   */
  within(word: string, distance: number): NearKey<V>[] {
    check('The word', word, STRING);
    check('The distance', distance, COUNT);
    const near: NearKey<V>[] = [];
    for (const { trie, names, values } of this.#store.batches()) {
      forEachWithin(trie, codePoints(word), distance, (id, edits) => {
        const key = names[id];
        if (key !== undefined) near.push({ key, value: values[id], distance: edits });
      });
    }
    return near.sort((a, b) => a.distance - b.distance || compareCodePoints(a.key, b.key));
  }

  /**
   * Iterates lazily over every occurrence of a key in the text, including overlapping ones. The
   * matches are ordered by start and then by end. The empty key is skipped.
   *
   * @example
   * import { Trie } from 'polytrie';
   *
   * const trie = new Trie([['cape', 1]]);
   * [...trie.matchesIn('an escape')]; // [{ key: 'cape', value: 1, start: 5, end: 9 }]
   */
  matchesIn(text: string): IterableIterator<KeyMatch<V>> {
    check('The text', text, STRING);
    return this.#matchesIn(text);
  }

  *#matchesIn(text: string): Generator<KeyMatch<V>, undefined> {
    for (let start = 0; start < text.length; start = nextIndex(text, start)) {
      for (const match of this.#keysAt(text, start)) if (match.end > start) yield match;
    }
  }

  /** Returns the keys that occur in the text at `start`, the shortest first. */
  #keysAt(text: string, start: number): KeyMatch<V>[] {
    const found: KeyMatch<V>[] = [];
    for (const { trie, names, values } of this.#store.batches()) {
      const walk = new TrieWalk(trie);
      for (let end = start; ; end = nextIndex(text, end)) {
        const { from, equalEnd } = walk.keys;
        const key = from < equalEnd ? names[from] : undefined;
        if (key !== undefined) found.push({ key, value: values[from], start, end });
        if (end === text.length || !walk.step(text.codePointAt(end) as number)) break;
      }
    }
    return found.sort((a, b) => a.end - b.end);
  }

  #iterate<R>(prefix: string, result: (key: string, value: V) => R): MapIterator<R> {
    check('The prefix', prefix, STRING);
    return this.#merge(prefix, result);
  }

  *#merge<R>(prefix: string, result: (key: string, value: V) => R): Generator<R, undefined> {
    let stretches: Stretch<V>[] = [];
    for (let last: string | undefined, revision = -1; ; ) {
      if (revision !== this.#store.revision) {
        stretches = this.#stretches(prefix, last);
        revision = this.#store.revision;
      }
      const least = leastOf(stretches);
      if (!least) return;
      last = nameAt(least);
      yield result(last, least.batch.values[least.id++]);
    }
  }

  /** Returns each batch's range of keys with the prefix. With `after`, it starts past that key. */
  #stretches(prefix: string, after?: string): Stretch<V>[] {
    check('The prefix', prefix, STRING);
    const codes = codePoints(prefix);
    return this.#store.batches().map((batch) => {
      const { trie } = batch;
      const { from, end } = findKeys(trie, codes);
      const isPassed = (at: number): boolean =>
        compareCodePoints(keyOf(trie, from + at), after as string) <= 0;
      return {
        batch,
        id: from + (after === undefined ? 0 : countWhile(end - from, isPassed)),
        end,
      };
    });
  }
}

const nameAt = <V>({ batch, id }: Stretch<V>): string => batch.names[id] as string;

/** Advances each stretch past its removed keys, and returns the one whose key sorts first. */
function leastOf<V>(stretches: readonly Stretch<V>[]): Stretch<V> | undefined {
  let least: Stretch<V> | undefined;
  for (const stretch of stretches) {
    while (stretch.id < stretch.end && nameAt(stretch) === undefined) stretch.id++;
    if (stretch.id === stretch.end) continue;
    if (!least || compareCodePoints(nameAt(stretch), nameAt(least)) < 0) least = stretch;
  }
  return least;
}
