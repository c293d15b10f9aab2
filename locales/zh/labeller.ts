import { BEGIN, END, MIDDLE, SINGLE } from './features.js';
import { MARGIN, WINDOW_SIZE } from './window.js';

const IMPOSSIBLE = -(2 ** 29);

/** Viterbi's search for the best row of labels. Call `step` for each unit in turn, then `finish`. */
export class Labeller {
  /** By place. */
  readonly labels = new Uint8Array(WINDOW_SIZE + 2 * MARGIN);
  /** By place, two bits per label: the label before it on the best way there. */
  readonly #origins = new Uint8Array(WINDOW_SIZE + 2 * MARGIN);
  /** The score of going from one label to another, at `from * 4 + to`. */
  readonly #transitions: ArrayLike<number>;
  /** By label: the best score of a row that ends with it. */
  readonly #best = new Int32Array(4);

  constructor(transitions: ArrayLike<number>) {
    this.#transitions = transitions;
  }

  /** Takes the unit's own score for each label. */
  step(
    at: number,
    mayJoin: boolean,
    begin: number,
    middle: number,
    end: number,
    single: number,
  ): void {
    const best = this.#best;
    const moves = this.#transitions;
    if (at === MARGIN) best.fill(IMPOSSIBLE)[SINGLE] = 0;
    const wasBegin = mayJoin ? best[BEGIN] : IMPOSSIBLE;
    const wasMiddle = mayJoin ? best[MIDDLE] : IMPOSSIBLE;
    const wasEnd = best[END];
    const wasSingle = best[SINGLE];

    // Each label can follow two others. The second of them has the odd number.
    let origins = 0;
    for (let label = BEGIN; label <= SINGLE; label++) {
      const starts = label === BEGIN || label === SINGLE;
      const first = starts ? END : BEGIN;
      const one = (starts ? wasEnd : wasBegin) + moves[first * 4 + label];
      const other = (starts ? wasSingle : wasMiddle) + moves[first * 4 + 4 + label];
      best[label] = Math.max(one, other);
      origins |= (other > one ? first + 1 : first) << (2 * label);
    }
    best[BEGIN] += begin;
    best[MIDDLE] += middle;
    best[END] += end;
    best[SINGLE] += single;
    this.#origins[at] = origins;
  }

  finish(end: number): void {
    let label = this.#best[END] > this.#best[SINGLE] ? END : SINGLE;
    for (let at = end - 1; at >= MARGIN; at--) {
      this.labels[at] = label;
      label = (this.#origins[at] >> (2 * label)) & 3;
    }
  }
}
