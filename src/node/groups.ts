// A header of several rows: titles that each stand over a group of columns, and then their names.
import { isColumnWord } from './column-words.js';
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

/** The merged cells of a row that stand over several filled cells of the next. */
const groupsOver = (row: Row, next: Row, merges: readonly Merge[]): Merge[] =>
  mergesOn(row, merges).filter(
    ({ bottom, left, right }) =>
      bottom === row.line && next.cells.slice(left, right + 1).filter(isFilled).length > 1,
  );

/** A header may have merged cells too, so the next row must show that it is no item. */
function hasGroupTitles([row, next, ...body]: readonly Row[], merges: readonly Merge[]): boolean {
  if (!next || next.line !== row.line + 1 || looksLikeItem(next, body)) return false;
  const own = mergesOn(row, merges);
  const groups = groupsOver(row, next, merges);
  if (groups.length === 0) return own.length === 0 && hasUnmergedTitles(row, next, body);
  if (own.some(({ bottom }) => bottom > row.line)) return true;

  const isGrouped = (at: number): boolean =>
    groups.some(({ left, right }) => left <= at && at <= right);
  // Under a column's own name, a cell that stands out is only an odd value.
  const cells = next.cells.map((cell, at) =>
    !isGrouped(at) && isColumnWord(row.cells[at] ?? '') ? '' : cell,
  );
  if (looksLikeHeader({ ...next, cells }, body)) return true;
  if (resembles(next, body)) return false;

  const titlesOutsideGroups = next.cells.flatMap((cell, at) =>
    isFilled(cell) && !isGrouped(at) ? [row.cells[at]] : [],
  );
  const namesOnlyGroups =
    titlesOutsideGroups.length > 0 && !titlesOutsideGroups.some(isFilled) && !hasUsualName(row);
  return (
    namesOnlyGroups ||
    next.cells.filter(isColumnWord).length > 1 ||
    repeatsNames(next, groups) ||
    isWrittenOtherwise(next, body) ||
    (mergesOn(next, merges).length > 0 && hasGroupTitles([next, ...body], merges))
  );
}

/** Whether a header could as well be a row of group titles, over names that were taken for an item. */
export const mayBeGroupTitles = (
  head: Row,
  [next, ...body]: readonly Row[],
  merges: readonly Merge[],
): boolean =>
  next?.line === head.line + 1 &&
  groupsOver(head, next, merges).length > 0 &&
  !looksLikeItem(next, body) &&
  !resembles(next, body);

/** Whether two groups have the same cells, as `Plan`, `Actual` under each quarter. */
function repeatsNames({ cells }: Row, groups: readonly Merge[]): boolean {
  const names = groups.map(({ left, right }) => cells.slice(left, right + 1).join('\n'));
  return new Set(names).size < names.length;
}

const SHAPES = [/\d/, /@/, /^\p{Lu}/u, /^\p{Ll}/u, /\p{sc=Latin}/u];
const shapeOf = (cell: string): string => SHAPES.map((shape) => shape.test(cell.trim())).join();

/** Whether most cells differ from all of their column in capitals, digits or script. */
function isWrittenOtherwise(row: Row, body: readonly Row[]): boolean {
  const odd = row.cells.filter((cell, at) => {
    const shapes = body.flatMap(({ cells }) => (isFilled(cells[at]) ? [shapeOf(cells[at])] : []));
    return isFilled(cell) && shapes.length > 0 && !shapes.includes(shapeOf(cell));
  });
  return 2 * odd.length > row.cells.filter(isFilled).length;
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
