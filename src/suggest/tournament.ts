/** Finds the heaviest id of any range in logarithmic time: a tournament, with the ids as its leaves. */
export class Tournament {
  readonly #weightOf: (id: number) => number;
  readonly #count: number;
  /** By node: the winner below it. Node `n` has the children `2n` and `2n + 1`. */
  readonly #winners: Int32Array;

  constructor(count: number, weightOf: (id: number) => number) {
    this.#weightOf = weightOf;
    this.#count = count;
    this.#winners = new Int32Array(count);
    for (let node = count - 1; node > 0; node--) this.#replay(node);
  }

  /** Call it when an id's weight has changed. */
  update(id: number): void {
    for (let node = (id + this.#count) >> 1; node > 0; node >>= 1) this.#replay(node);
  }

  /** Of equal weights, the lowest id. The range must not be empty. */
  heaviest(from: number, to: number): number {
    let best = from;
    for (let low = from + this.#count, high = to + this.#count; low < high; low >>= 1, high >>= 1) {
      if (low & 1) best = this.#heavier(best, this.#winnerAt(low++));
      if (high & 1) best = this.#heavier(best, this.#winnerAt(--high));
    }
    return best;
  }

  #replay(node: number): void {
    this.#winners[node] = this.#heavier(this.#winnerAt(2 * node), this.#winnerAt(2 * node + 1));
  }

  #winnerAt(node: number): number {
    return node >= this.#count ? node - this.#count : this.#winners[node];
  }

  #heavier(a: number, b: number): number {
    return (this.#weightOf(a) - this.#weightOf(b) || b - a) > 0 ? a : b;
  }
}
