// A header of several rows: titles that each stand over a group of columns, and then their names.
import {
  hasUsualName,
  isFilled,
  looksLikeHeader,
  looksLikeItem,
  type Row,
  widthOf,
} from './header.js';

/** Cells that a sheet shows as one. Rows are lines, and columns count from 0. All are inclusive. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const MAX_GROUP_ROWS = 4;

const mergesOn = ({ line }: Row, merges: readonly Merge[]): Merge[] =>
  merges.filter(({ top, bottom }) => top <= line && line <= bottom);

/** How many rows of group titles stand at the start of these rows. */
export function countGroupRows(rows: readonly Row[], merges: readonly Merge[]): number {
  let count = 0;
  while (count < MAX_GROUP_ROWS && hasGroupTitles(rows.slice(count), merges)) count++;
  return count;
}

function hasGroupTitles([row, next, ...body]: readonly Row[], merges: readonly Merge[]): boolean {
  if (!next || next.line !== row.line + 1 || looksLikeItem(next, body)) return false;
  const own = mergesOn(row, merges);
  const groups = own.filter(
    ({ bottom, left, right }) =>
      bottom === row.line && next.cells.slice(left, right + 1).filter(isFilled).length > 1,
  );
  if (groups.length === 0) return own.length === 0 && hasUnmergedTitles(row, next, body);
  if (looksLikeHeader(next, body)) return true;
  // A lone cell over another is a column's name over an item, or the title of a group of one.
  const lone = row.cells.filter(
    (_, at) => isFilled(next.cells[at]) && !groups.some(({ left }) => left === at),
  );
  return !hasUsualName({ ...row, cells: lone }) && !resembles(next, body);
}

/** Whether a cell comes again in its column, or has digits or an @ as most of the column has. */
function resembles(row: Row, body: readonly Row[]): boolean {
  return row.cells.some((cell, at) => {
    const column = body.map(({ cells }) => cells[at] ?? '');
    const isLikeMost = (shape: RegExp): boolean =>
      shape.test(cell) && 2 * column.filter((other) => shape.test(other)).length > column.length;
    return isFilled(cell) && (column.includes(cell) || [/@/, /\d\D+\d/].some(isLikeMost));
  });
}

/** Saved as CSV, a merged cell is its text and then empty cells. A header may have such gaps too. */
function hasUnmergedTitles(row: Row, next: Row, body: readonly Row[]): boolean {
  const names = next.cells.slice(0, widthOf(next));
  const hasGroup = names.some(
    (name, at) =>
      [name, names[at + 1], row.cells[at]].every(isFilled) && row.cells[at + 1]?.trim() === '',
  );
  const namesAll = names.every((name, at) => isFilled(name) || isFilled(row.cells[at]));
  if (!hasGroup || !namesAll || body.length === 0) return false;
  // A usual name over a filled cell is a column's name, unless the next row has one too.
  const over = { ...row, cells: row.cells.filter((_, at) => isFilled(names[at])) };
  return (!hasUsualName(over) || hasUsualName(next)) && looksLikeHeader(next, body);
}

/**
 * The header's cells. One that is empty takes the text that reaches down to it, and names that
 * repeat get the titles of their groups: `2023 Total` and `2024 Total`.
 */
export function namesUnder(groupRows: readonly Row[], head: Row): string[] {
  const width = Math.max(head.cells.length, ...groupRows.map(widthOf));
  const upwards = [head, ...groupRows.toReversed()];
  let names = Array.from(
    { length: width },
    (_, at) => upwards.find(({ cells }) => isFilled(cells[at]))?.cells[at].trim() ?? '',
  );
  for (const { cells } of upwards.slice(1)) {
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    let title = '';
    names = names.map((name, at) => {
      title = cells[at]?.trim() || title;
      return name && name !== title && counts.get(name) !== 1 ? `${title} ${name}` : name;
    });
  }
  return names;
}

/** The header, with the text of each merged cell that starts above it and ends in it. */
export function withMergedNames(head: Row, above: readonly Row[], merges: readonly Merge[]): Row {
  const cells = [...head.cells];
  for (const { top, left } of mergesOn(head, merges)) {
    const name = above.find(({ line }) => line === top)?.cells[left];
    if (name) cells[left] = name;
  }
  return { cells: Array.from(cells, (cell) => cell ?? ''), line: head.line };
}
