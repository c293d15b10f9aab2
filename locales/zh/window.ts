import { APART, BOUND, FREE, MARGIN, PLACES, WINDOW_SIZE } from '../shared/labelling/labels.js';
import { type ChineseLexicon, EDGE, NO_NODE, TOP_LEVEL, WHOLE_ALONE } from './lexicon.js';

/** Han characters that touch, and what the lexicon knows of it. Every array is by place. */
export class Window {
  readonly lexicon: ChineseLexicon;
  /** The units run from MARGIN to here. */
  end = MARGIN;
  readonly ids = new Uint16Array(PLACES);
  /** APART for the first unit, BOUND where the path's word may not be cut, and FREE elsewhere. */
  readonly joints = new Uint8Array(PLACES);
  /** Where each unit starts and ends in the text. */
  readonly starts = new Int32Array(PLACES);
  readonly ends = new Int32Array(PLACES);

  /** The nodes of the words of two and of three units that start here, or NO_NODE. */
  readonly pairs = new Int32Array(PLACES);
  readonly triples = new Int32Array(PLACES);
  /** The length of the longest word that starts here, ends here, and passes through here. */
  readonly longestFrom = new Uint8Array(PLACES);
  readonly longestTo = new Uint8Array(PLACES);
  readonly longestOver = new Uint8Array(PLACES);
  /** The first word of the most probable path from here on: its length and its node. */
  readonly pathLengths = new Uint8Array(PLACES);
  readonly pathNodes = new Int32Array(PLACES);
  /** The cost of that path. */
  readonly pathCosts = new Int32Array(PLACES);

  constructor(lexicon: ChineseLexicon) {
    this.lexicon = lexicon;
  }

  get isFull(): boolean {
    return this.end === MARGIN + WINDOW_SIZE;
  }

  /** Whether the last unit ends at this offset of the text. */
  reaches(offset: number): boolean {
    return this.ends[this.end - 1] === offset;
  }

  push(id: number, start: number, end: number): void {
    const place = this.end++;
    this.ids[place] = id;
    this.starts[place] = start;
    this.ends[place] = end;
  }

  /** Forgets the units before `place`, and moves the others to the front. */
  dropBefore(place: number): void {
    if (place < this.end) {
      for (const array of [this.ids, this.starts, this.ends])
        array.copyWithin(MARGIN, place, this.end);
    }
    this.end -= place - MARGIN;
  }

  /** Finds every word of the lexicon, and the most probable path through them. */
  lookUp(): void {
    const { lexicon, end, ids, pairs, triples, longestFrom, longestTo, longestOver } = this;
    const { pathLengths, pathNodes, pathCosts } = this;
    const { levels } = lexicon;
    for (let place = end; place < end + MARGIN; place++) {
      ids[place] = EDGE;
      pairs[place] = triples[place] = longestFrom[place] = longestTo[place] = pathCosts[place] = 0;
    }
    for (let from = end - 1; from >= MARGIN; from--) {
      let node = ids[from];
      let cost = TOP_LEVEL - levels[node] + pathCosts[from + 1];
      pathLengths[from] = 1;
      pathNodes[from] = node;
      pairs[from] = triples[from] = longestFrom[from] = longestTo[from] = longestOver[from] = 0;
      for (let to = from + 1; to < end; to++) {
        node = lexicon.child(node, ids[to]);
        if (node === NO_NODE) break;
        if (levels[node] === 0) continue;
        const length = to - from + 1;
        if (length === 2) pairs[from] = node;
        if (length === 3) triples[from] = node;
        longestFrom[from] = longestTo[to] = length;
        for (let inner = from + 1; inner < to; inner++) {
          if (longestOver[inner] < length) longestOver[inner] = length;
        }
        const through = TOP_LEVEL - levels[node] + pathCosts[to + 1];
        if (through > cost) continue;
        cost = through;
        pathLengths[from] = length;
        pathNodes[from] = node;
      }
      pathCosts[from] = cost;
    }
    this.#bind();
  }

  #bind(): void {
    const { end, joints, pathLengths, pathNodes } = this;
    for (let from = MARGIN; from < end; from += pathLengths[from]) {
      const bonds = this.lexicon.bonds[pathNodes[from]] << 1;
      for (let offset = 0; offset < pathLengths[from]; offset++)
        joints[from + offset] = (bonds >> offset) & 1 ? BOUND : FREE;
    }
    joints[MARGIN] = APART;
    // A word that stands alone is a name, a label or a query.
    const isAlone = end - MARGIN === 2 && pathLengths[MARGIN] === 2;
    if (isAlone && this.lexicon.bonds[pathNodes[MARGIN]] & WHOLE_ALONE) joints[MARGIN + 1] = BOUND;
  }
}
