// From the rows of a CSV file or a sheet to items. Cells stay text, so `000858` keeps its zeros.
import { describe } from '../validate.js';
import { invalidFile } from './errors.js';
import { doubtHeader, findHeader, type Row, widthOf } from './header.js';
import type { List, ReadOptions } from './list.js';

/** How exports keep a spreadsheet from taking the zeros off a code. */
const TEXT_FORMULA = /^="([^"]*)"$/;

export function readTable(
  rows: readonly Row[],
  { header, headerLine, onNotice }: ReadOptions,
): List {
  if (header === false) {
    const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
    return toList(
      rows,
      Array.from({ length: width }, (_, at) => `${at + 1}`),
    );
  }
  const headerAt = headerLine
    ? rows.findIndex(({ line }) => line === headerLine)
    : findHeader(rows);
  if (headerAt < 0)
    throw invalidFile(`Line ${headerLine} is blank or missing. Give --header-line another.`);
  const head = rows[headerAt];
  if (!head) return { items: [], columns: [] };
  for (const { line, cells } of rows.slice(0, headerAt)) {
    const title = describe(cells.join(' ').trim());
    onNotice?.(
      `Line ${line}, ${title}, is taken for a title. If it is not, use --header-line or --no-header.`,
    );
  }
  const body = rows.slice(headerAt + 1);
  if (header === undefined && !headerLine) doubtHeader(head, body, onNotice);

  const wide = body.find((row) => widthOf(row) > head.cells.length);
  if (wide) {
    throw invalidFile(
      `Line ${wide.line} has ${widthOf(wide)} cells, but the header on line ${head.line} has ` +
        `${head.cells.length}. Put quotes around cells that hold the delimiter, or use --delimiter, ` +
        '--header-line, --no-header or --format lines.',
    );
  }
  // A delimiter at the end of every line makes no column.
  const width = body.reduce((most, row) => Math.max(most, widthOf(row)), widthOf(head));
  return toList(body, nameColumns(head.cells.slice(0, width)));
}

function textOf(cell = ''): string {
  const text = cell.trim();
  return text[0] === '=' ? text.replace(TEXT_FORMULA, '$1') : text;
}

const MAX_CELLS = 50_000_000;

/** Every item gets every column, so a small file can stand for very many cells. */
export function checkCells(count: number): void {
  if (count > MAX_CELLS) throw invalidFile('It has over 50,000,000 cells, with the empty ones.');
}

function toList(rows: readonly Row[], columns: readonly string[]): List {
  checkCells(rows.length * columns.length);
  const items = rows.map(({ cells }) =>
    Object.fromEntries(columns.map((column, at) => [column, textOf(cells[at])])),
  );
  return { items, columns };
}

/** Gives a column without a name, or with another's, a name of its own, so that no cell is lost. */
function nameColumns(header: readonly string[]): string[] {
  const names = new Set<string>();
  const copies = new Map<string, number>();
  header.forEach((cell, at) => {
    const base = textOf(cell).replace(/\s+/g, ' ') || `column ${at + 1}`;
    let name = base;
    let copy = copies.get(base) ?? 2;
    while (names.has(name)) name = `${base} ${copy++}`;
    copies.set(base, copy);
    names.add(name);
  });
  return [...names];
}
