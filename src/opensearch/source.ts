import type { Row } from '../search/field.js';
import type { Schema } from '../search/schema.js';
import type { RankingMode } from '../search/types.js';
import type { Dsl, SearchHit, SearchReply } from './dsl.js';

/** The item's place in the order of insertion, which no two items share. */
export const ORDER = 'order';
export const BOOST = 'boost';

/** What a search reads from. It sees the items that are in the index, and no other documents. */
export interface Source<T> {
  readonly schema: Schema<T>;
  readonly ranking: RankingMode;
  /** The paths that `where`, `facets`, `sort` and `distinct` may name. */
  readonly filterable: readonly string[];
  /** Sends the bodies in one request. A failed shard or a timeout is an error. */
  search(bodies: readonly Dsl[]): Promise<SearchReply[]>;
  /** Every hit of a body without `size` or `from`, a batch at a time. Its `sort` must end with `ORDER`. */
  scan(body: Dsl): AsyncIterable<readonly SearchHit[]>;
  rowOf(hit: SearchHit): Row<T>;
}
