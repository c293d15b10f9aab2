import { appendTo } from '../arrays.js';
import type { Field } from '../search/types.js';
import { isRecord, isString } from '../validate.js';

/** An item's texts by column. Nested JSON has a column per dotted path, and a string has `value`. */
export function cellsOf(item: unknown): Map<string, string[]> {
  const cells = new Map<string, string[]>();
  // A queue, since JSON can nest deeper than the call stack.
  const queue: [path: string, value: unknown][] = [['', item]];
  for (const [path, value] of queue) {
    if (Array.isArray(value)) {
      for (const element of value) queue.push([path, element]);
    } else if (isRecord(value)) {
      for (const key in value) queue.push([path ? `${path}.${key}` : key, value[key]]);
    } else {
      appendTo(cells, path || 'value', value === null ? '' : String(value));
    }
  }
  return cells;
}

/** The columns that any of the items has, in the order that they first appear. */
export function columnsOf(items: readonly unknown[]): string[] {
  const names = new Set<string>();
  for (const item of items) for (const name of cellsOf(item).keys()) names.add(name);
  return [...names];
}

/** Plain names where they will do, so that a program can write to the snapshot with no functions. */
export function toFields(names: readonly string[], items: readonly unknown[]): Field<unknown>[] {
  const isFlat = (item: unknown): boolean =>
    isRecord(item)
      ? Object.values(item).every((value) => typeof value !== 'object' || value === null) &&
        !('' in item)
      : isString(item);
  if (items.every(isFlat)) return [...names];
  let last: { item: unknown; cells: Map<string, string[]> } | undefined;
  const cellsOnce = (item: unknown): Map<string, string[]> => {
    if (!last || last.item !== item) last = { item, cells: cellsOf(item) };
    return last.cells;
  };
  return names.map((name) => ({ name, get: (item) => cellsOnce(item).get(name) }));
}
