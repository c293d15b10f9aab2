// From the rows of a CSV file or a sheet to items. Cells stay text, so `000858` keeps its zeros.
import { describe } from '../validate.js';
import { invalidFile } from './errors.js';
import {
  countGroupRows,
  type Merge,
  mayBeGroupTitles,
  namesUnder,
  withMergedNames,
} from './groups.js';
import { doubtHeader, findHeader, type Row, widthOf } from './header.js';
import { BYTES_PER_CELL, ItemBuilder, textOf } from './items.js';
import { chain } from './lines.js';
import type { List, Reading } from './list.js';

/** Enough for the titles, the header and a sample of the rows under it. */
const FIRST_ROWS = 140;
const BYTES_PER_COLUMN = 512;

/** Each row is let go as soon as it has become an item. */
export function readTable(
  rows: IterableIterator<Row>,
  reading: Reading,
  merges: readonly Merge[] = [],
): List {
  if (reading.header === false) return readBody(rows, undefined, reading);
  const first: Row[] = [];
  const lastTitle = (reading.headerLine ?? 0) - 1;
  for (let count = 0; count < FIRST_ROWS; ) {
    const { done, value } = rows.next();
    if (done) break;
    reading.reserve(BYTES_PER_CELL * value.cells.length);
    first.push(value);
    if (value.line > lastTitle) count++;
  }
  const head = takeHeader(first, merges, reading);
  return head ? readBody(chain(first, rows), head, reading) : { items: [], columns: [] };
}

/** Takes the header, and all that stands above it, off the rows. */
function takeHeader(
  rows: Row[],
  merges: readonly Merge[],
  { header, headerLine, onNotice }: Reading,
): Row | undefined {
  const start = headerLine ? rows.findIndex(({ line }) => line === headerLine) : findHeader(rows);
  if (start < 0)
    throw invalidFile(`Line ${headerLine} is blank or missing. Give --header-line another.`);
  if (rows.length === 0) return undefined;
  const report = (taken: readonly Row[], role: string): void => {
    for (const { line, cells } of taken) {
      const text = describe(cells.filter(Boolean).join(' ').trim());
      onNotice?.(
        `Line ${line}, ${text}, is taken for ${role}. If it is not, use --header-line or --no-header.`,
      );
    }
  };
  const titles = rows.splice(0, start);
  report(titles, 'a title');
  const groupRows = rows.splice(0, headerLine ? 0 : countGroupRows(rows, merges));
  report(groupRows, 'a title over groups of columns');
  const head = withMergedNames(rows.shift() as Row, titles, merges);
  if (groupRows.length > 0) return { cells: namesUnder(groupRows, head), line: head.line };
  if (header === undefined && !headerLine) doubtHeader(head, rows, onNotice);
  if (!headerLine && mayBeGroupTitles(head, rows, merges)) {
    const { line } = rows[0];
    onNotice?.(
      `Line ${line} is taken for an item. If it is the header, use --header-line ${line}.`,
    );
  }
  return head;
}

function readBody(rows: Iterable<Row>, head: Row | undefined, { reserve }: Reading): List {
  reserve(BYTES_PER_COLUMN * (head?.cells.length ?? 0));
  const names = nameColumns(head?.cells ?? []);
  const builder = new ItemBuilder(reserve);
  // A delimiter at the end of every line makes no column.
  builder.widen(names.slice(0, head ? widthOf(head) : 0));
  for (const row of rows) {
    const width = widthOf(row);
    if (head && width > names.length) {
      throw invalidFile(
        `Line ${row.line} has ${width} cells, but the header on line ${head.line} has ` +
          `${names.length}. Put quotes around cells that hold the delimiter, or use --delimiter, ` +
          '--header-line, --no-header or --format lines.',
      );
    }
    if (width > builder.columns.length) {
      reserve(BYTES_PER_COLUMN * width);
      builder.widen(Array.from({ length: width }, (_, at) => names[at] ?? `${at + 1}`));
    }
    builder.add(row.cells);
  }
  return { items: builder.finish(), columns: builder.columns };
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
