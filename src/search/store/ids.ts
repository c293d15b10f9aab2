import type { Column } from '../table.js';
import type { Id } from '../types.js';

/** Each id's order of insertion, by which the store knows the item. */
export class Ids {
  #orders: Map<Id, number> | undefined;
  /** By order: the ids of a snapshot, until one is needed. */
  #stored: Column<Id>;

  constructor(stored: Column<Id> = []) {
    this.#stored = stored;
  }

  /** In the order of insertion, since a replaced item keeps its place in both. */
  get orders(): Map<Id, number> {
    if (!this.#orders) {
      const orders = new Map<Id, number>();
      for (let order = 0; order < this.#stored.length; order++) {
        orders.set(this.#stored.at(order) as Id, order);
      }
      this.#orders = orders;
      this.#stored = [];
    }
    return this.#orders;
  }
}
