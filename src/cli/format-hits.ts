import { highlightParts } from '../search/present/highlight.js';
import { snippet } from '../search/present/snippet.js';
import type { Hit } from '../search/types.js';
import type { Line } from './columns.js';
import { emphasise, printable } from './terminal.js';

export interface Style {
  /** Short cells in straight columns for a person; otherwise whole cells between tabs. */
  readonly aligned: boolean;
  readonly colour: boolean;
}

interface Cell {
  readonly text: string;
  readonly width: number;
}

const MAX_CELL_LENGTH = 60;
const SEPARATOR = ', ';

/** One line per hit, with every column. */
export function formatHits(
  hits: readonly Hit<Line>[],
  columns: readonly string[],
  style: Style,
): string {
  const rows = hits.map((hit) => columns.map((column) => formatCell(hit, column, style)));
  const widths = columns.map((_, at) =>
    rows.reduce((most, row) => Math.max(most, row[at].width), 0),
  );
  const pad = ({ text, width }: Cell, at: number): string => text + ' '.repeat(widths[at] - width);
  const lines = rows.map((row) =>
    style.aligned ? row.map(pad).join('  ').trimEnd() : row.map(({ text }) => text).join('\t'),
  );
  return lines.map((line) => `${line}\n`).join('');
}

function formatCell({ item, matches }: Hit<Line>, column: string, style: Style): Cell {
  const values = item.cells.get(column) ?? [];
  const marks: [number, number][] = [];
  let offset = 0;
  for (const text of values) {
    const match = matches.find(({ field, value }) => field === column && value === text);
    for (const [start, end] of match?.ranges ?? []) marks.push([offset + start, offset + end]);
    offset += text.length + SEPARATOR.length;
  }
  const whole = printable(values.join(SEPARATOR));
  const { text, ranges } = snippet(whole, marks, {
    length: style.aligned ? MAX_CELL_LENGTH : whole.length,
  });
  const parts = highlightParts(text, style.colour ? ranges : []);
  return {
    text: parts.map((part) => (part.match ? emphasise(part.text) : part.text)).join(''),
    width: [...text.normalize()].length,
  };
}
