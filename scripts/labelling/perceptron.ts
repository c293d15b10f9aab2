import {
  lowestBit,
  type PackedModel,
  SLOT_BITS,
} from '../../locales/shared/labelling/packed-model.js';
import { type LabelScheme, Viterbi } from '../../src/zh/labelling/viterbi.js';
import { seeded } from '../random.js';
import { type PackSettings, packModel } from './pack-model.js';

/** One sentence, by place. `slots` has the same number of features for each. */
export interface Example {
  readonly slots: Int32Array;
  /** The labels that a place may take, a bit for each. */
  readonly allowed: Int32Array;
  readonly labels: Uint8Array;
}

export interface TrainSettings extends PackSettings {
  readonly epochs: number;
  /** The right label must win by this much, or the weights are still corrected. */
  readonly margin: number;
  /** The percentage of features hidden in each pass, so that the model leans on none alone. */
  readonly dropout: number;
  /** Stored weights are this many times the trained ones. */
  readonly scale: number;
}

const SEED = 1;
const HIDDEN = -1;

/** Trains an averaged perceptron with a margin. The same examples always give the same model. */
export function train(
  examples: readonly Example[],
  scheme: LabelScheme,
  settings: TrainSettings,
): PackedModel {
  const { count, initial } = scheme;
  const { epochs, margin, dropout, scale } = settings;
  const random = seeded(SEED);
  const firstTransition = count << SLOT_BITS;
  const weights = new Int32Array(firstTransition + count * count);
  // Each correction times the step that made it, from which the average follows.
  const timed = new Float64Array(weights.length);
  const longest = examples.reduce((most, { labels }) => Math.max(most, labels.length), 0);
  const viterbi = new Viterbi(scheme, weights.subarray(firstTransition), longest);
  let step = 1;
  const correct = (index: number, by: number): void => {
    weights[index] += by;
    timed[index] += by * step;
  };

  const learn = ({ slots: all, allowed, labels }: Example): void => {
    const slots = all.map((slot) => (random(100) < dropout ? HIDDEN : slot));
    const width = slots.length / labels.length;
    const slotsAt = (place: number): Int32Array =>
      slots.subarray(place * width, (place + 1) * width);
    labels.forEach((right, place) => {
      const scores = viterbi.scores.subarray(place * count, (place + 1) * count).fill(0);
      scores[right] = -margin;
      for (let left = allowed[place]; left !== 0; left &= left - 1) {
        const label = lowestBit(left);
        for (let at = place * width; at < (place + 1) * width; at++) {
          if (slots[at] !== HIDDEN) scores[label] += weights[slots[at] * count + label];
        }
      }
    });
    const guesses = viterbi.solve(allowed, labels.length);
    labels.forEach((right, place) => {
      const guess = guesses[place];
      correct(firstTransition + (labels[place - 1] ?? initial) * count + right, 1);
      correct(firstTransition + (guesses[place - 1] ?? initial) * count + guess, -1);
      if (guess === right) return;
      for (const slot of slotsAt(place).filter((slot) => slot !== HIDDEN)) {
        correct(slot * count + right, 1);
        correct(slot * count + guess, -1);
      }
    });
  };

  const order = [...examples];
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (let at = 0; at < order.length; at++, step++) {
      const other = at + random(order.length - at);
      [order[at], order[other]] = [order[other], order[at]];
      learn(order[at]);
    }
  }
  const averages = timed.map((sum, index) => (weights[index] - sum / step) * scale);
  // With no features hidden, the other scores are that much larger.
  const transitions = [...averages.subarray(firstTransition)].map((weight) =>
    Math.round((weight * 100) / (100 - dropout)),
  );
  return { ...packModel(averages, count, settings), transitions };
}
