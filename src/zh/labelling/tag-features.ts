import { both, slot } from '../../../locales/shared/labelling/packed-model.js';
import { EDGE } from '../../../locales/zh/lexicon.js';
import { WORD_TAGS } from '../tags.js';
import type { PackedWordModel, WordFeatures } from './sequence-model.js';
import type { TagChoices } from './tag-choices.js';
import { commonestOf, GRADE_BITS, type PackedTagHabits, type TagHabits } from './tag-habits.js';
import { describeNeighbours, describeSpelling } from './word-features.js';
import { MARGIN, ROW_LENGTH, type WordRow } from './word-row.js';

export interface PackedTagger extends PackedWordModel {
  readonly habits: PackedTagHabits;
}

const CONJUNCTION = /* @__PURE__ */ WORD_TAGS.indexOf('CC');
const VERBS_AND_NAMES = (1 << (2 * GRADE_BITS)) - 1;

/** What the tagger looks at: a word, its characters, its neighbours, and the habits of each. */
export class TagFeatures implements WordFeatures {
  readonly row: WordRow;
  readonly slots = new Int32Array(40);
  readonly #choices: TagChoices;
  readonly #habits: TagHabits;
  readonly #allowed = new Int32Array(ROW_LENGTH);
  /** By place. */
  readonly #wordHabits = new Int32Array(ROW_LENGTH + 2 * MARGIN);

  constructor(row: WordRow, choices: TagChoices, habits: TagHabits) {
    this.row = row;
    this.#choices = choices;
    this.#habits = habits;
  }

  prepare(): Int32Array {
    const { row } = this;
    for (let at = 0; at < row.length; at++) this.#allowed[at] = this.#choices.of(row, MARGIN + at);
    for (let place = 0; place < row.end + MARGIN; place++)
      this.#wordHabits[place] = this.#habits.of(row, place);
    return this.#allowed;
  }

  describe(at: number): void {
    describeNeighbours(this.row, at, this.slots);
    describeSpelling(this.row, at, this.slots);
    this.#describeContext(at);
    this.#describeCharacters(at);
    this.#describeHabits(at);
  }

  #describeContext(at: number): void {
    const { slots, row } = this;
    const { keys, lengths, kinds } = row;
    slots[17] = slot(11, keys[at], both(kinds[at + 1], lengths[at + 1]));
    slots[18] = slot(12, both(kinds[at + 1], kinds[at + 2]), kinds[at]);
    slots[19] = slot(13, keys[at - 1], keys[at + 1]);
    slots[20] = slot(14, both(kinds[at - 1], kinds[at + 1]), kinds[at]);
    slots[21] = slot(15, keys[at - 1], kinds[at + 1]);
    slots[22] = slot(15, keys[at + 1], kinds[at - 1]) ^ 1;
    slots[23] = slot(16, this.#classOfPair(at), lengths[at]);
    slots[24] = slot(16, this.#classOfPair(at - 1), lengths[at]) ^ 1;
  }

  /** One more than the class of the lexicon's entry for this word and the next together, or 0. */
  #classOfPair(first: number): number {
    const { row } = this;
    if (first + 1 === row.end) return 0;
    const node = row.follow(row.nodes[first], first + 1);
    return row.lexicon.levels[node] > 0 ? 1 + row.lexicon.classes[node] : 0;
  }

  #describeCharacters(at: number): void {
    const { slots } = this;
    const { firsts, seconds, penults, lasts, lengths, kinds, lexicon } = this.row;
    const length = lengths[at];
    const shape = both(length, kinds[at]);
    const start = this.#habits.starts[firsts[at]];
    const end = this.#habits.ends[lasts[at]];
    slots[25] = slot(17, both(lexicon.classes[firsts[at]], lexicon.classes[lasts[at]]), shape);
    slots[26] = slot(18, start, shape);
    slots[27] = slot(18, end, shape) ^ 1;
    slots[28] = slot(19, start & VERBS_AND_NAMES, end & VERBS_AND_NAMES);
    // One template, so that a character counts the same wherever in the word it is.
    slots[29] = slot(20, firsts[at], 0);
    slots[30] = slot(20, length > 1 ? lasts[at] : EDGE, 0);
    slots[31] = slot(20, length > 2 ? seconds[at] : EDGE, 0);
    slots[32] = slot(20, length > 3 ? penults[at] : EDGE, 0);
  }

  #describeHabits(at: number): void {
    const { slots } = this;
    const habits = this.#wordHabits;
    const own = commonestOf(habits[at]);
    const before = commonestOf(habits[at - 1]);
    const after = commonestOf(habits[at + 1]);
    slots[33] = slot(21, habits[at], 0);
    slots[34] = slot(22, own, this.row.kinds[at]);
    slots[35] = slot(23, habits[at], before);
    slots[36] = slot(23, habits[at], after) ^ 1;
    slots[37] = slot(24, both(before, after), own);
    slots[38] = slot(25, this.#conjunctOf(at, -1), 0);
    slots[39] = slot(25, this.#conjunctOf(at, 1), 0);
  }

  /** The commonest label of the word that 和 or 、 joins to this one on that side, or -1. */
  #conjunctOf(at: number, side: number): number {
    const habits = this.#wordHabits;
    const link = at + side;
    const joins =
      commonestOf(habits[link]) === CONJUNCTION ||
      (link < this.row.end && this.row.otherTags[link] === 'EC');
    return joins ? commonestOf(habits[link + side]) : -1;
  }
}
