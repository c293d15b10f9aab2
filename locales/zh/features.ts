import { MARGIN, PLACES } from '../shared/labelling/labels.js';
import { both, slot } from '../shared/labelling/packed-model.js';
import type { UnitFeatures } from '../shared/labelling/segment-model.js';
import { band, FIRST_CHARACTER } from './lexicon.js';
import type { Window } from './window.js';

const FEATURE_COUNT = 29;

const shapeOf = (offset: number, length: number): number => length * 8 + offset;
const ALONE = shapeOf(0, 1);

/** Describes each unit of a window by integers. Training and segmenting must agree on these. */
export class Features implements UnitFeatures {
  readonly slots = new Int32Array(FEATURE_COUNT);
  readonly #window: Window;
  // By place, of the word that the lexicon's path has there: the unit's offset in it with its
  // length, and the word's node.
  readonly #shapes = new Uint8Array(PLACES);
  readonly #words = new Int32Array(PLACES);

  constructor(window: Window) {
    this.#window = window;
  }

  /** Call it once the window is looked up, before `describe`. */
  followPath(): void {
    const { end, pathLengths, pathNodes } = this.#window;
    for (let from = MARGIN; from < end; from += pathLengths[from]) {
      const length = pathLengths[from];
      const node = pathNodes[from];
      for (let offset = 0; offset < length; offset++) {
        this.#shapes[from + offset] = shapeOf(offset, length);
        this.#words[from + offset] = node;
      }
    }
    this.#shapes[end] = this.#words[end] = 0;
  }

  describe(at: number): void {
    this.#describeCharacters(at);
    this.#describePath(at);
    this.#describeOtherWords(at);
    this.#describeNeighbours(at);
  }

  #describeCharacters(at: number): void {
    const { slots } = this;
    const {
      ids,
      lexicon: { habits },
    } = this.#window;
    const before = ids[at - 1];
    const own = ids[at];
    const after = ids[at + 1];
    // The slots of one character or pair lie side by side, so they are fetched from memory once.
    slots[0] = slot(0, own, 0);
    slots[1] = slot(0, before, 0) ^ 1;
    slots[2] = slot(0, after, 0) ^ 2;
    slots[3] = slot(1, ids[at - 2], before);
    slots[4] = slot(1, before, own) ^ 1;
    slots[5] = slot(1, own, after) ^ 2;
    slots[6] = slot(1, after, ids[at + 2]) ^ 3;
    slots[7] = slot(2, before, after);
    const near = both(Number(own === before), Number(own === after));
    const far = both(Number(own === ids[at - 2]), Number(own === ids[at + 2]));
    const repeats = near + 2 * far + 4 * Number(before === after);
    slots[8] = slot(3, own < FIRST_CHARACTER ? 0 : repeats, this.#shapes[at]);
    slots[9] = slot(4, habits[before], habits[own]);
    slots[10] = slot(5, habits[own], habits[after]);
  }

  #describePath(at: number): void {
    const { slots } = this;
    const {
      ids,
      lexicon: { levels, classes },
    } = this.#window;
    const shapes = this.#shapes;
    const words = this.#words;
    const shape = shapes[at];
    const wordClass = classes[words[at]];
    slots[11] = slot(6, shape, both(wordClass, band(levels[words[at]])));
    slots[12] = slot(7, shape, ids[at]);
    slots[13] = slot(8, shape, ids[at + 1]);
    slots[14] = slot(9, shape, ids[at - 1]);
    slots[15] = slot(10, shape, words[at]);
    slots[16] = slot(11, both(shape, shapes[at - 1]), both(wordClass, classes[words[at - 1]]));
    slots[17] = slot(12, both(shape, shapes[at + 1]), both(wordClass, classes[words[at + 1]]));
    // A row of single characters that are rare alone is mostly a name.
    const rarity = both(
      both(band(levels[ids[at - 1]]), band(levels[ids[at]])),
      band(levels[ids[at + 1]]),
    );
    const singles = both(Number(shapes[at - 1] === ALONE), Number(shapes[at + 1] === ALONE));
    slots[18] = slot(13, rarity, both(singles, shape));
  }

  #describeOtherWords(at: number): void {
    const { slots } = this;
    const { lexicon, ids, pairs, triples, longestFrom, longestTo, longestOver } = this.#window;
    const { levels, classes } = lexicon;
    const before = band(levels[pairs[at - 1]]);
    const after = band(levels[pairs[at]]);
    slots[19] = slot(14, both(longestFrom[at], longestTo[at]), longestOver[at]);
    slots[20] = slot(15, both(before, after), both(band(levels[ids[at]]), this.#shapes[at]));
    const earlier = both(band(levels[pairs[at - 2]]), band(levels[triples[at - 2]]));
    const later = both(band(levels[pairs[at + 1]]), band(levels[triples[at]]));
    slots[21] = slot(16, both(classes[pairs[at - 1]], before), earlier);
    slots[22] = slot(17, both(classes[pairs[at]], after), later);
    // A character that is a suffix to the word before it.
    slots[23] = slot(18, ids[at], both(classes[pairs[at - 2]], Math.sign(pairs[at - 2])));
  }

  /** The path's words on either side of the unit. */
  #describeNeighbours(at: number): void {
    const { slots } = this;
    const {
      ids,
      lexicon: { levels, classes },
    } = this.#window;
    const shapes = this.#shapes;
    const words = this.#words;
    let row = shapes[at];
    let bands = band(levels[words[at]]) >> 1;
    for (let side = 0; side < 2; side++) {
      const other = at - 1 + 2 * side;
      slots[24 + side] = slot(19 + side, both(shapes[other], classes[words[other]]), ids[at]);
      slots[26 + side] = slot(21 + side, shapes[other] > ALONE ? words[other] : 0, shapes[at]);
      row = both(row, shapes[other]);
      bands = both(bands, band(levels[words[other]]) >> 1);
    }
    slots[28] = slot(23, row, bands);
  }
}
