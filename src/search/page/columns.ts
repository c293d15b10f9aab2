// What the items of a table have at a path. Each item is read once, when it is first asked about,
// and a table never changes, so a write has nothing to keep up.
import { pathReader, presentValues } from '../path.js';
import type { Table } from '../table.js';

interface PathColumn {
  /** By item: the number of its list of values, or 0 until it is read. Equal lists share one. */
  readonly listIds: Int32Array;
  readonly lists: unknown[][];
  /** Numbers each value, and each list by the numbers of its values. */
  readonly numbers: Map<unknown, number>;
}

const columnsByTable = new WeakMap<WeakKey, Map<string, PathColumn>>();

/** Gives a result for each item by its index. `convert` runs once for each different list of values. */
export function byValues<T, Result>(
  table: Table<T>,
  path: string,
  convert: (values: readonly unknown[]) => Result,
): (index: number) => Result {
  const columns = columnsByTable.get(table) ?? new Map<string, PathColumn>();
  const column: PathColumn = columns.get(path) ?? {
    listIds: new Int32Array(table.length),
    lists: [],
    numbers: new Map<unknown, number>(),
  };
  columnsByTable.set(table, columns.set(path, column));
  const { listIds, lists, numbers } = column;
  const read = pathReader(path);
  const numberOf = (key: unknown): number =>
    numbers.get(key) ?? numbers.set(key, numbers.size + 1).size;
  const results: Result[] = [];
  return (index) => {
    if (listIds[index] === 0) {
      const values = presentValues(read(table.items.at(index)));
      listIds[index] = numberOf(values.map(numberOf).join());
      lists[listIds[index]] = values;
    }
    results[listIds[index]] ??= convert(lists[listIds[index]]);
    return results[listIds[index]];
  };
}
