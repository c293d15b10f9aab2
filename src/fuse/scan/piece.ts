// Approximate substring matching: how few edits make a pattern part of a text, and where.

/** A bit for each character must fit in an integer. */
export const MAX_PIECE_LENGTH = 32;

/** Fuse.js's rule: the share of edits plus `|start - location| / distance` is at most `threshold`. */
export interface Tolerance {
  readonly threshold: number;
  readonly location: number;
  readonly distance: number;
  /** No edit is allowed, whatever the threshold. */
  readonly isExact: boolean;
}

export interface Alignment {
  readonly edits: number;
  /** How many of the pattern's characters the text has there. */
  readonly kept: number;
  /** From the first kept character to past the last. */
  readonly start: number;
  readonly end: number;
}

/** One edit outweighs any number of kept characters, so one integer orders alignments by both. */
const EDIT = 2 * MAX_PIECE_LENGTH;
/** So that 0.3 of ten characters is three, whatever the rounding. */
const EPSILON = 1e-9;
const TABLE_SIZE = 256;

const editsAllowed = (length: number, { threshold, isExact }: Tolerance): number =>
  isExact ? 0 : Math.min(length - 1, Math.floor(threshold * length + EPSILON));

/** A pattern of at most MAX_PIECE_LENGTH characters. */
export class Piece {
  readonly text: string;
  readonly #tolerance: Tolerance;
  readonly maxEdits: number;
  /** No match ends further into a text than this. */
  readonly #reach: number;
  /** By the low byte of a character, a bit for each place where the pattern has that byte. */
  readonly #byLowByte = new Int32Array(TABLE_SIZE);
  readonly #byHighByte = new Int32Array(TABLE_SIZE);

  constructor(text: string, tolerance: Tolerance) {
    const { threshold, location, distance } = tolerance;
    this.text = text;
    this.#tolerance = tolerance;
    this.maxEdits = editsAllowed(text.length, tolerance);
    const leeway = distance === Infinity ? distance : Math.ceil(threshold * distance);
    this.#reach = location + leeway + text.length + this.maxEdits;
    for (let at = 0; at < text.length; at++) {
      this.#byLowByte[text.charCodeAt(at) & 255] |= 1 << at;
      this.#byHighByte[text.charCodeAt(at) >> 8] |= 1 << at;
    }
  }

  /**
   * The fewest edits for the text between `from` and `to`, or the pattern's length if none is
   * allowed. This is the bit-vector algorithm of Myers (1999).
   */
  editsIn(text: string, from: number, to: number): number {
    const { length } = this.text;
    if (to - from < length - this.maxEdits) return length;
    const [low, high] = [this.#byLowByte, this.#byHighByte];
    const stop = Math.min(to, from + this.#reach);
    let toBeat = this.maxEdits + 1;
    let edits = length;
    // Where the table's current column rises and falls, from one row to the next.
    let rises = -1;
    let falls = 0;
    for (let at = from; at < stop && toBeat > 0; at++) {
      const code = text.charCodeAt(at);
      const equal = low[code & 255] & high[code >> 8];
      const level = ((((equal & rises) + rises) | 0) ^ rises) | equal | falls;
      const gains = falls | ~(level | rises);
      const losses = rises & level;
      edits += ((gains >>> (length - 1)) & 1) - ((losses >>> (length - 1)) & 1);
      falls = (gains << 1) & level;
      rises = (losses << 1) | ~((gains << 1) | level);
      if (edits < toBeat && this.#allows(edits, at + 1 - from, to - from)) toBeat = edits;
    }
    return toBeat > this.maxEdits ? length : toBeat;
  }

  /** Of the matches with the fewest edits, the first that keeps the most characters. */
  alignIn(text: string): Alignment | undefined {
    const { length } = this.text;
    const fewest = this.editsIn(text, 0, text.length);
    if (fewest === length) return undefined;
    // One column of Sellers' table, with where each cell's kept characters start and end.
    const costs: number[] = [];
    for (let row = 0; row <= length; row++) costs.push(row * EDIT);
    const starts = costs.map(() => -1);
    const ends = starts.slice();
    let best: Alignment | undefined;
    const stop = Math.min(text.length, this.#reach);
    for (let at = 0; at < stop && best?.kept !== length; at++) {
      // The cell before this one on its diagonal.
      let cost = 0;
      let start = -1;
      let end = -1;
      for (let row = 1; row <= length; row++) {
        const isKept = this.text.charCodeAt(row - 1) === text.charCodeAt(at);
        const diagonal = isKept ? cost - 1 : cost + EDIT;
        const side = costs[row - 1] < costs[row] ? row - 1 : row;
        const isDiagonal = diagonal <= costs[side] + EDIT;
        const nextCost = isDiagonal ? diagonal : costs[side] + EDIT;
        const nextStart = isDiagonal ? (isKept && start < 0 ? at : start) : starts[side];
        const nextEnd = isDiagonal ? (isKept ? at + 1 : end) : ends[side];
        cost = costs[row];
        start = starts[row];
        end = ends[row];
        costs[row] = nextCost;
        starts[row] = nextStart;
        ends[row] = nextEnd;
      }
      const kept = fewest * EDIT - costs[length];
      if (kept > (best?.kept ?? 0) && kept <= length && this.#allows(fewest, at + 1, text.length))
        best = { edits: fewest, kept, start: starts[length], end: ends[length] };
    }
    return best;
  }

  /** The start of a match is known from its end to within its edits, which count in its favour. */
  #allows(edits: number, end: number, textLength: number): boolean {
    const { threshold, location, distance } = this.#tolerance;
    const { length } = this.text;
    const offset = Math.abs(end - length - Math.min(location, textLength)) - edits;
    return offset <= 0 || edits / length + offset / distance <= threshold + EPSILON;
  }
}
