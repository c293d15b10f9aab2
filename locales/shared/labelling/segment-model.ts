import { Labeller } from './labeller.js';
import { MARGIN } from './labels.js';
import { forEachSlot, type PackedModel, SLOT_BITS } from './packed-model.js';

/** Describes the units of a window to a model. */
export interface UnitFeatures {
  /** The features of the unit that was last described. */
  readonly slots: Int32Array;
  describe(at: number): void;
}

/** Decides where words begin and end. */
export class SegmentModel {
  /** A slot's four weights are the bytes of one integer, so two additions add them all. */
  readonly #weights = new Int32Array(1 << SLOT_BITS);
  readonly #features: UnitFeatures;
  readonly #labeller: Labeller;

  constructor(packed: PackedModel, features: UnitFeatures) {
    forEachSlot(packed, (slot, four) => {
      this.#weights[slot] = four[0] | (four[1] << 8) | (four[2] << 16) | (four[3] << 24);
    });
    this.#features = features;
    this.#labeller = new Labeller(Int32Array.from(packed.transitions));
  }

  /** Labels the units before `end`. Their `joints` are by place. */
  label(joints: Uint8Array, end: number): Uint8Array {
    const features = this.#features;
    const { slots } = features;
    const weights = this.#weights;
    for (let at = MARGIN; at < end; at++) {
      let even = 0;
      let odd = 0;
      features.describe(at);
      for (let feature = 0; feature < slots.length; feature++) {
        const four = weights[slots[feature]];
        even += four & 0xff00ff;
        odd += (four >>> 8) & 0xff00ff;
      }
      this.#labeller.step(at, joints[at], even & 0xffff, odd & 0xffff, even >>> 16, odd >>> 16);
    }
    this.#labeller.finish(end);
    return this.#labeller.labels;
  }
}
