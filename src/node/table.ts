// From the rows of a CSV file or a sheet to items. Cells stay text, so `000858` keeps its zeros.
import { describe } from '../validate.js';
import { invalidFile } from './errors.js';
import type { List, ReadOptions } from './list.js';

/** A row that is not blank. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const MAX_TITLE_ROWS = 10;
const SAMPLE_ROWS = 100;

const NUMBER = /^[-+]?\d[\d.,]*$/;
const YEAR = /^(19|20)\d\d$/;
const CODE = /^[A-Z][A-Z\d.-]{0,11}$/;
const USUAL_NAME = /\b(id|iso|sku|code|symbol|ticker|name|title)\b|_/i;

/** The number of cells, without the empty ones at the end. */
const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell.trim() !== '') + 1;

/** The commonest number, and of two such the one that comes first. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

export function readTable(rows: readonly Row[], { header, onNotice }: ReadOptions): List {
  if (header === false) {
    const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
    return toList(
      rows,
      Array.from({ length: width }, (_, at) => `${at + 1}`),
    );
  }
  const headerAt = findHeader(rows);
  const head = rows[headerAt];
  if (!head) return { items: [], columns: [] };
  for (const { line, cells } of rows.slice(0, headerAt)) {
    const title = describe(cells.join(' ').trim());
    onNotice?.(`Line ${line}, ${title}, is taken for a title. If it is an item, use --no-header.`);
  }
  const body = rows.slice(headerAt + 1);
  if (header === undefined) doubtHeader(head, body.slice(0, SAMPLE_ROWS), onNotice);

  const wide = body.find((row) => widthOf(row) > head.cells.length);
  if (wide) {
    throw invalidFile(
      `Line ${wide.line} has ${widthOf(wide)} cells, but the header on line ${head.line} has ` +
        `${head.cells.length}. Put quotes around cells that hold the delimiter, or use --delimiter, ` +
        '--no-header or --format lines.',
    );
  }
  // A delimiter at the end of every line makes no column.
  const width = body.reduce((most, row) => Math.max(most, widthOf(row)), widthOf(head));
  return toList(body, nameColumns(head.cells.slice(0, width)));
}

function toList(rows: readonly Row[], columns: readonly string[]): List {
  const items = rows.map(({ cells }) =>
    Object.fromEntries(columns.map((column, at) => [column, cells[at]?.trim() ?? ''])),
  );
  return { items, columns };
}

/** The first row that is no title. */
function findHeader(rows: readonly Row[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const width = commonest(sample.map(widthOf).filter((count) => count > 1));
  const tableRows = sample.filter((row) => widthOf(row) > 1).length;
  // One column with a stray delimiter here and there has no title.
  if (tableRows < 2 || tableRows + MAX_TITLE_ROWS < sample.length / 2) return 0;

  const isTitle = (row: Row, at: number): boolean => {
    const filled = row.cells.filter((cell) => cell.trim() !== '').length;
    if (filled === 1) return widthOf(row) < width;
    if (row.cells.some((cell) => USUAL_NAME.test(cell) && !cell.trim().includes(' '))) return false;
    // A title may have a comma in it, as prose does, or be a few facts above an empty line.
    const isProse = row.cells.slice(1, widthOf(row)).every((cell) => cell.startsWith(' '));
    const isSetApart = rows[at + 1]?.line > row.line + 1;
    const isNarrow = widthOf(row) < width;
    const isNextProse = rows[at + 1]?.cells[1]?.startsWith(' ');
    return isNarrow ? isProse || isSetApart : isProse && !isNextProse && isSetApart;
  };
  return Math.max(
    0,
    sample.slice(0, MAX_TITLE_ROWS + 1).findIndex((row, at) => !isTitle(row, at)),
  );
}

/** A first row that looks like the others may be an item, which would then be lost. */
function doubtHeader(head: Row, body: readonly Row[], onNotice: ReadOptions['onNotice']): void {
  const names = head.cells.map((cell) => cell.trim());
  if (body.length === 0 || names.some((name) => USUAL_NAME.test(name))) return;
  const columnsOf = (shape: RegExp): string[] =>
    names.filter((_, at) => body.every(({ cells }) => shape.test(cells[at]?.trim() ?? '')));
  const numbers = columnsOf(NUMBER);
  const codes = columnsOf(CODE);
  const isOdd = (cells: string[], shape: RegExp): boolean =>
    cells.some((cell) => !shape.test(cell));
  if (isOdd(numbers, NUMBER) || isOdd(codes, CODE)) return;
  const number = numbers.find((name) => !YEAR.test(name));
  if (number) {
    throw invalidFile(
      `Line ${head.line} looks like an item and not like a header, since it has ${describe(number)}. ` +
        'Use --no-header if it is an item, or else --header.',
    );
  }
  if (codes.length > 0 || names.length === 1) {
    onNotice?.(`Line ${head.line} is taken for the header. If it is an item, use --no-header.`);
  }
}

/** Gives a column without a name, or with another's, a name of its own, so that no cell is lost. */
function nameColumns(header: readonly string[]): string[] {
  const names = new Set<string>();
  header.forEach((cell, at) => {
    const base = cell.trim() || `column ${at + 1}`;
    let name = base;
    for (let copy = 2; names.has(name); copy++) name = `${base} ${copy}`;
    names.add(name);
  });
  return [...names];
}
