import { FEATURE_COUNT, Features } from './features.js';
import { Labeller } from './labeller.js';
import { forEachSlot, type PackedModel, SLOT_BITS } from './packed-model.js';
import { MARGIN, type Window } from './window.js';

/** Decides where words begin and end, with the lexicon's words as features. */
export class SegmentModel {
  /** A slot's four weights are the bytes of one integer, so two additions add them all. */
  readonly #weights = new Int32Array(1 << SLOT_BITS);
  readonly #window: Window;
  readonly #features: Features;
  readonly #labeller: Labeller;

  constructor(packed: PackedModel, window: Window) {
    forEachSlot(packed, (slot, four) => {
      this.#weights[slot] = four[0] | (four[1] << 8) | (four[2] << 16) | (four[3] << 24);
    });
    this.#window = window;
    this.#features = new Features(window);
    this.#labeller = new Labeller(Int32Array.from(packed.transitions));
  }

  /** The label of each unit of the window, which must be looked up. */
  label(): Uint8Array {
    const { end, joinable } = this.#window;
    const features = this.#features;
    const { slots } = features;
    const weights = this.#weights;
    features.followPath();
    for (let at = MARGIN; at < end; at++) {
      let even = 0;
      let odd = 0;
      // A unit that can join neither neighbour is a word whatever its features say.
      if (joinable[at] === 1 || joinable[at + 1] === 1) {
        features.describe(at);
        for (let feature = 0; feature < FEATURE_COUNT; feature++) {
          const four = weights[slots[feature]];
          even += four & 0xff00ff;
          odd += (four >>> 8) & 0xff00ff;
        }
      }
      this.#labeller.step(
        at,
        joinable[at] === 1,
        even & 0xffff,
        odd & 0xffff,
        even >>> 16,
        odd >>> 16,
      );
    }
    this.#labeller.finish(end);
    return this.#labeller.labels;
  }
}
