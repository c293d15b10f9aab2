// Maps the ids of items to their insertion order.
import type { Column } from '../table.js';
import type { Id } from '../types.js';

/** The store identifies an item by its insertion order, so every id is translated here first. */
export class Ids {
  #orders: Map<Id, number> | undefined;
  /** The ids of a loaded snapshot in insertion order. They are moved to the map on first use. */
  #stored: Column<Id>;

  constructor(stored: Column<Id> = []) {
    this.#stored = stored;
  }

  /** The map iterates in insertion order, because a replaced item keeps its order and its entry. */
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
