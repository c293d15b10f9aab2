// Defines and builds segments, the immutable batches of items that make up an index.
import { countWhile } from '../../arrays.js';
import type { FieldSchema, Row } from '../field.js';
import type { Table } from '../table.js';
import { type FieldTree, packTree, readField } from './field-tree.js';

/** A table of items with one tree per field. It only changes when an item is marked as removed. */
export class Segment<T> {
  readonly table: Table<T>;
  readonly trees: readonly FieldTree[];
  /** The number of items that are not removed. */
  size: number;
  /** An empty bit set of items, kept so that the next search does not have to allocate one. */
  spareBits: Int32Array | undefined;
  /** A flag for each item. It is created at the first removal. */
  #removed: Uint8Array | undefined;

  constructor(table: Table<T>, trees: readonly FieldTree[]) {
    this.table = table;
    this.trees = trees;
    this.size = table.length;
  }

  has(index: number): boolean {
    return !this.#removed?.[index];
  }

  /** Returns the index of the item with this insertion order, or -1 if it is absent or removed. */
  indexOf(order: number): number {
    const { table } = this;
    const index = countWhile(table.length, (at) => table.orderOf(at) < order);
    return index < table.length && table.orderOf(index) === order && this.has(index) ? index : -1;
  }

  remove(index: number): void {
    this.#removed ??= new Uint8Array(this.table.length);
    this.#removed[index] = 1;
    this.size--;
    // The caller's object may be large, so release it now instead of at the next merge.
    if (Array.isArray(this.table.items)) this.table.items[index] = undefined;
  }

  /** Returns the rows that are not removed. */
  rows(): Row<T>[] {
    return this.table.rows().filter((_, index) => this.has(index));
  }
}

/** Builds a segment. A snapshot passes its own `read`, because it has stored the analysis. */
export function buildSegment<T>(
  fields: readonly FieldSchema[],
  table: Table<T>,
  read = readField,
): Segment<T> {
  const boostLevels = table.boosts.length > 0 ? toLevels(table.boosts) : undefined;
  const trees = fields.map((field) => {
    const texts = table.texts[field.index];
    return packTree(field, texts, read(field, texts), boostLevels);
  });
  return new Segment(table, trees);
}

/** For each boost, counts the boosts that are higher. */
function toLevels(boosts: ArrayLike<number>): Int32Array {
  const sorted = new Float64Array(boosts).sort().reverse();
  return Int32Array.from(boosts, (boost) => countWhile(sorted.length, (at) => sorted[at] > boost));
}
