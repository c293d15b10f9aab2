/** The longest word whose states fit in one integer. */
export const MAX_EDIT_WORD_LENGTH = 30;

const TABLE_SIZE = 128;

/**
 * Tells how many edits turn a word into a text that is read one character at a time. An edit is
 * an insertion, a deletion, a substitution or a swap of neighbours.
 *
 * Bit `j` of the state for `e` edits says that the text so far is within `e` edits of the word's
 * first `j` characters. States are kept for every depth, so a trie walk backs up for free.
 */
export class EditAutomaton {
  readonly maxEdits: number;
  readonly #word: readonly number[];
  readonly #table: number[] = new Array(TABLE_SIZE).fill(1);
  /** One row per depth: a state per number of edits, then the mask of the character read. */
  readonly #rows: number[];
  readonly #rowSize: number;

  constructor(word: readonly number[], maxEdits: number) {
    this.maxEdits = maxEdits;
    this.#word = word;
    this.#rowSize = maxEdits + 2;
    // An empty row before depth 0 spares the swap rule a test.
    this.#rows = new Array((word.length + maxEdits + 3) * this.#rowSize).fill(0);
    for (let edits = 0; edits <= maxEdits; edits++) {
      this.#rows[this.#rowSize + edits] = (2 << Math.min(edits, word.length)) - 1;
    }
    word.forEach((code, index) => {
      if (code < TABLE_SIZE) this.#table[code] |= 2 << index;
    });
  }

  /** Bit `j + 1` for each place `j` where the word has this character, and bit 0 always. */
  maskOf(code: number): number {
    if (code < TABLE_SIZE) return this.#table[code];
    let mask = 1;
    for (let index = 0; index < this.#word.length; index++) {
      if (this.#word[index] === code) mask |= 2 << index;
    }
    return mask;
  }

  /** A character can follow at `depth` only if its mask shares a bit with this one. */
  wanted(depth: number): number {
    const rows = this.#rows;
    const last = (depth + 1) * this.#rowSize + this.maxEdits;
    if (this.maxEdits === 0) return rows[last] << 1;
    if (rows[last - 1] !== 0) return 1;
    return (rows[last] << 1) | (((rows[last - 1 - this.#rowSize] << 2) & rows[last + 1]) >> 1);
  }

  /** Reads the character after the first `depth`. False when no continuation can match. */
  read(depth: number, code: number): boolean {
    const rows = this.#rows;
    const size = this.#rowSize;
    const row = (depth + 1) * size;
    const mask = this.maskOf(code);
    const swapped = rows[row + size - 1] & (mask << 1);
    const inWord = -1 >>> (31 - this.#word.length);
    let state = (rows[row] << 1) & mask;
    rows[row + size] = state;
    for (let at = row + 1; at < row + size - 1; at++) {
      const fewer = rows[at - 1];
      const edited = fewer | ((fewer | state) << 1) | ((rows[at - 1 - size] << 2) & swapped);
      state = (((rows[at] << 1) & mask) | edited) & inWord;
      rows[at + size] = state;
    }
    rows[row + 2 * size - 1] = mask;
    return state !== 0;
  }

  /** The edits between the word and the first `depth` characters; above `maxEdits` if more. */
  editsAt(depth: number): number {
    const row = (depth + 1) * this.#rowSize;
    const whole = 1 << this.#word.length;
    let edits = this.maxEdits + 1;
    while (edits > 0 && (this.#rows[row + edits - 1] & whole) !== 0) edits--;
    return edits;
  }
}
