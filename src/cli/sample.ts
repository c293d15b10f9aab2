// What the columns of an index are and hold. An index on a server is read no further than needed.
import { cellsOf } from '../node/cells.js';
import type { Catalogue } from './catalogue.js';
import { columnsLike } from './columns.js';

const SAMPLE_SIZE = 200;

/** All items in memory. From a server: the best hits of the query, or else the first items. */
export async function sampleOf({ index, fields }: Catalogue, query: string): Promise<unknown[]> {
  if (Symbol.iterator in index) return [...index];
  const sample = (await index.search(query, { fields, limit: SAMPLE_SIZE })).map(
    ({ item }) => item,
  );
  if (sample.length > 0) return sample;
  for await (const item of index) if (sample.push(item) === SAMPLE_SIZE) break;
  return sample;
}

/** The columns of enough items to hold all the names, or else of every item. */
export async function columnsWith(
  names: readonly string[],
  { index, columns: known }: Catalogue,
  sample: readonly unknown[],
): Promise<readonly string[]> {
  if (known) return known;
  const columns = new Set<string>();
  let read = 0;
  for (const items of [sample, index]) {
    for await (const item of items) {
      for (const column of cellsOf(item).keys()) columns.add(column);
      if (++read % SAMPLE_SIZE === 0 && hasAll(names, [...columns])) break;
    }
    if (hasAll(names, [...columns])) break;
  }
  return [...columns];
}

const hasAll = (names: readonly string[], columns: readonly string[]): boolean =>
  names.every((name) => columnsLike(name, columns).length > 0);
