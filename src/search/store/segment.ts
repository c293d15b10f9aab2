import { countWhile } from '../../arrays.js';
import type { FieldSchema, Row } from '../field.js';
import type { Table } from '../table.js';
import { type FieldTree, packTree, readField } from './field-tree.js';

/** A table of items with a tree per field. Its only change is that items are marked as removed. */
export class Segment<T> {
  readonly table: Table<T>;
  readonly trees: readonly FieldTree[];
  /** How many items are not removed. */
  size: number;
  /** An empty set of items that the last search left for the next. */
  spareBits: Int32Array | undefined;
  /** By item, once any is removed. */
  #removed: Uint8Array | undefined;

  constructor(table: Table<T>, trees: readonly FieldTree[]) {
    this.table = table;
    this.trees = trees;
    this.size = table.length;
  }

  has(index: number): boolean {
    return !this.#removed?.[index];
  }

  /** Where the item with this order of insertion is; -1 if it is absent or removed. */
  indexOf(order: number): number {
    const { table } = this;
    const index = countWhile(table.length, (at) => table.orderOf(at) < order);
    return index < table.length && table.orderOf(index) === order && this.has(index) ? index : -1;
  }

  remove(index: number): void {
    this.#removed ??= new Uint8Array(this.table.length);
    this.#removed[index] = 1;
    this.size--;
    // The caller's object may be large, and need not wait for the next merge.
    if (Array.isArray(this.table.items)) this.table.items[index] = undefined;
  }

  /** The rows that are not removed. */
  rows(): Row<T>[] {
    return this.table.rows().filter((_, index) => this.has(index));
  }
}

/** A snapshot gives its own `read`, since it has stored what reading the texts gave. */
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

/** For each boost, how many are higher. */
function toLevels(boosts: ArrayLike<number>): Int32Array {
  const sorted = new Float64Array(boosts).sort().reverse();
  return Int32Array.from(boosts, (boost) => countWhile(sorted.length, (at) => sorted[at] > boost));
}
