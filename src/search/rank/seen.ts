import { createBits } from '../../bits.js';

/** A set of item indexes that is quick to test and to empty. */
export class Seen {
  #bits = createBits(0);
  #touched: number[] = [];

  /** One is kept between searches, since a new one would cost more than most searches do. */
  static #spare: Seen | undefined;

  /** Lends an empty set for indexes below `size`. A search inside a filter gets one of its own. */
  static during(size: number, use: (seen: Seen) => void): void {
    const seen = Seen.#spare ?? new Seen();
    Seen.#spare = undefined;
    if (seen.#bits.length <= size >>> 5) seen.#bits = createBits(size);
    use(seen);
    for (const word of seen.#touched) seen.#bits[word] = 0;
    seen.#touched = [];
    Seen.#spare = seen;
  }

  /** False if the index was there already. */
  add(index: number): boolean {
    const bits = this.#bits[index >>> 5];
    if (bits === 0) this.#touched.push(index >>> 5);
    this.#bits[index >>> 5] = bits | (1 << index);
    return (bits & (1 << index)) === 0;
  }
}
