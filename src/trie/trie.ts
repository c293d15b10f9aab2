import { countWhile } from '../arrays.js';
import { codePoints, nextIndex } from '../text/characters.js';
import { COUNT, check, checkedEntries, FUNCTION, isString, STRING } from '../validate.js';
import { type Batch, KeyStore } from './key-store.js';
import { keyOf } from './keys.js';
import { compareCodePoints, sharedLength } from './order.js';
import { findKeys, TrieWalk } from './packed-trie.js';
import { forEachWithin } from './within.js';

export interface NearKey<V> {
  key: string;
  value: V;
  distance: number;
}

export interface KeyMatch<V> {
  key: string;
  value: V;
  start: number;
  end: number;
}

/** A place in a trie. It stays valid through writes, and tells the trie as it is now. */
export interface TrieCursor<V> {
  readonly prefix: string;
  /** Whether the prefix is a key. */
  readonly isKey: boolean;
  /** Whether no key goes on from it. */
  readonly isLeaf: boolean;
  readonly value: V | undefined;
  /** The place that one or more further characters lead to, if any key starts that way. */
  step(characters: string): TrieCursor<V> | undefined;
}

/** The ids that are left of a prefix in one batch. */
interface Stretch<V> {
  readonly batch: Batch<V>;
  id: number;
  readonly end: number;
}

/** A `Map` from strings that also answers by prefix, and iterates in code point order. */
export class Trie<V> implements Map<string, V> {
  readonly #store: KeyStore<V>;

  constructor(entries?: Iterable<readonly [string, V]> | null) {
    this.#store = new KeyStore((key) => key, checkedEntries(entries ?? [], 'A key', STRING));
  }

  get [Symbol.toStringTag](): string {
    return 'Trie';
  }

  get size(): number {
    return this.#store.size;
  }

  get(key: string): V | undefined {
    return isString(key) ? this.#store.get(key) : undefined;
  }

  has(key: string): boolean {
    return isString(key) && this.#store.has(key);
  }

  getOrInsert(key: string, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  getOrInsertComputed(key: string, compute: (key: string) => V): V {
    check('The key', key, STRING);
    check('The callback', compute, FUNCTION);
    if (!this.has(key)) this.set(key, compute(key));
    return this.get(key) as V;
  }

  set(key: string, value: V): this {
    check('The key', key, STRING);
    this.#store.set(key, value);
    return this;
  }

  delete(key: string): boolean {
    return isString(key) && this.#store.delete(key);
  }

  clear(): void {
    this.#store.clear();
  }

  /** Lazy. After a write it goes on from the last key that it gave. */
  entries(prefix = ''): MapIterator<[string, V]> {
    return this.#iterate(prefix, (key, value) => [key, value]);
  }

  keys(prefix = ''): MapIterator<string> {
    return this.#iterate(prefix, (key) => key);
  }

  values(prefix = ''): MapIterator<V> {
    return this.#iterate(prefix, (_, value) => value);
  }

  [Symbol.iterator](): MapIterator<[string, V]> {
    return this.entries();
  }

  /** @internal What `console.log` shows in Node. */
  [Symbol.for('nodejs.util.inspect.custom')](): Map<string, V> {
    return new Map(this);
  }

  forEach(callback: (value: V, key: string, trie: Trie<V>) => void, thisArg?: unknown): void {
    check('The callback', callback, FUNCTION);
    for (const [key, value] of this) callback.call(thisArg, value, key, this);
  }

  /** The longest key that the text starts with. */
  longestPrefix(text: string): [key: string, value: V] | undefined {
    check('The text', text, STRING);
    const longest = this.#keysAt(text, 0).at(-1);
    return longest && [longest.key, longest.value];
  }

  /** What Tab would complete to: all that the keys with this prefix start with alike. */
  commonPrefix(prefix = ''): string | undefined {
    const ends = this.#stretches(prefix).flatMap(({ batch: { names }, id, end }) => {
      let [first, last] = [id, end - 1];
      while (first < end && names[first] === undefined) first++;
      while (last > first && names[last] === undefined) last--;
      return first < end ? ([names[first], names[last]] as string[]) : [];
    });
    return ends.length > 0 ? ends.reduce((a, b) => a.slice(0, sharedLength(a, b))) : undefined;
  }

  /** A cursor, if any key starts with the prefix. The root always has one. */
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

  /** The keys at most `distance` edits from the word, the nearest first. A swap is one edit. */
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

  /** Every key in the text but the empty one, overlaps included, by start and then by end. Lazy. */
  matchesIn(text: string): IterableIterator<KeyMatch<V>> {
    check('The text', text, STRING);
    return this.#matchesIn(text);
  }

  *#matchesIn(text: string): Generator<KeyMatch<V>, undefined> {
    for (let start = 0; start < text.length; start = nextIndex(text, start)) {
      for (const match of this.#keysAt(text, start)) if (match.end > start) yield match;
    }
  }

  /** The keys that stand in the text from `start` on, the shortest first. */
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

  /** The keys with a prefix in each batch; with `after`, only those that follow it. */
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

/** Moves each stretch past its removed keys, and gives the one whose key comes first. */
function leastOf<V>(stretches: readonly Stretch<V>[]): Stretch<V> | undefined {
  let least: Stretch<V> | undefined;
  for (const stretch of stretches) {
    while (stretch.id < stretch.end && nameAt(stretch) === undefined) stretch.id++;
    if (stretch.id === stretch.end) continue;
    if (!least || compareCodePoints(nameAt(stretch), nameAt(least)) < 0) least = stretch;
  }
  return least;
}
