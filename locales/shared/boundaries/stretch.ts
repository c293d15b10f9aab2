import { FREE, MARGIN, PLACES, WINDOW_SIZE } from '../labelling/labels.js';
import { both } from '../labelling/packed-model.js';
import { mix, type UnitReader } from './script.js';
import { NO_WORD, type Vocabulary } from './vocabulary.js';

/** Features tell lengths apart up to this. */
export const LONG = 6;

/** Units of one script that touch, and the known words among them. Every array is by place. */
export class Stretch {
  /** The units run from MARGIN to here. */
  end = MARGIN;
  /** Where each unit starts in the text, and at `end` where the last one ends. */
  readonly starts = new Int32Array(PLACES);
  readonly ids = new Int32Array(PLACES);
  readonly kinds = new Int32Array(PLACES);
  /** Any unit but the first may be in one word with the one before it. */
  readonly joints = new Uint8Array(PLACES).fill(FREE, MARGIN + 1);

  /** The longest word that starts here, and that ends here: `both` its class and length, or 0. */
  readonly longestFrom = new Int32Array(PLACES);
  readonly longestTo = new Int32Array(PLACES);
  /** The length of the longest word that has both this unit and the one before it. */
  readonly longestAcross = new Uint8Array(PLACES);
  /** The first word of the path that has the fewest words from here on: its length and class. */
  readonly pathLengths = new Uint8Array(PLACES);
  readonly pathClasses = new Uint8Array(PLACES);
  readonly #pathCosts = new Int32Array(PLACES);

  readonly #reader: UnitReader;
  readonly #vocabulary: Vocabulary;

  constructor(reader: UnitReader, vocabulary: Vocabulary) {
    this.#reader = reader;
    this.#vocabulary = vocabulary;
  }

  get isFull(): boolean {
    return this.end === MARGIN + WINDOW_SIZE;
  }

  /** Takes the units from `start` on, until the script ends or the stretch is full. */
  read(text: string, start: number): void {
    const { starts, ids, kinds } = this;
    starts[MARGIN] = start;
    for (this.end = MARGIN; !this.isFull; this.end++) {
      const from = starts[this.end];
      const to = this.#reader.endOf(text, from);
      if (to === from) break;
      const { id, kind } = this.#reader.read(text.slice(from, to));
      ids[this.end] = id;
      kinds[this.end] = kind;
      starts[this.end + 1] = to;
    }
    for (let place = this.end; place < this.end + MARGIN; place++) ids[place] = kinds[place] = 0;
    this.#lookUp();
  }

  #lookUp(): void {
    const { end, ids, longestFrom, longestTo, longestAcross, pathLengths, pathClasses } = this;
    const costs = this.#pathCosts;
    longestFrom[end] = longestAcross[end] = costs[end] = 0;
    for (let from = end - 1; from >= MARGIN; from--) {
      longestFrom[from] = longestTo[from] = longestAcross[from] = 0;
      pathLengths[from] = 1;
      pathClasses[from] = NO_WORD;
      // A unit that is in no word costs as much as two words.
      costs[from] = costs[from + 1] + 2;
      for (let to = from, hash = 0; to < end; to++) {
        hash = mix(hash, ids[to]);
        const wordClass = this.#vocabulary.get(hash);
        if (wordClass === undefined) break;
        if (wordClass === NO_WORD) continue;
        const length = Math.min(to - from + 1, LONG);
        longestFrom[from] = longestTo[to] = both(wordClass, length);
        for (let inner = from + 1; inner <= to; inner++) {
          if (longestAcross[inner] < length) longestAcross[inner] = length;
        }
        if (costs[to + 1] + 1 > costs[from]) continue;
        costs[from] = costs[to + 1] + 1;
        pathLengths[from] = to - from + 1;
        pathClasses[from] = wordClass;
      }
    }
  }
}
