import {
  forEachSlot,
  type PackedModel,
  SLOT_BITS,
} from '../../../locales/shared/labelling/packed-model.js';

function countBits(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A model's weights, laid out to stay in the processor's cache. */
export class Weights {
  /** For every 32 slots: a bit for each that has a row, and the number of rows before them. */
  readonly #directory = new Int32Array(2 << (SLOT_BITS - 5));
  /** Four labels' weights are the bytes of one integer, so two additions add them all. */
  readonly #rows: Int32Array;
  readonly #rowLength: number;

  constructor(packed: PackedModel) {
    const rowLength = Math.ceil(packed.labelCount / 4);
    // A slot's step takes at least one character. Row 0 is for the slots that have no weights.
    const rows = new Int32Array((packed.steps.length + 1) * rowLength);
    let count = 0;
    forEachSlot(packed, (slot, weights) => {
      const block = (slot >> 5) * 2;
      if (this.#directory[block] === 0) this.#directory[block + 1] = count;
      this.#directory[block] |= 1 << slot;
      count++;
      for (let label = 0; label < weights.length; label++) {
        rows[count * rowLength + (label >> 2)] |= weights[label] << (8 * label);
      }
    });
    this.#rows = rows;
    this.#rowLength = rowLength;
  }

  /**
   * Writes the sum over `slots` for each of `labels` to `scores`, from `start` on. It overwrites
   * the slots, and up to three scores past the last label.
   */
  sum(slots: Int32Array, labels: number, scores: Int32Array, start: number): void {
    const directory = this.#directory;
    const rows = this.#rows;
    const rowLength = this.#rowLength;
    const count = slots.length;
    for (let feature = 0; feature < count; feature++) {
      const slot = slots[feature];
      const upToSlot = directory[(slot >> 5) * 2] << (31 - slot);
      const row = directory[(slot >> 5) * 2 + 1] + countBits(upToSlot);
      slots[feature] = Math.imul(row, rowLength) & (upToSlot >> 31);
    }
    for (let group = 0, left = labels; left !== 0; group++, left >>>= 4) {
      if ((left & 15) === 0) continue;
      let even = 0;
      let odd = 0;
      for (let feature = 0; feature < count; feature++) {
        const four = rows[(slots[feature] + group) | 0];
        even = (even + (four & 0xff00ff)) | 0;
        odd = (odd + ((four >>> 8) & 0xff00ff)) | 0;
      }
      const at = start + 4 * group;
      scores[at] = even & 0xffff;
      scores[at + 1] = odd & 0xffff;
      scores[at + 2] = even >>> 16;
      scores[at + 3] = odd >>> 16;
    }
  }
}
