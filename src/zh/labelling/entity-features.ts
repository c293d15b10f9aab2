import { both, slot } from '../../../locales/shared/labelling/packed-model.js';
import { NO_NODE } from '../../../locales/zh/lexicon.js';
import { type LabelDictionary, readDictionary, type WordFeatures } from './sequence-model.js';
import type { LabelScheme } from './viterbi.js';
import { describeNeighbours, describeSpelling } from './word-features.js';
import { MARGIN, ROW_LENGTH, type WordRow } from './word-row.js';

export const ENTITY_TYPES = ['person', 'place', 'organization'] as const;
/** The type of a name that `entities` finds: `'person'`, `'place'` or `'organization'`. */
export type EntityType = (typeof ENTITY_TYPES)[number];

// A word is outside all names, or has one of four labels for each type.
export const OUTSIDE = 0;
export const FIRST = 0;
export const INNER = 1;
export const LAST = 2;
export const ONLY = 3;
export const labelOf = (type: number, position: number): number => 1 + 4 * type + position;
export const typeOf = (label: number): number => (label - 1) >> 2;
export const positionOf = (label: number): number => (label - 1) & 3;

const LABEL_COUNT = 13;
const ANY = (1 << LABEL_COUNT) - 1;
/** The labels after which no name is under way. */
const CLOSED = 0b1100_1100_1100_1;

export const ENTITY_SCHEME: LabelScheme = {
  count: LABEL_COUNT,
  initial: OUTSIDE,
  predecessors: /* @__PURE__ */ Array.from({ length: LABEL_COUNT }, (_, label) =>
    positionOf(label) === INNER || positionOf(label) === LAST
      ? 0b11 << labelOf(typeOf(label), FIRST)
      : CLOSED,
  ),
};

/** What the name finder looks at. It takes no tags, which would halve its speed. */
export class EntityFeatures implements WordFeatures {
  readonly row: WordRow;
  readonly slots = new Int32Array(23);
  readonly #known: Map<number, number>;
  readonly #allowed = new Int32Array(ROW_LENGTH);
  /** By place: the class of the longest lexicon entry that spans several words, and where in it. */
  readonly #spans = new Uint8Array(ROW_LENGTH + 2 * MARGIN);

  constructor(row: WordRow, dictionary: LabelDictionary) {
    this.row = row;
    this.#known = readDictionary(dictionary, row);
  }

  prepare(): Int32Array {
    const { length, end, keys } = this.row;
    for (let at = 0; at < length; at++)
      this.#allowed[at] = this.#known.get(keys[MARGIN + at]) ?? ANY;
    this.#allowed[length - 1] &= CLOSED;
    this.#spans.fill(0, MARGIN, end + MARGIN);
    for (let place = MARGIN; place < end; ) place = this.#markSpan(place) + 1;
    return this.#allowed;
  }

  #markSpan(from: number): number {
    const { lexicon, nodes, end } = this.row;
    let last = from;
    let found = NO_NODE;
    for (let place = from + 1, node = nodes[from]; place < end && node !== NO_NODE; place++) {
      node = this.row.follow(node, place);
      if (lexicon.levels[node] === 0) continue;
      last = place;
      found = node;
    }
    for (let place = from; last > from && place <= last; place++) {
      const position = place === from ? FIRST : place === last ? LAST : INNER;
      this.#spans[place] = labelOf(lexicon.classes[found], position);
    }
    return last;
  }

  describe(at: number): void {
    const { slots, row } = this;
    describeNeighbours(row, at, slots);
    describeSpelling(row, at, slots);
    const { keys, firsts, seconds, lengths, kinds, nodes } = row;
    const { habits } = row.lexicon;
    const opening = both(habits[firsts[at]], lengths[at]);
    slots[17] = slot(11, this.#spans[at], lengths[at]);
    slots[18] = slot(12, both(habits[firsts[at - 1]], lengths[at - 1]), opening);
    slots[19] = slot(13, opening, row.describe(nodes[at + 1]));
    slots[20] = slot(14, seconds[at], 0);
    slots[21] = slot(15, keys[at - 1], kinds[at]);
    slots[22] = slot(15, keys[at + 1], kinds[at]) ^ 1;
  }
}
