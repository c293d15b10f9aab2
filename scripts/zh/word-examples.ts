import type { WordFeatures } from '../../src/zh/labelling/sequence-model.js';
import { MARGIN } from '../../src/zh/labelling/word-row.js';
import type { Example } from '../labelling/perceptron.js';

/** A sentence's features and right labels, which are allowed even where a rule says otherwise. */
export function toWordExample(
  features: WordFeatures,
  words: readonly string[],
  rightLabels: readonly number[],
): Example {
  features.row.read(words);
  const choices = features.prepare().slice(0, words.length);
  const slots = new Int32Array(words.length * features.slots.length);
  for (let at = 0; at < words.length; at++) {
    features.describe(MARGIN + at);
    slots.set(features.slots, at * features.slots.length);
  }
  const labels = Uint8Array.from(rightLabels);
  return { slots, labels, allowed: choices.map((allowed, at) => allowed | (1 << labels[at])) };
}
