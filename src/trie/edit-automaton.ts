import type { Keys } from './keys.js';

/** The longest word whose states fit in one integer. */
export const MAX_EDIT_WORD_LENGTH = 30;

export const TOO_MANY_EDITS = 3;

/** The edit distances from a word to a whole text and to its closest prefix. */
export interface Nearness {
  readonly whole: number;
  readonly started: number;
  readonly startLength: number;
}

/** An automaton for at most one edit, or two. */
export const automatonFor = (word: readonly number[], maxEdits: number): EditAutomaton =>
  new EditAutomaton(word, maxEdits === 2 ? 0 : undefined);

// `#memory` starts with the masks of the ASCII characters. One row per depth follows from here.
const ROWS = 128;
// A row has the states for zero, one and two edits. Two more states are for a swap, as the first or
// the second edit, that the next character may complete.
const ROW_SIZE = 5;

/**
 * Tests whether a text, read one character at a time, is within one or two edits of a word. An edit
 * is an insertion, a deletion, a substitution or a swap of adjacent characters. This is a
 * Levenshtein automaton, run with the bit-parallel method of Wu and Manber (Bitap) and extended
 * with swaps.
 *
 * Bit `j` of the state for `e` edits is set if the text so far is within `e` edits of the word's
 * first `j` characters. States are kept for every depth, so backtracking in a trie costs nothing.
 */
export class EditAutomaton {
  readonly #word: readonly number[];
  readonly #memory: number[];
  /** Bit sets of the positions in the word at which the first and the second edit may end. */
  readonly #firstEdit: number;
  readonly #secondEdit: number;

  /**
   * A second edit must end at least `secondEditFrom` characters into the word: 0 allows it
   * anywhere. By default there is none.
   */
  constructor(word: readonly number[], secondEditFrom = word.length + 1) {
    const memory = new Array(ROWS + (word.length + 4) * ROW_SIZE).fill(0);
    this.#word = word;
    this.#memory = memory;
    this.#firstEdit = (-1 >>> (31 - word.length)) | 0;
    this.#secondEdit = this.#firstEdit & (-1 << secondEditFrom);
    word.forEach((code, index) => {
      if (code < ROWS) memory[code] |= 2 << index;
    });
    memory[ROWS] = 0b1;
    memory[ROWS + 1] = 0b11;
    memory[ROWS + 2] = 0b111 & this.#secondEdit;
  }

  /** Returns a mask with bit 0 set, and bit `j + 1` wherever the word has this character at `j`. */
  maskOf(code: number): number {
    if (code < ROWS) return this.#memory[code] | 1;
    let mask = 1;
    for (let index = 0; index < this.#word.length; index++) {
      if (this.#word[index] === code) mask |= 2 << index;
    }
    return mask;
  }

  /**
   * Reads the character at index `depth`, given as its mask. The next character can only lead to a
   * match if its mask shares a bit with the result, so 0 means that nothing can match.
   */
  read(depth: number, mask: number): number {
    const memory = this.#memory;
    const row = ROWS + depth * ROW_SIZE;
    const firstEdit = this.#firstEdit;
    const secondEdit = this.#secondEdit;
    const was0 = memory[row];
    const was1 = memory[row + 1];
    // The operands are, in order: a match, a completed swap, an insertion, and a
    // substitution or a deletion.
    const now0 = (was0 << 1) & mask;
    const now1 =
      (((was1 << 1) & mask) | (memory[row + 3] & (mask << 1)) | was0 | ((was0 | now0) << 1)) &
      firstEdit;
    const now2 =
      (((memory[row + 2] << 1) & mask) |
        (memory[row + 4] & (mask << 1)) |
        was1 |
        ((was1 | now1) << 1)) &
      secondEdit;
    const swap1 = (was0 << 2) & mask;
    const swap2 = (was1 << 2) & mask & secondEdit;
    memory[row + 5] = now0;
    memory[row + 6] = now1;
    memory[row + 7] = now2;
    memory[row + 8] = swap1;
    memory[row + 9] = swap2;
    const canEdit = now0 !== 0 || ((now1 | (now1 << 1)) & secondEdit) !== 0;
    const continued = ((now1 | now2) << 1) | ((swap1 | swap2) >> 1) | ((now1 << 2) & secondEdit);
    return (continued & firstEdit) | (canEdit ? 1 : 0);
  }

  /** Compares the word with a text and with its closest prefix. The longest prefix wins a tie. */
  compare(codes: ArrayLike<number>, from: number, to: number): Nearness {
    let started = TOO_MANY_EDITS;
    let startLength = 0;
    let depth = 0;
    for (let wanted = 1; from + depth < to && wanted !== 0; ) {
      wanted = this.read(depth, this.maskOf(codes[from + depth]));
      if (this.editsAt(++depth) > started) continue;
      started = this.editsAt(depth);
      startLength = depth;
    }
    const whole = from + depth === to ? this.editsAt(depth) : TOO_MANY_EDITS;
    return { whole, started, startLength };
  }

  compareKey({ codes, keyStarts }: Keys, id: number): Nearness {
    return this.compare(codes, keyStarts[id], keyStarts[id + 1]);
  }

  /** The edits between the word and the first `depth` characters, or TOO_MANY_EDITS. */
  editsAt(depth: number): number {
    const memory = this.#memory;
    const row = ROWS + depth * ROW_SIZE;
    const whole = 1 << this.#word.length;
    if (((memory[row + 1] | memory[row + 2]) & whole) === 0) return TOO_MANY_EDITS;
    if (memory[row] & whole) return 0;
    return memory[row + 1] & whole ? 1 : 2;
  }
}
