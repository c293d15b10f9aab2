import { appendTo } from '../../arrays.js';
import type { Row } from '../../search/field.js';
import { type Search, scanOf } from '../../search/finder.js';
import { tableOf } from '../../search/table.js';
import type { Partitions } from './keyspace.js';
import type { RowCodec } from './rows.js';
import { FETCH } from './scripts.js';
import type { Words } from './words.js';

/** What a search reads from. */
export interface Source<T> {
  readonly partitions: Partitions;
  readonly words: Words;
  readonly codec: RowCodec<T>;
  /** For a total: no lookup is cut short, however few of its postings are matches. */
  readonly isExhaustive?: boolean;
  /** Tells an item that was removed and added again during a search, and so has two orders. */
  readonly readId?: ((item: T) => unknown) | undefined;
}

/** Where an item's row is kept. */
export interface Address {
  readonly partition: number;
  readonly order: string;
}

/** Postings only roughly tell the order, so this many rows more than needed are ranked. */
export const SPARE_ROWS = 10;
/** The most that are wanted in one round. */
export const MAX_ROWS = 2048;

/** The rows that are still there, in the order of insertion. */
export async function fetchRows<T>(
  { partitions, codec }: Source<T>,
  addresses: readonly Address[],
): Promise<Row<T>[]> {
  const chosen = new Map<number, string[]>();
  for (const { partition, order } of addresses) appendTo(chosen, partition, order);
  const rows = await Promise.all(
    Array.from(chosen, async ([partition, orders]): Promise<Row<T>[]> => {
      const stored = await partitions.read<(string | null)[]>(partition, FETCH, orders);
      // An item may have been removed since its posting was read.
      return stored.flatMap((json, at) => (json === null ? [] : codec.decode(json, orders[at])));
    }),
  );
  return rows.flat().sort((a, b) => a.order - b.order);
}

/** Offers rows to the judge. They must be in order. */
export function offerRows<T>(search: Search<T>, rows: readonly Row<T>[]): void {
  if (rows.length === 0) return;
  const { words, required, excluded } = search.query;
  if (words.length + required.length + excluded.length > 0) {
    scanOf(rows, search.scope.fields).propose(search);
    return;
  }
  // Nothing is asked of their text, so it is neither analysed nor kept.
  const table = tableOf(0, rows.length, (at) => rows[at]);
  const judge = search.judgeOf(table, []);
  for (let index = 0; index < table.length; index++)
    if (search.allows(table, [], index)) search.ranking.offer(judge, index);
}
