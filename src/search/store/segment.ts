import type { FieldSchema, Row } from '../schema.js';
import { buildFieldTree, type FieldTree } from './field-tree.js';

/** A batch of items with a tree per field. Its only change is that items are marked as removed. */
export class Segment<T> {
  /** In the order of insertion. A removed item leaves `undefined`. */
  readonly items: (T | undefined)[];
  readonly orders: Float64Array;
  readonly trees: readonly FieldTree[];
  /** How many items are not removed. */
  size: number;
  readonly #boosts: Float64Array | undefined;

  constructor(fields: readonly FieldSchema[], unsorted: readonly Row<T>[]) {
    const rows = [...unsorted].sort((a, b) => a.order - b.order);
    this.size = rows.length;
    this.items = rows.map(({ item }) => item);
    this.orders = new Float64Array(rows.map(({ order }) => order));
    if (rows.some(({ boost }) => boost !== 0)) {
      this.#boosts = new Float64Array(rows.map(({ boost }) => boost));
    }
    const boostLevels = this.#boosts && toLevels(this.#boosts);
    this.trees = fields.map((field) =>
      buildFieldTree(
        field,
        rows.map(({ texts }) => texts[field.index]),
        boostLevels,
      ),
    );
  }

  boostOf(index: number): number {
    return this.#boosts ? this.#boosts[index] : 0;
  }

  /** Where the item with this order of insertion is; -1 if it is absent or removed. */
  indexOf(order: number): number {
    const index = countWhile(this.orders.length, (at) => this.orders[at] < order);
    return this.orders[index] === order && this.items[index] !== undefined ? index : -1;
  }

  remove(index: number): void {
    this.items[index] = undefined;
    this.size--;
  }

  rows(): Row<T>[] {
    const rows: Row<T>[] = [];
    this.items.forEach((item, index) => {
      if (item === undefined) return;
      const texts = this.trees.map((tree) => tree.texts[index]);
      rows.push({ item, boost: this.boostOf(index), order: this.orders[index], texts });
    });
    return rows;
  }
}

/** By binary search, how many of `0..length` pass a test that passes a first stretch only. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For each boost, how many are higher. */
function toLevels(boosts: Float64Array): Int32Array {
  const sorted = boosts.slice().sort().reverse();
  return new Int32Array(
    boosts.map((boost) => countWhile(sorted.length, (at) => sorted[at] > boost)),
  );
}
