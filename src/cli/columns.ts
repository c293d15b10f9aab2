import { PolytrieError } from '../errors.js';
import type { List } from '../node/read-list.js';
import { describe, isRecord } from '../validate.js';

/** An item of a file, with its texts by column. Nested JSON has a column per dotted path. */
export interface Line {
  readonly item: unknown;
  readonly cells: ReadonlyMap<string, readonly string[]>;
}

export function tabulate({ items, columns = [] }: List): { lines: Line[]; columns: string[] } {
  const names = new Set(columns);
  const lines = items.map((item) => {
    const cells = new Map<string, string[]>();
    // A queue, since JSON can nest deeper than the call stack.
    const queue: [path: string, value: unknown][] = [['', item]];
    for (const [path, value] of queue) {
      if (Array.isArray(value)) {
        for (const element of value) queue.push([path, element]);
      } else if (isRecord(value)) {
        for (const key in value) queue.push([path ? `${path}.${key}` : key, value[key]]);
      } else {
        const column = path || 'value';
        const texts = cells.get(column) ?? [];
        if (value !== null) texts.push(String(value));
        cells.set(column, texts);
        names.add(column);
      }
    }
    return { item, cells };
  });
  return { lines, columns: [...names] };
}

/** The columns that `--fields` names, in any letter case. An object's name stands for all in it. */
export function chooseColumns(wanted: readonly string[], columns: readonly string[]): string[] {
  const chosen = wanted.flatMap((name) => {
    if (columns.includes(name)) return name;
    const prefix = `${name.toLowerCase()}.`;
    const alike = columns.filter((column) => `${column.toLowerCase()}.`.startsWith(prefix));
    if (alike.length > 0) return alike;
    throw new PolytrieError(
      'INVALID_OPTION',
      `There is no field ${describe(name)}. The file has: ${columns.join(', ')}.`,
    );
  });
  return [...new Set(chosen)];
}
