import { countWhile } from '../../arrays.js';
import type { FieldSchema } from '../schema.js';
import { buildFieldTree, type FieldTree } from './field-tree.js';
import type { Table } from './table.js';

/** A table of items with a tree per field. Its only change is that items are marked as removed. */
export class Segment<T> {
  readonly table: Table<T>;
  readonly trees: readonly FieldTree[];
  /** How many items are not removed. */
  size: number;

  constructor(fields: readonly FieldSchema[], table: Table<T>) {
    const boostLevels = table.boosts.length > 0 ? toLevels(table.boosts) : undefined;
    table.trim();
    this.table = table;
    this.trees = fields.map((field) =>
      buildFieldTree(field, table.texts[field.index], boostLevels),
    );
    this.size = table.items.length;
  }

  /** Where the item with this order of insertion is; -1 if it is absent or removed. */
  indexOf(order: number): number {
    const { table } = this;
    const index = countWhile(table.items.length, (at) => table.orderOf(at) < order);
    return table.items[index] !== undefined && table.orderOf(index) === order ? index : -1;
  }

  remove(index: number): void {
    this.table.items[index] = undefined;
    this.size--;
  }
}

/** For each boost, how many are higher. */
function toLevels(boosts: readonly number[]): Int32Array {
  const sorted = new Float64Array(boosts).sort().reverse();
  return new Int32Array(
    boosts.map((boost) => countWhile(sorted.length, (at) => sorted[at] > boost)),
  );
}
