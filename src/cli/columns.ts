import { appendTo } from '../arrays.js';
import { PolytrieError } from '../errors.js';
import { describe, isRecord } from '../validate.js';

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

/** The columns that `--fields` names, in any letter case. An object's name stands for all in it. */
export function chooseColumns(wanted: readonly string[], columns: readonly string[]): string[] {
  const plain = (name: string): string => `${name.trim().normalize().toLowerCase()}.`;
  const chosen = wanted.flatMap((name) => {
    if (columns.includes(name)) return name;
    const alike = columns.filter((column) => plain(column).startsWith(plain(name)));
    if (alike.length > 0) return alike;
    throw new PolytrieError(
      'INVALID_OPTION',
      `There is no field ${describe(name)}. The file has: ${columns.join(', ')}. ` +
        'If those are not its columns, use --no-header or --delimiter.',
    );
  });
  return [...new Set(chosen)];
}
