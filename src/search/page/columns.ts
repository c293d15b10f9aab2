// Caches the values that a table's items have at a path. Each item is read once, on first use. A
// table is immutable, so writes never have to update the cache.
import { pathReader, presentValues } from '../path.js';
import type { Table } from '../table.js';

interface PathColumn {
  /** For each item, the id of its list of values, or 0 if unread. Equal lists share an id. */
  readonly listIds: Int32Array;
  readonly lists: unknown[][];
  /** The id of each value, and of each list. A list's key is the joined ids of its values. */
  readonly numbers: Map<unknown, number>;
  /** The cached answers, indexed by question and then by list id. */
  readonly answers: Map<string, unknown[]>;
}

/** Successive keystrokes repeat the same filters and facets, so a few answers are cached. */
const MAX_QUESTIONS = 8;

const columnsByTable = new WeakMap<WeakKey, Map<string, PathColumn>>();

/** Adds each value's type, because JSON would turn a date into a string and Infinity into null. */
function withType(this: Record<string, unknown>, key: string, value: unknown): unknown {
  return typeof value === 'object' ? value : `${typeof this[key]} ${value}`;
}

/**
 * Returns a function from an item's index to its answer. `answerTo` runs once for each distinct
 * list of values. It must depend only on those values and on `question`, which is the cache key.
 */
export function byValues<T, Answer>(
  table: Table<T>,
  path: string,
  question: unknown[],
  answerTo: (values: readonly unknown[]) => Answer,
): (index: number) => Answer {
  const columns = columnsByTable.get(table) ?? new Map<string, PathColumn>();
  const column: PathColumn = columns.get(path) ?? {
    listIds: new Int32Array(table.length),
    lists: [],
    numbers: new Map<unknown, number>(),
    answers: new Map<string, unknown[]>(),
  };
  columnsByTable.set(table, columns.set(path, column));
  const { listIds, lists, numbers, answers } = column;
  const key = JSON.stringify(question, withType);
  const known = answers.get(key) ?? new Array<unknown>(lists.length);
  if (answers.size > MAX_QUESTIONS) answers.clear();
  answers.set(key, known);
  const read = pathReader(path);
  const numberOf = (value: unknown): number =>
    numbers.get(value) ?? numbers.set(value, numbers.size + 1).size;
  return (index) => {
    if (listIds[index] === 0) {
      const values = presentValues(read(table.items.at(index)));
      listIds[index] = numberOf(values.map(numberOf).join());
      lists[listIds[index]] = values;
    }
    known[listIds[index]] ??= answerTo(lists[listIds[index]]);
    return known[listIds[index]] as Answer;
  };
}
