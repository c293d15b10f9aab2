/** The cheapest way to cut a row of places into pieces. Offer the pieces in order of their starts. */
export class CheapestCut {
  /** By place: the least cost of getting there, and where the last piece on that way starts. */
  readonly #costs: Float64Array;
  readonly #starts: Int32Array;

  constructor(length: number) {
    this.#costs = new Float64Array(length + 1).fill(Infinity, 1);
    this.#starts = new Int32Array(length + 1);
  }

  /** Infinity where no row of pieces ends. */
  costTo(place: number): number {
    return this.#costs[place];
  }

  offer(from: number, to: number, cost: number): void {
    if (this.#costs[from] + cost >= this.#costs[to]) return;
    this.#costs[to] = this.#costs[from] + cost;
    this.#starts[to] = from;
  }

  pieces(): [from: number, to: number][] {
    const pieces: [number, number][] = [];
    for (let to = this.#starts.length - 1; to > 0; to = this.#starts[to]) {
      pieces.push([this.#starts[to], to]);
    }
    return pieces.reverse();
  }
}
