/** Keeps the `capacity` values that sort first by `compare`. An offer takes logarithmic time. */
export class Top<T> {
  readonly capacity: number;
  /** The value that a new one must beat. Undefined while there is room. */
  last: T | undefined = undefined;
  readonly #compare: (a: T, b: T) => number;
  /** Unordered until it is full. After that, it is a heap with the worst value at the root. */
  #kept: T[] = [];

  constructor(capacity: number, compare: (a: T, b: T) => number) {
    this.capacity = capacity;
    this.#compare = compare;
  }

  offer(value: T): void {
    const kept = this.#kept;
    if (kept.length < this.capacity) {
      if (kept.push(value) < this.capacity) return;
      // An array that is sorted from worst to best is a valid heap.
      this.last = kept.sort(this.#compare).reverse()[0];
      return;
    }
    if (kept.length === 0 || this.#compare(value, kept[0]) >= 0) return;
    let at = 0;
    for (let child = 1; child < kept.length; child = 2 * at + 1) {
      if (child + 1 < kept.length && this.#compare(kept[child + 1], kept[child]) > 0) child++;
      if (this.#compare(kept[child], value) <= 0) break;
      kept[at] = kept[child];
      at = child;
    }
    kept[at] = value;
    this.last = kept[0];
  }

  /** Removes the values that fail the test. */
  keep(passes: (value: T) => boolean): void {
    const kept = this.#kept.filter(passes);
    if (kept.length === this.#kept.length) return;
    this.#kept = kept;
    this.last = undefined;
  }

  sorted(): T[] {
    return [...this.#kept].sort(this.#compare);
  }
}
