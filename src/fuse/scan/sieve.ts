// A bit-sliced signature file: for each hash of a character or a pair, a bit for each text that has it.

const HASH_BITS = 8;

const hashOf = (previous: number, code: number): number =>
  Math.imul((previous << 16) | code, 0x9e3779b1) >>> (32 - HASH_BITS);

/** For each character of some patterns, its own hash and that of the pair it ends. */
export interface Grams {
  readonly singles: readonly number[];
  readonly pairs: readonly number[];
}

/** Later characters would cost more time than they save. */
const MAX_GRAMS = 32;

export function gramsOf(patterns: readonly string[]): Grams {
  const singles: number[] = [];
  const pairs: number[] = [];
  for (const pattern of patterns) {
    for (let at = 0; at < pattern.length && singles.length < MAX_GRAMS; at++) {
      singles.push(hashOf(0, pattern.charCodeAt(at)));
      pairs.push(hashOf(at > 0 ? pattern.charCodeAt(at - 1) : 0, pattern.charCodeAt(at)));
    }
  }
  return { singles, pairs };
}

/** Rules out texts that lack too much of a pattern, 32 at a time. It never rules out a match. */
export class Sieve {
  readonly #count: number;
  /** The integers in the row of one hash. */
  readonly #width: number;
  readonly #rows: Int32Array;

  constructor(count: number) {
    this.#count = count;
    this.#width = Math.ceil(count / 32);
    this.#rows = new Int32Array(this.#width << HASH_BITS);
  }

  add(slot: number, text: string): void {
    const [rows, width, column, bit] = [this.#rows, this.#width, slot >> 5, 1 << slot];
    for (let at = 0, previous = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      rows[hashOf(0, code) * width + column] |= bit;
      rows[hashOf(previous, code) * width + column] |= bit;
      previous = code;
    }
  }

  /** The slots whose texts may have the patterns with at most `maxEdits` edits in all. */
  pass({ singles, pairs }: Grams, maxEdits: number): number[] {
    const rows = this.#rows;
    const width = this.#width;
    const most = Math.min(maxEdits, singles.length);
    const slots: number[] = [];
    // By the number of edits: the texts that may have the characters so far, and those among them
    // that spent an edit on the last one, and so need not have the pair that it starts.
    const alive: number[] = new Array(most + 1).fill(0);
    const edited = alive.slice();
    for (let column = 0; column < width; column++) {
      for (let edits = 0; edits <= most; edits++) alive[edits] = edited[edits] = -1;
      for (let at = 0; at < singles.length && alive[most] !== 0; at++) {
        const hasSingle = rows[singles[at] * width + column];
        const hasPair = rows[pairs[at] * width + column];
        for (let edits = 0, withOneFewer = 0; edits <= most; edits++) {
          const before = alive[edits];
          alive[edits] = withOneFewer | (hasSingle & ((before & hasPair) | edited[edits]));
          edited[edits] = withOneFewer;
          withOneFewer = before;
        }
      }
      for (let bits = alive[most]; bits !== 0; bits &= bits - 1) {
        const slot = 32 * column + 31 - Math.clz32(bits & -bits);
        if (slot < this.#count) slots.push(slot);
      }
    }
    return slots;
  }
}
