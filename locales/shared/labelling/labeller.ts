import { APART, BEGIN, BOUND, END, MARGIN, MIDDLE, PLACES, SINGLE } from './labels.js';

const IMPOSSIBLE = -(2 ** 29);

/** Viterbi's search, unrolled for four labels. Call `step` for each unit in turn, then `finish`. */
export class Labeller {
  /** By place. */
  readonly labels = new Uint8Array(PLACES);
  /** By place, two bits per label: the label before it on the best way there. */
  readonly #origins = new Uint8Array(PLACES);
  /** The score of going from one label to another, at `from * 4 + to`. */
  readonly #transitions: ArrayLike<number>;
  /** By label: the best score of a row that ends with it. */
  readonly #best = new Int32Array(4);

  constructor(transitions: ArrayLike<number>) {
    this.#transitions = transitions;
  }

  /** Takes the unit's joint, and its own score for each label. */
  step(
    at: number,
    joint: number,
    begin: number,
    middle: number,
    end: number,
    single: number,
  ): void {
    const best = this.#best;
    const moves = this.#transitions;
    if (at === MARGIN) best.fill(IMPOSSIBLE)[SINGLE] = 0;
    const wasBegin = joint === APART ? IMPOSSIBLE : best[BEGIN];
    const wasMiddle = joint === APART ? IMPOSSIBLE : best[MIDDLE];
    const wasEnd = joint === BOUND ? IMPOSSIBLE : best[END];
    const wasSingle = joint === BOUND ? IMPOSSIBLE : best[SINGLE];

    // Each label can follow two others: BEGIN or MIDDLE inside a word, or else END or SINGLE. A lead
    // is negative where the second is better, and its sign picks between them without a branch.
    const toBegin = wasEnd + moves[END * 4 + BEGIN];
    const toMiddle = wasBegin + moves[BEGIN * 4 + MIDDLE];
    const toEnd = wasBegin + moves[BEGIN * 4 + END];
    const toSingle = wasEnd + moves[END * 4 + SINGLE];
    const beginLead = (toBegin - wasSingle - moves[SINGLE * 4 + BEGIN]) | 0;
    const middleLead = (toMiddle - wasMiddle - moves[MIDDLE * 4 + MIDDLE]) | 0;
    const endLead = (toEnd - wasMiddle - moves[MIDDLE * 4 + END]) | 0;
    const singleLead = (toSingle - wasSingle - moves[SINGLE * 4 + SINGLE]) | 0;
    best[BEGIN] = begin + toBegin - (beginLead & (beginLead >> 31));
    best[MIDDLE] = middle + toMiddle - (middleLead & (middleLead >> 31));
    best[END] = end + toEnd - (endLead & (endLead >> 31));
    best[SINGLE] = single + toSingle - (singleLead & (singleLead >> 31));
    this.#origins[at] =
      ((END + (beginLead >>> 31)) << (2 * BEGIN)) |
      ((BEGIN + (middleLead >>> 31)) << (2 * MIDDLE)) |
      ((BEGIN + (endLead >>> 31)) << (2 * END)) |
      ((END + (singleLead >>> 31)) << (2 * SINGLE));
  }

  finish(end: number): void {
    let label = this.#best[END] > this.#best[SINGLE] ? END : SINGLE;
    for (let at = end - 1; at >= MARGIN; at--) {
      this.labels[at] = label;
      label = (this.#origins[at] >> (2 * label)) & 3;
    }
  }
}
