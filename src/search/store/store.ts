// Applies writes to the segments of an in-memory index.
import { DEFAULT_LOCALE } from '../../text/locale.js';
import { firstToMerge, needsRepacking } from '../../trie/merge-policy.js';
import { Vocabulary } from '../analysis/vocabulary.js';
import type { FieldSchema, Row } from '../field.js';
import { type Table, tableOf } from '../table.js';
import { buildSegment, type Segment } from './segment.js';

// Enough rows to justify a segment's fixed cost, but few enough to index within one keystroke.
const MAX_PENDING = 256;

/**
 * Stores the rows of an index, identified by their insertion order. New rows wait in a short list
 * and then become a small segment. Segments of similar size are merged, and a segment is rebuilt
 * when half of its rows are removed. A write that throws changes no rows.
 */
export class Store<T> {
  readonly #fields: readonly FieldSchema[];
  /** Largest first. The array is replaced, never mutated, so a running search can keep it. */
  #segments: readonly Segment<T>[];
  readonly #pending = new Map<number, Row<T>>();

  constructor(fields: readonly FieldSchema[], loaded?: Segment<T>) {
    this.#fields = fields;
    this.#segments = loaded?.size ? [loaded] : [];
  }

  get size(): number {
    return this.#segments.reduce((total, { size }) => total + size, this.#pending.size);
  }

  /** Returns the segments to search, after turning any pending rows into a segment. */
  segments(): readonly Segment<T>[] {
    if (this.#pending.size > 0) {
      // The next write does the merging, so a search only waits for the pending rows to be indexed.
      const table = this.#tableOf([...this.#pending.values()]);
      this.#segments = [...this.#segments, buildSegment(this.#fields, table)];
      this.#pending.clear();
    }
    return this.#segments;
  }

  /** Returns a single segment that contains every row and no removed ones. */
  compact(): Segment<T> {
    const [first] = this.#segments;
    if (first?.table.length !== this.size || first.size !== this.size) {
      this.#mergeFrom(0);
    }
    return this.#segments[0] ?? buildSegment(this.#fields, this.#tableOf());
  }

  insert(table: Table<T>): void {
    this.#write([], table);
  }

  /** Adds rows. Each replaces any existing row with the same insertion order. */
  put(rows: Row<T>[]): void {
    this.#write(
      rows.map(({ order }) => order),
      this.#tableOf(rows),
    );
  }

  remove(order: number): void {
    this.#write([order], this.#tableOf());
  }

  get(order: number): T | undefined {
    for (const segment of this.#segments) {
      const index = segment.indexOf(order);
      if (index >= 0) return segment.table.items.at(index);
    }
    return this.#pending.get(order)?.item;
  }

  /** Building runs the user's code, which may throw, so the old rows are removed last. */
  #write(goneOrders: readonly number[], added: Table<T>): void {
    const fits = this.#pending.size + added.length <= MAX_PENDING;
    if (fits) this.#settle();
    const segments = this.#segments;
    const going = segments.map((segment) =>
      goneOrders.map((order) => segment.indexOf(order)).filter((index) => index >= 0),
    );
    const halved = segments.findIndex(({ size, table }, place) =>
      needsRepacking(size - going[place].length, table.length),
    );
    if (fits && halved < 0) {
      const rows = added.rows();
      this.#rehearse(rows);
      for (const order of goneOrders) this.#pending.delete(order);
      for (const row of rows) this.#pending.set(row.order, row);
    } else {
      this.#mergeFrom(halved < 0 ? segments.length : halved, new Set(goneOrders), added);
    }
    for (const [place, indexes] of going.entries()) {
      for (const index of indexes) segments[place].remove(index);
    }
  }

  /** Analyses the rows now, so that a user's locale throws in this write, not in a later merge. */
  #rehearse(rows: readonly Row<T>[]): void {
    for (const field of this.#fields) {
      if (field.locale === DEFAULT_LOCALE) continue;
      const vocabulary = new Vocabulary(field);
      for (const { texts } of rows) vocabulary.read(texts[field.index]);
    }
  }

  /** Merges the segment that a search created, unless it is much smaller than the previous one. */
  #settle(): void {
    const newest = this.#segments.length - 1;
    if (firstToMerge(this.#segments, newest, 0) < newest) this.#mergeFrom(newest);
  }

  #tableOf(rows: Row<T>[] = []): Table<T> {
    rows.sort((a, b) => a.order - b.order);
    return tableOf(this.#fields.length, rows.length, (index) => rows[index]);
  }

  /**
   * Builds one segment from the pending rows, the added rows, the segments from `place` on, and any
   * earlier segments of similar size.
   */
  #mergeFrom(place: number, gone = new Set<number>(), added = this.#tableOf()): void {
    const segments = this.#segments;
    const first = firstToMerge(segments, place, this.#pending.size + added.length);
    const kept = [...this.#pending.values()]
      .concat(...segments.slice(first).map((segment) => segment.rows()))
      .filter(({ order }) => !gone.has(order));
    const table = kept.length > 0 ? this.#tableOf(kept.concat(added.rows())) : added;
    const merged = table.length > 0 ? [buildSegment(this.#fields, table)] : [];
    this.#segments = [...segments.slice(0, first), ...merged];
    this.#pending.clear();
  }
}
