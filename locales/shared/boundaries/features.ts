import { labelAt, MARGIN, PLACES } from '../labelling/labels.js';
import { both, slot } from '../labelling/packed-model.js';
import type { UnitFeatures } from '../labelling/segment-model.js';
import { mix } from './script.js';
import { LONG, type Stretch } from './stretch.js';

const FEATURE_COUNT = 26;

/** Describes each unit of a stretch by integers. Training and segmenting must agree on these. */
export class Features implements UnitFeatures {
  readonly slots = new Int32Array(FEATURE_COUNT);
  readonly #stretch: Stretch;
  /** By place: the class and length of the path's word there, and the unit's label in it. */
  readonly #paths = new Int32Array(PLACES);
  /** By place: how many units of the same kind come just before it, and just after it. */
  readonly #rows = new Int32Array(PLACES);
  /** Whether all units are of one kind, as those of a name or a query often are. */
  #isUniform = false;

  constructor(stretch: Stretch) {
    this.#stretch = stretch;
  }

  /** Call it once the stretch is read, before `describe`. */
  survey(): void {
    const { end, kinds, pathLengths, pathClasses } = this.#stretch;
    for (let from = MARGIN; from < end; from += pathLengths[from]) {
      const length = pathLengths[from];
      const word = both(pathClasses[from], Math.min(length, LONG));
      for (let offset = 0; offset < length; offset++)
        this.#paths[from + offset] = both(word, labelAt(offset, length));
    }
    this.#paths[end] = 0;
    for (let from = MARGIN, to = from; from < end; from = to) {
      while (to < end && kinds[to] === kinds[from]) to++;
      for (let at = from; at < to; at++)
        this.#rows[at] = both(Math.min(at - from, LONG), Math.min(to - at - 1, LONG));
      this.#isUniform = from === MARGIN;
    }
  }

  describe(at: number): void {
    this.#describeUnits(at);
    this.#describeKinds(at);
    this.#describeWords(at);
  }

  #describeUnits(at: number): void {
    const { slots } = this;
    const { ids } = this.#stretch;
    // The slots of one unit or pair lie side by side, so they are fetched from memory once.
    slots[0] = slot(0, ids[at], 0);
    slots[1] = slot(0, ids[at - 1], 0) ^ 1;
    slots[2] = slot(0, ids[at + 1], 0) ^ 2;
    slots[3] = slot(1, ids[at - 2], ids[at - 1]);
    slots[4] = slot(1, ids[at - 1], ids[at]) ^ 1;
    slots[5] = slot(1, ids[at], ids[at + 1]) ^ 2;
    slots[6] = slot(1, ids[at + 1], ids[at + 2]) ^ 3;
    slots[7] = slot(2, mix(ids[at - 1], ids[at]), ids[at + 1]);
  }

  #describeKinds(at: number): void {
    const { slots } = this;
    const { ids, kinds } = this.#stretch;
    const before = kinds[at - 1];
    const own = kinds[at];
    const after = kinds[at + 1];
    slots[8] = slot(3, before, own);
    slots[9] = slot(4, own, after);
    slots[10] = slot(5, mix(before, own), after);
    slots[11] = slot(6, before, ids[at]);
    slots[12] = slot(7, ids[at], after);
    slots[13] = slot(8, ids[at - 1], own);
    slots[14] = slot(9, own, ids[at + 1]);
    slots[15] = slot(10, own, this.#rows[at]);
    slots[16] = slot(11, own, this.#isUniform ? both(this.#paths[at], 1) : 0);
  }

  #describeWords(at: number): void {
    const { slots } = this;
    const { ids, kinds, longestFrom, longestTo, longestAcross } = this.#stretch;
    const paths = this.#paths;
    const kind = kinds[at];
    const across = both(longestAcross[at], longestAcross[at + 1]);
    slots[17] = slot(12, kind, paths[at]);
    slots[18] = slot(13, paths[at - 1], paths[at]);
    slots[19] = slot(14, paths[at], paths[at + 1]);
    slots[20] = slot(15, ids[at], paths[at] & 0xffff);
    slots[21] = slot(16, kind, across);
    slots[22] = slot(17, kind, both(longestFrom[at], longestAcross[at]));
    slots[23] = slot(18, kind, both(longestTo[at], longestAcross[at + 1]));
    slots[24] = slot(19, longestTo[at - 1], both(longestFrom[at], longestAcross[at]));
    slots[25] = slot(20, longestFrom[at + 1], both(longestTo[at], longestAcross[at + 1]));
  }
}
