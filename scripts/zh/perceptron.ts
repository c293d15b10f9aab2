import { FEATURE_COUNT, SINGLE, SLOT_BITS } from '../../locales/zh/features.js';
import { Labeller } from '../../locales/zh/labeller.js';
import type { PackedSegmenter } from '../../locales/zh/model.js';
import { MARGIN } from '../../locales/zh/window.js';
import { writeNumbers } from '../../src/digits.js';
import { seeded } from '../random.js';

/** One sentence. `slots` has FEATURE_COUNT numbers for each unit. */
export interface Example {
  readonly slots: Int32Array;
  readonly joinable: Uint8Array;
  readonly labels: Uint8Array;
}

const SEED = 1;
const EPOCHS = 20;
/** The right label must win by this much, or the weights are still corrected. */
const MARGIN_WANTED = 24;
/** The percentage of features hidden in each pass, so that the model leans on none alone. */
const DROPOUT = 20;
/** Stored weights are this many times the trained ones. */
const SCALE = 1.5;
/** A slot whose weights differ by less is left out, which saves a third and costs no accuracy. */
const MIN_SPREAD = 4;

/** Where the weights of the transitions start, after four for each slot. */
const TRANSITIONS = 4 << SLOT_BITS;

/** Trains an averaged perceptron with a margin. The same examples always give the same model. */
export function train(examples: readonly Example[]): PackedSegmenter {
  const random = seeded(SEED);
  const weights = new Int32Array(TRANSITIONS + 16);
  // Each correction times the step that made it, from which the average follows.
  const timed = new Float64Array(weights.length);
  const labeller = new Labeller(weights.subarray(TRANSITIONS));
  let step = 1;
  const correct = (index: number, by: number): void => {
    weights[index] += by;
    timed[index] += by * step;
  };

  const learn = ({ slots: all, joinable, labels }: Example): void => {
    const slots = all.map((slot) => (random(100) < DROPOUT ? -1 : slot));
    const slotsOf = (unit: number): Int32Array =>
      slots.subarray(unit * FEATURE_COUNT, (unit + 1) * FEATURE_COUNT);
    labels.forEach((right, unit) => {
      const scores = [0, 0, 0, 0];
      scores[right] = -MARGIN_WANTED;
      for (const slot of slotsOf(unit)) {
        for (let label = 0; slot >= 0 && label < 4; label++)
          scores[label] += weights[slot * 4 + label];
      }
      labeller.step(
        MARGIN + unit,
        joinable[unit] === 1,
        scores[0],
        scores[1],
        scores[2],
        scores[3],
      );
    });
    labeller.finish(MARGIN + labels.length);
    const guesses = labeller.labels.subarray(MARGIN);
    labels.forEach((right, unit) => {
      correct(TRANSITIONS + (labels[unit - 1] ?? SINGLE) * 4 + right, 1);
      correct(TRANSITIONS + (guesses[unit - 1] ?? SINGLE) * 4 + guesses[unit], -1);
      if (guesses[unit] === right) return;
      for (const slot of slotsOf(unit).filter((slot) => slot >= 0)) {
        correct(slot * 4 + right, 1);
        correct(slot * 4 + guesses[unit], -1);
      }
    });
  };

  const order = [...examples];
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (let at = 0; at < order.length; at++, step++) {
      const other = at + random(order.length - at);
      [order[at], order[other]] = [order[other], order[at]];
      learn(order[at]);
    }
  }
  return pack(timed.map((sum, index) => (weights[index] - sum / step) * SCALE));
}

function pack(weights: Float64Array): PackedSegmenter {
  const steps: number[] = [];
  const kept: number[] = [];
  for (let slot = 0, previous = 0; slot < 1 << SLOT_BITS; slot++) {
    const four = weights.subarray(slot * 4, slot * 4 + 4);
    // Only the differences between labels count.
    const least = Math.min(...four);
    if (Math.max(...four) - least < MIN_SPREAD) continue;
    steps.push(slot - previous);
    kept.push(...four.map((weight) => Math.min(255, Math.round(weight - least))));
    previous = slot;
  }
  return {
    steps: writeNumbers(steps),
    weights: writeNumbers(kept),
    // With no features hidden, the other scores are that much larger.
    transitions: [...weights.subarray(TRANSITIONS)].map((weight) =>
      Math.round((weight * 100) / (100 - DROPOUT)),
    ),
  };
}
