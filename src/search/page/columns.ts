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
  /** By question, then by list. */
  readonly answers: Map<string, unknown[]>;
}

/** One keystroke asks what the last did, so the answers to a few questions are kept. */
const MAX_QUESTIONS = 8;

const columnsByTable = new WeakMap<WeakKey, Map<string, PathColumn>>();

/** Plain JSON would give a date as a string, and an infinity as null. */
function withType(this: Record<string, unknown>, key: string, value: unknown): unknown {
  return typeof value === 'object' ? value : `${typeof this[key]} ${value}`;
}

/**
 * Gives an answer for each item by its index. `answerTo` runs once for each different list of
 * values, and must depend on nothing but those and the `question`.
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
