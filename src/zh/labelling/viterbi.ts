import { lowestBit } from '../../../locales/shared/labelling/packed-model.js';

/** The labels of a task, as numbers. A set of them is an integer with a bit for each. */
export interface LabelScheme {
  readonly count: number;
  /** The label that stands before the first place. */
  readonly initial: number;
  /** By label: those that may come just before it. */
  readonly predecessors: readonly number[];
}

const IMPOSSIBLE = -(2 ** 29);

/** Finds the best row of labels, for any scheme. */
export class Viterbi {
  /** A place's own score for a label, at `place * count + label`. `solve` overwrites them. */
  readonly scores: Int32Array;
  readonly #scheme: LabelScheme;
  readonly #transitions: Int32Array;
  /** Laid out as the scores: the label before this one on the best way there. */
  readonly #origins: Uint8Array;
  readonly #labels: Uint8Array;

  constructor(scheme: LabelScheme, transitions: Int32Array, maxLength: number) {
    this.#scheme = scheme;
    this.#transitions = transitions;
    this.scores = new Int32Array(maxLength * scheme.count);
    this.#origins = new Uint8Array(maxLength * scheme.count);
    this.#labels = new Uint8Array(maxLength);
  }

  /** Labels the first `length` places, each from its `allowed` set. The result is reused. */
  solve(allowed: Int32Array, length: number): Uint8Array {
    const { count, initial, predecessors } = this.#scheme;
    const { scores } = this;
    const transitions = this.#transitions;
    const origins = this.#origins;
    for (let place = 0, row = 0; place < length; place++, row += count) {
      const before = place === 0 ? 1 << initial : allowed[place - 1];
      for (let labels = allowed[place]; labels !== 0; labels &= labels - 1) {
        const label = lowestBit(labels);
        let best = IMPOSSIBLE;
        let origin = initial;
        for (let others = before & predecessors[label]; others !== 0; others &= others - 1) {
          const other = lowestBit(others);
          const reached = place === 0 ? 0 : scores[row - count + other];
          const score = reached + transitions[other * count + label];
          if (score <= best) continue;
          best = score;
          origin = other;
        }
        scores[row + label] += best;
        origins[row + label] = origin;
      }
    }
    return this.#walkBack(allowed[length - 1], length);
  }

  #walkBack(lastLabels: number, length: number): Uint8Array {
    const { count } = this.#scheme;
    const row = (length - 1) * count;
    let label = lowestBit(lastLabels);
    for (let others = lastLabels; others > 0; others &= others - 1) {
      const other = lowestBit(others);
      if (this.scores[row + other] >= this.scores[row + label]) label = other;
    }
    for (let place = length - 1; place >= 0; place--) {
      this.#labels[place] = label;
      label = this.#origins[place * count + label];
    }
    return this.#labels;
  }
}
