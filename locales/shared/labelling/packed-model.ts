import { NumberReader } from '../../../src/digits.js';

/**
 * A trained averaged perceptron that labels a sequence. A feature is hashed to a slot, and a slot
 * has a weight for each label. The strings hold numbers.
 */
export interface PackedModel {
  /** At most 31. */
  readonly labelCount: number;
  /** By slot that has weights: the step from the last one. */
  readonly steps: string;
  /** By such slot: a bit for each label whose weight is not 0. */
  readonly labels: string;
  /** Those weights: twice a positive one, and one less than that for its opposite. */
  readonly weights: string;
  /** The score of going from one label to another, at `from * labelCount + to`. */
  readonly transitions: readonly number[];
}

export const SLOT_BITS = 19;

/** The slot for one template's value. */
export const slot = (template: number, a: number, b: number): number => {
  const mixed = Math.imul(a + Math.imul(template, 0x632be5ab), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15) ^ b, 0x85ebca6b) >>> (32 - SLOT_BITS);
};

/** Two numbers as one. The second is below 256. */
export const both = (first: number, second: number): number => (first << 8) | second;

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** Reports each slot's weights as bytes. Only their differences count, so the least is made 0. */
export function forEachSlot(
  packed: PackedModel,
  onSlot: (slot: number, weights: Uint8Array) => void,
): void {
  const steps = new NumberReader(packed.steps);
  const labels = new NumberReader(packed.labels);
  const weights = new NumberReader(packed.weights);
  const row = new Uint8Array(packed.labelCount);
  for (let slot = 0; !steps.isDone; ) {
    slot += steps.next();
    const stored = labels.next();
    let least = 0;
    for (let label = 0; label < row.length; label++) {
      const code = (stored >> label) & 1 ? weights.next() : 0;
      const weight = (code >>> 1) ^ -(code & 1);
      row[label] = weight;
      least = Math.min(least, weight);
    }
    for (let label = 0; label < row.length; label++) row[label] -= least;
    onSlot(slot, row);
  }
}
