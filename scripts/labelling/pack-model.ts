import { type PackedModel, SLOT_BITS } from '../../locales/shared/labelling/packed-model.js';
import { writeNumbers } from '../../src/digits.js';

/** What is left out, to save space where it costs no accuracy. */
export interface PackSettings {
  /** A slot whose weights differ by less is left out. */
  readonly minSpread: number;
  /** A weight that is nearer than this to the others of its slot is left out. */
  readonly minWeight: number;
}

/** Packs `labelCount` weights for each slot. */
export function packModel(
  weights: Float64Array,
  labelCount: number,
  { minSpread, minWeight }: PackSettings,
): Omit<PackedModel, 'transitions'> {
  const steps: number[] = [];
  const labels: number[] = [];
  const codes: number[] = [];
  for (let slot = 0, previous = 0; slot < 1 << SLOT_BITS; slot++) {
    const row = weights.subarray(slot * labelCount, (slot + 1) * labelCount);
    const least = Math.min(...row);
    if (Math.max(...row) - least < minSpread) continue;
    const bytes = [...row].map((weight) => Math.min(255, Math.round(weight - least)));
    // Only the differences between labels count, so the commonest value need not be stored.
    const base = commonest(bytes);
    let stored = 0;
    bytes.forEach((byte, label) => {
      const weight = byte - base;
      if (Math.abs(weight) < minWeight) return;
      stored |= 1 << label;
      codes.push(weight > 0 ? 2 * weight : -2 * weight - 1);
    });
    steps.push(slot - previous);
    labels.push(stored);
    previous = slot;
  }
  return {
    labelCount,
    steps: writeNumbers(steps),
    labels: writeNumbers(labels),
    weights: writeNumbers(codes),
  };
}

function commonest(values: readonly number[]): number {
  const countOf = (value: number): number => values.filter((other) => other === value).length;
  return values.toSorted((a, b) => countOf(b) - countOf(a) || a - b)[0];
}
