import { cellsOf, columnsOf } from '../node/cells.js';
import { highlightParts } from '../search/present/highlight.js';
import { snippet } from '../search/present/snippet.js';
import type { Hit } from '../search/types.js';
import type { Range } from '../text/scan.js';
import type { Catalogue } from './catalogue.js';
import { emphasise, printable } from './terminal.js';
import { widthOf } from './width.js';

export interface Style {
  /** A terminal's width, for short cells in straight columns; without it, whole cells between tabs. */
  readonly width?: number | undefined;
  readonly colour: boolean;
  /** Columns that a narrow terminal shows even if they did not match. */
  readonly kept?: readonly string[];
}

interface Cell {
  readonly text: string;
  readonly ranges: Range[];
}

const MAX_CELL_WIDTH = 60;
const MIN_CELL_WIDTH = 8;
const READABLE_WIDTH = 16;
const GAP = '  ';
const SEPARATOR = ', ';

/** One line per hit, with every column. */
export function formatHits(
  hits: readonly Hit<unknown>[],
  { columns: known, firstColumns = [] }: Catalogue,
  { width, colour, kept = [] }: Style,
): string[] {
  const all = known ?? [...new Set([...firstColumns, ...columnsOf(hits.map(({ item }) => item))])];
  const cells = hits.map(({ item }) => cellsOf(item));
  const columns = width === undefined ? all : columnsWithRoom(all, hits, cells, width, kept);
  const rows = hits.map((hit, at) =>
    columns.map((column) => toCell(hit, column, cells[at].get(column) ?? [])),
  );
  if (width === undefined)
    return rows.map((row) => row.map((cell) => paint(cell, colour)).join('\t'));

  const widths = fitWidths(
    columns.map((_, at) =>
      rows.reduce(
        (most, row) => Math.max(most, widthOf(row[at].text.slice(0, 4 * MAX_CELL_WIDTH))),
        0,
      ),
    ),
    width,
  );
  const pad = (whole: Cell, at: number): string => {
    const cell = shorten(whole, widths[at]);
    return paint(cell, colour) + ' '.repeat(Math.max(0, widths[at] - widthOf(cell.text)));
  };
  return rows.map((row) => row.map(pad).join(GAP).trimEnd());
}

function toCell({ matches }: Hit<unknown>, column: string, values: readonly string[]): Cell {
  const ranges: Range[] = [];
  let offset = 0;
  for (const text of values) {
    const match = matches.find(({ field, value }) => field === column && value === text);
    for (const [start, end] of match?.ranges ?? []) ranges.push([offset + start, offset + end]);
    offset += text.length + SEPARATOR.length;
  }
  return { text: printable(values.join(SEPARATOR)), ranges };
}

/** The columns that matched or are kept, and then as many of the first others as can still be read. */
function columnsWithRoom(
  columns: readonly string[],
  hits: readonly Hit<unknown>[],
  cells: readonly ReadonlyMap<string, string[]>[],
  width: number,
  kept: readonly string[],
): string[] {
  const matched = hits.flatMap(({ matches }) => matches.map(({ field }) => field));
  const needed = new Set([...matched, ...kept]);
  const needs = (column: string): number =>
    GAP.length +
    Math.min(
      READABLE_WIDTH,
      cells.reduce((most, one) => Math.max(most, `${one.get(column) ?? ''}`.length), 0),
    );
  let room = [...needed].reduce((left, column) => left - needs(column), width + GAP.length);
  return columns.filter((column) => {
    if (!needed.has(column)) room -= needs(column);
    return needed.has(column) || room >= 0;
  });
}

/** Narrows the widest columns until a line fits, as far as they stay readable. */
function fitWidths(wanted: readonly number[], room: number): number[] {
  const totalAt = (most: number): number =>
    wanted.reduce((total, width) => total + Math.min(width, most) + GAP.length, -GAP.length);
  let most = MAX_CELL_WIDTH;
  while (most > MIN_CELL_WIDTH && totalAt(most) > room) most--;
  return wanted.map((width) => Math.min(width, most));
}

/** The stretch with the most matches that fits. Wide characters and the ellipses take room too. */
export function shorten(cell: Cell, width: number): Cell {
  let short = cell;
  for (
    let length = width;
    length > 0 && (short.text.length > 4 * width || widthOf(short.text) > width);
    length--
  ) {
    short = snippet(cell.text, cell.ranges, { length });
  }
  return short;
}

const paint = ({ text, ranges }: Cell, colour: boolean): string =>
  highlightParts(text, colour ? ranges : [])
    .map((part) => (part.match ? emphasise(part.text) : part.text))
    .join('');
