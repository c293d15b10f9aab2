import {
  forEachSlot,
  lowestBit,
  type PackedModel,
  SLOT_BITS,
} from '../../../locales/zh/packed-model.js';
import { type LabelScheme, Viterbi } from './viterbi.js';
import { MARGIN, ROW_LENGTH, type WordRow } from './word-row.js';

/** What a model looks at. Training and labelling must agree on it. */
export interface WordFeatures {
  readonly row: WordRow;
  /** The slots of the word that was last described. */
  readonly slots: Int32Array;
  /** Call it once the row is read. It gives the labels that each word may take, from the first. */
  prepare(): Int32Array;
  describe(place: number): void;
}

/** Gives each word of a row a label. */
export class SequenceModel {
  /** By slot: where its weights start. Slots that have none share the first ones. */
  readonly #starts = new Int32Array(1 << SLOT_BITS);
  readonly #weights: Uint8Array;
  readonly #labelCount: number;
  readonly #features: WordFeatures;
  readonly #viterbi: Viterbi;

  constructor(packed: PackedModel, scheme: LabelScheme, features: WordFeatures) {
    const { labelCount } = packed;
    // A slot's step takes at least one character.
    this.#weights = new Uint8Array((packed.steps.length + 1) * labelCount);
    let start = 0;
    forEachSlot(packed, (slot, weights) => {
      start += labelCount;
      this.#starts[slot] = start;
      this.#weights.set(weights, start);
    });
    this.#labelCount = labelCount;
    this.#features = features;
    this.#viterbi = new Viterbi(scheme, Int32Array.from(packed.transitions), ROW_LENGTH);
  }

  /** The label of each word in the features' row, from the first. The result is reused. */
  label(): Uint8Array {
    const features = this.#features;
    const {
      slots,
      row: { length },
    } = features;
    const { scores } = this.#viterbi;
    const starts = this.#starts;
    const weights = this.#weights;
    const allowed = features.prepare();
    for (let at = 0, row = 0; at < length; at++, row += this.#labelCount) {
      let labels = allowed[at];
      if ((labels & (labels - 1)) === 0) {
        scores[row + lowestBit(labels)] = 0;
        continue;
      }
      features.describe(MARGIN + at);
      for (let feature = 0; feature < slots.length; feature++)
        slots[feature] = starts[slots[feature]];
      for (; labels !== 0; labels &= labels - 1) {
        const label = lowestBit(labels);
        let score = 0;
        for (let feature = 0; feature < slots.length; feature++)
          score += weights[slots[feature] + label];
        scores[row + label] = score;
      }
    }
    return this.#viterbi.solve(allowed, length);
  }
}
