import type { Row, Texts } from '../schema.js';

/** Rows in the order of insertion, kept as columns to spare an object per row. */
export class Table<T> {
  /** A removed item leaves `undefined`. */
  items: (T | undefined)[] = [];
  /** By field, then by item. */
  texts: Texts[][];
  /** Empty for as long as every boost is 0. */
  readonly boosts: number[] = [];
  /** Empty for as long as the orders count up one by one from the first. */
  readonly #orders: number[] = [];
  #firstOrder = 0;

  constructor(fieldCount: number) {
    this.texts = Array.from({ length: fieldCount }, () => []);
  }

  push({ item, boost, order, texts }: Row<T>): void {
    const { boosts } = this;
    const index = this.items.push(item) - 1;
    for (let field = 0; field < texts.length; field++) this.texts[field].push(texts[field]);
    if (boosts.length > 0 || boost !== 0) {
      while (boosts.length < index) boosts.push(0);
      boosts.push(boost);
    }
    const orders = this.#orders;
    if (index === 0) this.#firstOrder = order;
    if (orders.length > 0 || order !== this.#firstOrder + index) {
      while (orders.length < index) orders.push(this.#firstOrder + orders.length);
      orders.push(order);
    }
  }

  /** Gives back the room that the columns took to grow. */
  trim(): void {
    this.items = this.items.slice();
    this.texts = this.texts.map((column) => column.slice());
  }

  boostOf(index: number): number {
    return this.boosts.length > 0 ? this.boosts[index] : 0;
  }

  orderOf(index: number): number {
    return this.#orders.length > 0 ? this.#orders[index] : this.#firstOrder + index;
  }

  /** The rows that are not removed. */
  rows(): Row<T>[] {
    return this.items.flatMap((item, index) => {
      if (item === undefined) return [];
      const texts = this.texts.map((column) => column[index]);
      return { item, boost: this.boostOf(index), order: this.orderOf(index), texts };
    });
  }
}
