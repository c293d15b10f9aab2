import { NumberReader } from '../../src/digits.js';
import { FEATURE_COUNT, Features, SLOT_BITS } from './features.js';
import { Labeller } from './labeller.js';
import { MARGIN, type Window } from './window.js';

/** A trained averaged perceptron. Its strings hold numbers. */
export interface PackedSegmenter {
  /** By slot that has weights: the step from the last one. */
  readonly steps: string;
  /** By such slot: a weight for each of the four labels. The least is 0, and none is above 255. */
  readonly weights: string;
  readonly transitions: readonly number[];
}

/** Decides where words begin and end, with the lexicon's words as features. */
export class SegmentModel {
  /** A slot's four weights are the bytes of one integer, so two additions add them all. */
  readonly #weights = new Int32Array(1 << SLOT_BITS);
  readonly #window: Window;
  readonly #features: Features;
  readonly #labeller: Labeller;

  constructor(packed: PackedSegmenter, window: Window) {
    const steps = new NumberReader(packed.steps);
    const weights = new NumberReader(packed.weights);
    for (let slot = 0; !steps.isDone; ) {
      slot += steps.next();
      this.#weights[slot] =
        weights.next() | (weights.next() << 8) | (weights.next() << 16) | (weights.next() << 24);
    }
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
