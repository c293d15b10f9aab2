import { both, slot } from '../../../locales/zh/packed-model.js';
import type { WordFeatures } from './sequence-model.js';
import type { TagChoices } from './tag-choices.js';
import { MARGIN, ROW_LENGTH, type WordRow } from './word-row.js';

/** What the tagger looks at: a word, its characters, its neighbours, and the lexicon's classes. */
export class TagFeatures implements WordFeatures {
  readonly row: WordRow;
  readonly slots = new Int32Array(22);
  readonly #choices: TagChoices;
  readonly #allowed = new Int32Array(ROW_LENGTH);

  constructor(row: WordRow, choices: TagChoices) {
    this.row = row;
    this.#choices = choices;
  }

  prepare(): Int32Array {
    const { row } = this;
    for (let at = 0; at < row.length; at++) this.#allowed[at] = this.#choices.of(row, MARGIN + at);
    return this.#allowed;
  }

  describe(at: number): void {
    const { slots, row } = this;
    const { keys, firsts, seconds, penults, lasts, lengths, kinds, nodes, stems } = row;
    const { habits } = row.lexicon;
    const length = lengths[at];
    // The slots of one word lie side by side, so they are fetched from memory once.
    slots[0] = slot(0, keys[at], 0);
    slots[1] = slot(0, keys[at - 1], 0) ^ 1;
    slots[2] = slot(0, keys[at + 1], 0) ^ 2;
    slots[3] = slot(0, keys[at - 2], 0) ^ 3;
    slots[4] = slot(0, keys[at + 2], 0) ^ 4;
    slots[5] = slot(1, keys[at - 1], keys[at]);
    slots[6] = slot(1, keys[at], keys[at + 1]) ^ 1;
    slots[7] = slot(2, firsts[at], Math.min(length, 3));
    slots[8] = slot(2, lasts[at], Math.min(length, 3)) ^ 1;
    slots[9] = slot(3, row.describe(nodes[at]), length);
    slots[10] = slot(4, both(habits[firsts[at]], habits[lasts[at]]), both(length, kinds[at]));
    slots[11] = slot(5, both(kinds[at - 1], kinds[at]), lengths[at - 1]);
    slots[12] = slot(6, both(kinds[at + 1], kinds[at]), lengths[at + 1]);
    slots[13] = slot(7, keys[at - 1], kinds[at]);
    slots[14] = slot(7, keys[at + 1], kinds[at]) ^ 1;
    slots[15] = slot(8, keys[at], both(kinds[at + 1], lengths[at + 1]));
    slots[16] = slot(9, keys[at], both(kinds[at - 1], lengths[at - 1]));
    slots[17] = slot(10, both(kinds[at + 1], kinds[at + 2]), kinds[at]);
    slots[18] = slot(
      11,
      both(row.lexicon.classes[firsts[at]], row.lexicon.classes[lasts[at]]),
      both(length, kinds[at]),
    );
    slots[19] = slot(12, both(habits[seconds[at]], habits[penults[at]]), row.describe(stems[at]));
    slots[20] = slot(13, lasts[at - 1], 0);
    slots[21] = slot(13, lasts[at + 1], 0) ^ 1;
  }
}
