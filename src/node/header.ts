// Which row of a table names its columns. Whatever is guessed here is also reported.
import { describe } from '../validate.js';
import { invalidFile } from './errors.js';
import type { ReadOptions } from './list.js';

/** A row that is not blank. */
export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

const MAX_TITLE_ROWS = 30;
const SAMPLE_ROWS = 100;

const NUMBER = /^[-+]?\d[\d.,]*$/;
const YEAR = /^(?:19|20)\d\d$/;
const CODE = /^(?:[A-Z\d][A-Z\d.-]{0,11}|[a-z]{2}\d{4,})$/;
export const USUAL_NAME =
  /^(?:\w+[ _])?(?:id|iso|sku|code|symbol|ticker|name|title|date|description)$|^.{0,4}(?:名称|名稱|代码|代碼|简称|姓名)$/i;

export const isFilled = (cell: string | undefined): boolean => !!cell?.trim();
/** What an item has in place of a number is no column's name. */
const isWord = (cell: string): boolean =>
  /\p{L}/u.test(cell) && !/^(?:#?n\/?a|nan|null|none|unknown|tb[ad])$/i.test(cell);
export const hasUsualName = (row: Row | undefined): boolean =>
  !!row?.cells.some((cell) => USUAL_NAME.test(cell.trim()));

/** The number of cells, without the empty ones at the end. */
export const widthOf = ({ cells }: Row): number => cells.findLastIndex(isFilled) + 1;

/** The commonest number, and of two such the one that comes first. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

/** The index of the first row that is no title, and no line of a preamble. */
export function findHeader(rows: readonly Row[]): number {
  const sample = rows.slice(0, SAMPLE_ROWS);
  // The end of the sample is the table itself, however long the preamble is.
  const uncommented = sample.filter(({ cells }) => !cells[0].startsWith('# '));
  const width = commonest(
    uncommented
      .slice(uncommented.length >> 1)
      .map(widthOf)
      .reverse(),
  );
  const isSetApart = (at: number): boolean => rows[at + 1]?.line > rows[at].line + 1;
  const isProse = (row: Row): boolean =>
    row.cells.slice(1, widthOf(row)).every((cell) => cell.startsWith(' '));
  const isNarrow = (row: Row): boolean => row.cells.filter(isFilled).length < width;

  // Narrow rows down to an empty line are a preamble: `Account:,Everyday`.
  const firstFull = sample.findIndex((row) => !isNarrow(row));
  const hasPreamble = firstFull > 0 && firstFull <= MAX_TITLE_ROWS && isSetApart(firstFull - 1);
  if (
    hasPreamble &&
    sample[0].cells[0] !== '' &&
    (hasUsualName(rows[firstFull]) || !hasUsualName(rows[0]))
  )
    return firstFull;

  // Otherwise a title has one cell, or commas only as prose has them.
  const isTitle = (row: Row, at: number): boolean =>
    !hasUsualName(row) &&
    isProse(row) &&
    (widthOf(row) < width || (width > 1 && hasUsualName(rows[at + 1])));
  return Math.max(
    0,
    sample.slice(0, MAX_TITLE_ROWS + 1).findIndex((row, at) => !isTitle(row, at)),
  );
}

/** The row's cells above the columns that mostly have this shape. */
function cellsAbove(row: Row, body: readonly Row[], shape: RegExp): string[] {
  const sample = body.slice(0, SAMPLE_ROWS);
  return row.cells
    .map((cell) => cell.trim())
    .filter(
      (_, at) =>
        sample.filter(({ cells }) => shape.test(cells[at]?.trim() ?? '')).length * 2 >
        sample.length,
    );
}

/** A number above a column of numbers. A year may be a column's name. */
const numberIn = (row: Row, body: readonly Row[]): string | undefined =>
  cellsAbove(row, body, NUMBER).find((cell) => NUMBER.test(cell) && !YEAR.test(cell));

export const looksLikeItem = (row: Row, body: readonly Row[]): boolean =>
  numberIn(row, body) !== undefined;

/** Whether it stands out from its columns, or has a usual name. */
export function looksLikeHeader(row: Row, body: readonly Row[], isName = isWord): boolean {
  const [numbers, codes] = [NUMBER, CODE].map((shape) => cellsAbove(row, body, shape));
  return (
    numbers.some((name) => isName(name) && !NUMBER.test(name)) ||
    codes.some((name) => isName(name) && !CODE.test(name)) ||
    row.cells.some((cell) => USUAL_NAME.test(cell.trim()) && !codes.includes(cell.trim()))
  );
}

/** A first row may be an item, which would then be lost. So it must show that it is a header. */
export function doubtHeader(
  head: Row,
  body: readonly Row[],
  onNotice: ReadOptions['onNotice'],
): void {
  if (looksLikeHeader(head, body, () => true)) return;
  const number = numberIn(head, body);
  if (number) {
    throw invalidFile(
      `Line ${head.line} looks like an item and not like a header, since it has ${describe(number)}. ` +
        'Use --no-header if it is an item, or else --header.',
    );
  }
  onNotice?.(`Line ${head.line} is taken for the header. If it is an item, use --no-header.`);
}
