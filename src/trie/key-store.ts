import { gather } from '../arrays.js';
import { codePoints } from '../text/characters.js';
import { firstToMerge, needsRepacking } from './merge-policy.js';
import { packTrie } from './pack.js';
import { findKeys, type PackedTrie } from './packed-trie.js';

/** Entries that were packed together, indexed by key id. They can be updated or removed. */
export interface Batch<V> {
  readonly trie: PackedTrie;
  /** A removed entry leaves `undefined`. */
  readonly names: (string | undefined)[];
  readonly values: V[];
  /** How many entries are not removed. */
  size: number;
}

export type Place<V> = readonly [batch: Batch<V>, id: number];

// Enough entries to make a batch worth its fixed cost, and few enough to pack within a keystroke.
const MAX_PENDING = 1024;

/**
 * A mutable map from names to values, built on immutable packed tries. New entries wait in a `Map`
 * and are then packed into a batch. Batches of similar size are merged, and a batch is packed again
 * when half of its entries are removed.
 */
export class KeyStore<V> {
  /** Increases whenever an entry is added, removed or moved to another batch. */
  revision = 0;
  readonly #keyOf: (name: string) => string;
  readonly #pending = new Map<string, V>();
  /** The largest first. */
  #batches: Batch<V>[] = [];

  /** `keyOf` returns the trie key for a name. Different names may share a key. */
  constructor(keyOf: (name: string) => string, entries: Iterable<readonly [string, V]> = []) {
    this.#keyOf = keyOf;
    for (const [name, value] of entries) this.#pending.set(name, value);
    this.batches();
  }

  get size(): number {
    return this.#batches.reduce((total, { size }) => total + size, this.#pending.size);
  }

  /** Packs any pending entries, and returns all batches. */
  batches(): readonly Batch<V>[] {
    if (this.#pending.size > 0) this.#mergeFrom(this.#batches.length);
    return this.#batches;
  }

  has(name: string): boolean {
    return this.#pending.has(name) || this.#find(name) !== undefined;
  }

  get(name: string): V | undefined {
    const place = this.#find(name);
    return place ? place[0].values[place[1]] : this.#pending.get(name);
  }

  /** Returns the entry's place if it was already packed. */
  set(name: string, value: V): Place<V> | undefined {
    const place = this.#find(name);
    if (place) {
      place[0].values[place[1]] = value;
      return place;
    }
    this.#pending.set(name, value);
    this.revision++;
    if (this.#pending.size > MAX_PENDING) this.batches();
    return undefined;
  }

  /** `onRemoved` receives a packed entry's place, before its batch can be merged away. */
  delete(name: string, onRemoved?: (place: Place<V>) => void): boolean {
    const place = this.#find(name);
    this.revision++;
    if (!place) return this.#pending.delete(name);
    const [batch, id] = place;
    batch.names[id] = undefined;
    batch.values[id] = undefined as V;
    onRemoved?.(place);
    if (needsRepacking(--batch.size, batch.names.length))
      this.#mergeFrom(this.#batches.indexOf(batch));
    return true;
  }

  clear(): void {
    this.#pending.clear();
    this.#batches = [];
    this.revision++;
  }

  #find(name: string): Place<V> | undefined {
    const key = codePoints(this.#keyOf(name));
    for (const batch of this.#batches) {
      const { from, equalEnd } = findKeys(batch.trie, key);
      for (let id = from; id < equalEnd; id++) if (batch.names[id] === name) return [batch, id];
    }
    return undefined;
  }

  /**
   * Builds one batch from the pending entries, the batches from `place` on, and any earlier
   * batches of similar size.
   */
  #mergeFrom(place: number): void {
    const batches = this.#batches;
    const names = [...this.#pending.keys()];
    const values = [...this.#pending.values()];
    const first = firstToMerge(batches, place, names.length);
    for (const batch of batches.slice(first).reverse()) {
      batch.names.forEach((name, id) => {
        if (name === undefined) return;
        names.push(name);
        values.push(batch.values[id]);
      });
    }
    const { trie, order } = packTrie(names.map((name) => this.#keyOf(name)));
    const size = names.length;
    const merged = {
      trie,
      names: gather(names, order, new Array<string>(size)),
      values: gather(values, order, new Array<V>(size)),
      size,
    };
    this.#batches = [...batches.slice(0, first), ...(size > 0 ? [merged] : [])];
    this.#pending.clear();
    this.revision++;
  }
}
