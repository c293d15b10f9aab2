// A table's items take most of the memory that reading needs, so they are kept small.
import { checkCells, type Reserve, SPARE_BYTES_PER_ELEMENT } from './list.js';

type Item = Record<string, string>;

/** How exports keep a spreadsheet from taking the zeros off a code. */
const TEXT_FORMULA = /^="([^"]*)"$/;
/** The most that a property takes, besides its text. */
export const BYTES_PER_CELL = 64;
/** For all columns together. */
const MAX_SHARED_TEXTS = 1 << 17;

export function textOf(cell = ''): string {
  const text = cell.trim();
  return text[0] === '=' ? text.replace(TEXT_FORMULA, '$1') : text;
}

/** Makes an item of each row. A row may be wider than all before it, and they then get its columns. */
export class ItemBuilder {
  readonly #reserve: Reserve;
  /** A short row waits as its cells, since filling it up may be too much. */
  readonly #rows: (Item | readonly string[])[] = [];
  #columns: readonly string[] = [];
  #blank: Item = {};
  /** The items before this one lack some columns. */
  #widenedAt = 0;
  /** By column: one copy of each text, until the column proves to have too many. */
  #shared: (Map<string, string> | undefined)[] = [];

  constructor(reserve: Reserve) {
    this.#reserve = reserve;
  }

  get columns(): readonly string[] {
    return this.#columns;
  }

  widen(columns: readonly string[]): void {
    this.#columns = columns;
    // V8 gives a parsed object, and its copies, just the room that their properties need.
    this.#blank = JSON.parse(JSON.stringify(Object.fromEntries(columns.map((name) => [name, '']))));
    this.#shared = columns.map((_, at) => this.#shared[at] ?? new Map());
    this.#widenedAt = this.#rows.length;
  }

  add(cells: readonly string[]): void {
    const rows = this.#rows;
    checkCells((rows.length + 1) * this.#columns.length);
    this.#reserve(BYTES_PER_CELL * cells.length, SPARE_BYTES_PER_ELEMENT * rows.length);
    // A slice has none of the spare room of an array that has grown.
    rows.push(2 * cells.length < this.#columns.length ? cells.slice() : this.#toItem(cells));
  }

  finish(): unknown[] {
    const rows = this.#rows;
    rows.forEach((row, at) => {
      if (at >= this.#widenedAt && !Array.isArray(row)) return;
      this.#reserve(BYTES_PER_CELL * this.#columns.length);
      rows[at] = Array.isArray(row) ? this.#toItem(row) : { ...this.#blank, ...(row as Item) };
    });
    return rows;
  }

  #toItem(cells: readonly string[]): Item {
    const item = { ...this.#blank };
    const count = Math.min(cells.length, this.#columns.length);
    for (let at = 0; at < count; at++) item[this.#columns[at]] = this.#share(textOf(cells[at]), at);
    return item;
  }

  #share(text: string, column: number): string {
    const shared = this.#shared[column];
    const known = shared?.get(text);
    if (!shared || known !== undefined) return known ?? text;
    if (shared.size * this.#columns.length < MAX_SHARED_TEXTS) shared.set(text, text);
    else this.#shared[column] = undefined;
    return text;
  }
}
