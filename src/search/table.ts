import type { Row, Texts } from './field.js';

/** An array, or values that a snapshot decodes on demand. */
export interface Column<V> {
  readonly length: number;
  at(index: number): V | undefined;
}

/** Rows in insertion order, stored as columns to avoid an object for each row. */
export class Table<T> {
  readonly length: number;
  readonly items: Column<T>;
  /** Indexed by field, then by item. */
  readonly texts: readonly Column<Texts>[];
  /** Empty if every boost is 0. */
  readonly boosts: ArrayLike<number>;
  /** The insertion order of each row. If they are consecutive, only the first is stored. */
  readonly #orders: ArrayLike<number>;

  constructor(
    items: Column<T>,
    texts: readonly Column<Texts>[],
    boosts: ArrayLike<number>,
    orders: ArrayLike<number> = [0],
  ) {
    this.length = items.length;
    this.items = items;
    this.texts = texts;
    this.boosts = boosts;
    this.#orders = orders;
  }

  boostOf(index: number): number {
    return this.boosts.length > 0 ? this.boosts[index] : 0;
  }

  orderOf(index: number): number {
    return this.#orders.length > 1 ? this.#orders[index] : this.#orders[0] + index;
  }

  rowAt(index: number): Row<T> {
    return {
      item: this.items.at(index) as T,
      boost: this.boostOf(index),
      order: this.orderOf(index),
      texts: this.texts.map((column) => column.at(index) as Texts),
    };
  }

  rows(): Row<T>[] {
    return Array.from({ length: this.length }, (_, index) => this.rowAt(index));
  }
}

/** Builds a table of `count` rows, which must be in insertion order. It keeps no row objects. */
export function tableOf<T>(
  fieldCount: number,
  count: number,
  rowAt: (index: number) => Row<T>,
): Table<T> {
  const items = new Array<T>(count);
  const texts = Array.from({ length: fieldCount }, () => new Array<Texts>(count));
  const boosts = new Float64Array(count);
  const orders = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const row = rowAt(index);
    items[index] = row.item;
    boosts[index] = row.boost;
    orders[index] = row.order;
    for (let field = 0; field < fieldCount; field++) texts[field][index] = row.texts[field];
  }
  const countsUp = orders[count - 1] - orders[0] < count;
  return new Table(
    items,
    texts,
    boosts.some(Boolean) ? boosts : [],
    countsUp ? [orders[0]] : orders,
  );
}
