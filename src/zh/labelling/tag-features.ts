import { both, slot } from '../../../locales/shared/labelling/packed-model.js';
import type { WordFeatures } from './sequence-model.js';
import type { TagChoices } from './tag-choices.js';
import { describeNeighbours, describeSpelling } from './word-features.js';
import { MARGIN, ROW_LENGTH, type WordRow } from './word-row.js';

/** What the tagger looks at: a word, its characters, its neighbours, and the lexicon's classes. */
export class TagFeatures implements WordFeatures {
  readonly row: WordRow;
  readonly slots = new Int32Array(20);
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
    describeNeighbours(this.row, at, this.slots);
    describeSpelling(this.row, at, this.slots);
    const { slots } = this;
    const { keys, firsts, lasts, lengths, kinds } = this.row;
    const { classes } = this.row.lexicon;
    slots[17] = slot(11, keys[at], both(kinds[at + 1], lengths[at + 1]));
    slots[18] = slot(
      12,
      both(classes[firsts[at]], classes[lasts[at]]),
      both(lengths[at], kinds[at]),
    );
    slots[19] = slot(13, both(kinds[at + 1], kinds[at + 2]), kinds[at]);
  }
}
