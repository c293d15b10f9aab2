/** The longest word whose states fit in one integer. */
export const MAX_EDIT_WORD_LENGTH = 30;

export const TOO_MANY_EDITS = 3;

const TABLE_SIZE = 128;

// A row holds what is known after reading some characters: a state for none, one and two edits,
// and the states for one and two that a swap gives if the next character completes it.
const ROW_SIZE = 5;

/**
 * Tells whether one or two edits turn a word into a text that is read a character at a time. An
 * edit is an insertion, a deletion, a substitution or a swap of neighbours.
 *
 * Bit `j` of the state for `e` edits says that the text so far is within `e` edits of the word's
 * first `j` characters. States are kept for every depth, so a trie walk backs up for free.
 */
export class EditAutomaton {
  readonly #word: readonly number[];
  readonly #table: number[] = new Array(TABLE_SIZE).fill(1);
  readonly #rows: number[];
  /** Where in the word a first and a second edit may end. */
  readonly #firstEdit: number;
  readonly #secondEdit: number;

  /**
   * A second edit must end at least `secondEditFrom` characters into the word: 0 allows it
   * anywhere, and the word's length plus one nowhere.
   */
  constructor(word: readonly number[], secondEditFrom: number) {
    this.#word = word;
    this.#firstEdit = (-1 >>> (31 - word.length)) | 0;
    this.#secondEdit = this.#firstEdit & (-1 << secondEditFrom);
    this.#rows = new Array((word.length + 4) * ROW_SIZE).fill(0);
    this.#rows[0] = 0b1;
    this.#rows[1] = 0b11;
    this.#rows[2] = 0b111 & this.#secondEdit;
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

  /**
   * Reads a character, by its mask, after the first `depth`. The next one can lead to a match only
   * if its mask shares a bit with the result, which is 0 at a dead end.
   */
  read(depth: number, mask: number): number {
    const rows = this.#rows;
    const row = depth * ROW_SIZE;
    const firstEdit = this.#firstEdit;
    const secondEdit = this.#secondEdit;
    const was0 = rows[row];
    const was1 = rows[row + 1];
    // In each line: a match, the end of a swap, an insertion, then a substitution or a deletion.
    const now0 = (was0 << 1) & mask;
    const now1 =
      (((was1 << 1) & mask) | (rows[row + 3] & (mask << 1)) | was0 | ((was0 | now0) << 1)) &
      firstEdit;
    const now2 =
      (((rows[row + 2] << 1) & mask) |
        (rows[row + 4] & (mask << 1)) |
        was1 |
        ((was1 | now1) << 1)) &
      secondEdit;
    const swap1 = (was0 << 2) & mask;
    const swap2 = (was1 << 2) & mask & secondEdit;
    rows[row + 5] = now0;
    rows[row + 6] = now1;
    rows[row + 7] = now2;
    rows[row + 8] = swap1;
    rows[row + 9] = swap2;
    const canEdit = now0 !== 0 || ((now1 | (now1 << 1)) & secondEdit) !== 0;
    const continued = ((now1 | now2) << 1) | ((swap1 | swap2) >> 1) | ((now1 << 2) & secondEdit);
    return (continued & firstEdit) | (canEdit ? 1 : 0);
  }

  /** The edits between the word and the first `depth` characters, or TOO_MANY_EDITS. */
  editsAt(depth: number): number {
    const rows = this.#rows;
    const row = depth * ROW_SIZE;
    const whole = 1 << this.#word.length;
    if (((rows[row + 1] | rows[row + 2]) & whole) === 0) return TOO_MANY_EDITS;
    if (rows[row] & whole) return 0;
    return rows[row + 1] & whole ? 1 : 2;
  }
}
