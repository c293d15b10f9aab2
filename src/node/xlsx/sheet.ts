import { invalidFile } from '../errors.js';
import type { Merge } from '../groups.js';
import { isFilled, type Row } from '../header.js';
import { chain } from '../lines.js';
import { checkCells, type Reserve } from '../list.js';
import type { Attributes, Visitor } from './archive.js';
import { Faults } from './faults.js';
import { GENERAL, isoText, numberText } from './formats.js';
import { cellText, isShownText, type SheetEntry, type Workbook } from './workbook.js';

export interface Sheet {
  readonly isEmpty: boolean;
  /** Each from the first column that any row uses, to the last. A table need not start in A. */
  readonly rows: IterableIterator<Row>;
  readonly merges: readonly Merge[];
  readonly faults: Faults;
}

const MAX_ROWS = 2 ** 20;
const PLACE = /^\$?([A-Za-z]+)\$?(\d+)$/;

/** `B7` is column 1 on line 7. */
function placeOf(reference = ''): { column: number; line: number } | undefined {
  const [, letters, digits] = PLACE.exec(reference) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters) column = 26 * column + parseInt(letter, 36) - 9;
  return { column: column - 1, line: Number(digits) };
}

class SheetReader implements Visitor {
  readonly rows: { cells: string[]; line: number }[] = [];
  readonly merges: Merge[] = [];
  readonly faults = new Faults();
  readonly #book: Workbook;
  readonly #reserve: Reserve;
  width = 0;
  // The cell that is being read. Its place may be left out, and is then the next one.
  #line = 0;
  #column = -1;
  #attributes: Attributes = {};
  #stored: string | undefined;
  #hasFormula = false;

  constructor(book: Workbook, reserve: Reserve) {
    this.#book = book;
    this.#reserve = reserve;
  }

  open(tag: string, attributes: Attributes, parent: string | undefined): void {
    if (tag === 'c' && parent === 'row') {
      const place = placeOf(attributes.r);
      this.#line = place?.line ?? this.#line;
      this.#column = place?.column ?? this.#column + 1;
      this.#attributes = attributes;
      this.#stored = undefined;
      this.#hasFormula = false;
    } else if (parent === 'c') {
      if (tag === 'f') this.#hasFormula = true;
      if (tag === 'v' || tag === 'is') this.#stored = '';
    } else if (tag === 'row' && parent === 'sheetData') {
      this.#line = Number(attributes.r) || this.#line + 1;
      this.#column = -1;
    } else if (tag === 'mergeCell') {
      const [from, to] = (attributes.ref ?? '').split(':').map((end) => placeOf(end));
      if (from && to)
        this.merges.push({ top: from.line, bottom: to.line, left: from.column, right: to.column });
    }
    if (this.#line > MAX_ROWS) throw invalidFile('It has a row past 1,048,576.');
  }

  text(text: string, tag: string | undefined, parent: string | undefined): void {
    if (tag === 'v' || isShownText(tag, parent)) this.#stored = (this.#stored ?? '') + text;
  }

  close(tag: string): void {
    const text = tag === 'c' ? this.#readCell() : '';
    if (!isFilled(text)) return;
    const { rows } = this;
    const column = this.#column;
    this.width = Math.max(this.width, column + 1);
    checkCells(this.#line * this.width);
    if (rows.at(-1)?.line !== this.#line) this.#startRow();
    const { cells } = rows[rows.length - 1];
    this.#reserve(12 * Math.max(1, column - cells.length));
    while (cells.length < column) cells.push('');
    cells[column] = text.trim();
  }

  #startRow(): void {
    const last = this.rows.at(-1);
    // A slice has none of the spare room of an array that has grown.
    if (last) last.cells = last.cells.slice();
    this.rows.push({ cells: [], line: this.#line });
  }

  #readCell(): string {
    const { t: type, s: style } = this.#attributes;
    const { formats, sharedTexts, is1904, isUncalculated } = this.#book;
    const isText = type === 'str' || type === 'inlineStr';
    const stored = (isText ? this.#stored : this.#stored?.trim()) ?? '';
    if (this.#hasFormula && (isText ? this.#stored === undefined : stored === ''))
      this.faults.add('unsaved', this.#column, this.#line);
    if (this.#hasFormula && isUncalculated && stored === '0')
      this.faults.add('zero', this.#column, this.#line);
    if (isText || stored === '') return cellText(stored);
    if (type === 'b') return `${stored === '1' || stored === 'true'}`;
    if (type === 'e') {
      this.faults.add('error', this.#column, this.#line, stored);
      return '';
    }
    if (type === 's') {
      const text = sharedTexts[Number(stored)];
      if (text === undefined) throw new Error(`a text of row ${this.#line} is missing`);
      return text;
    }
    return (type === 'd' ? isoText : numberText)(
      stored,
      formats[Number(style ?? 0)] ?? GENERAL,
      is1904,
    );
  }
}

function visitSheet({ archive }: Workbook, { path }: SheetEntry, visitor: Visitor): void {
  if (path && !archive.visit(path, visitor)) throw new Error(`${path} is missing`);
}

export function readSheet(book: Workbook, entry: SheetEntry, reserve: Reserve): Sheet {
  const reader = new SheetReader(book, reserve);
  visitSheet(book, entry, reader);
  const { rows, merges, faults, width } = reader;
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    width,
  );
  return {
    isEmpty: rows.length === 0,
    rows: alignRows(chain(rows, []), margin, width),
    merges: merges
      .filter(({ right }) => right >= margin)
      .map((merge) => ({
        ...merge,
        left: Math.max(0, merge.left - margin),
        right: merge.right - margin,
      })),
    faults,
  };
}

function* alignRows(rows: Iterable<Row>, margin: number, width: number): Generator<Row> {
  for (const { cells, line } of rows) {
    const aligned = cells.slice(margin);
    while (aligned.length < width - margin) aligned.push('');
    yield { cells: aligned, line };
  }
}

/** Reads only as far as the first cell. What is wrong with this sheet is no reason to refuse another. */
export function isEmptySheet(book: Workbook, entry: SheetEntry): boolean {
  let isEmpty = true;
  try {
    visitSheet(book, entry, {
      text(text, tag) {
        if ((tag === 'v' || tag === 't' || tag === 'f') && isFilled(text)) isEmpty = false;
      },
      isDone: () => !isEmpty,
    });
    return isEmpty;
  } catch {
    return false;
  }
}
