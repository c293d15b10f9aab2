import type { List } from '../src/node/list.js';
import type { Layout } from './layout.js';

/** A query to try, and what it shows. */
export type Example = readonly [query: string, note?: string];

/** A list that the page offers. */
export interface Source {
  readonly name: string;
  readonly list: List | File | string;
  readonly locale: string;
  /** The columns to search, if not the first few. */
  readonly fields?: readonly string[] | undefined;
  readonly examples: readonly Example[];
  /** A list that has one opens as a page of results, with an empty query. */
  readonly layout?: Layout;
}
