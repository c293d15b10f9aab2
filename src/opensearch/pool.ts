// A finder over the rows and the figures that a server has sent for one call. It notes what the
// engine asks of it, from which the next request is made.
import { rankInSteps } from '../remote/pages.js';
import type { FieldSchema, Row } from '../search/field.js';
import {
  type IndexFinder,
  type Page,
  type Rank,
  type Search,
  type Steps,
  scanOf,
} from '../search/finder.js';
import type { Scope } from '../search/judge/search.js';
import { scopeOf } from '../search/request.js';
import type { QueryOptions, RankingMode } from '../search/types.js';
import type { Source } from './source.js';
import type { Statistics } from './statistics.js';

/** The best rows by one query's scores, in their order. */
export interface List<T> {
  readonly rows: readonly (readonly [id: string, row: Row<T>])[];
  /** How many of them a list of hits of this length is made from. */
  readonly depthFor: (capacity: number) => number;
}

export class Pool<T> implements IndexFinder<T> {
  readonly ranking: RankingMode;
  /** Those that were made up to the first list of hits, which deeper pages then follow. */
  readonly searches: Search<T>[] = [];
  readonly #fields: readonly FieldSchema[];
  readonly #statistics: Statistics;
  readonly #lists: readonly List<T>[];
  readonly #firstCapacity: number;
  #capacity: number;
  #scan: ReturnType<typeof scanOf<T>> | undefined;

  constructor(
    { schema, ranking }: Source<T>,
    statistics: Statistics,
    lists: readonly List<T>[] = [],
    capacity = Infinity,
  ) {
    this.ranking = ranking;
    this.#fields = schema.fields;
    this.#statistics = statistics;
    this.#lists = lists;
    this.#firstCapacity = capacity;
    this.#capacity = capacity;
  }

  /** Only rows that pass `where` and `filter` get here. */
  scopeOf({ fields }: QueryOptions<T>): Scope<T> {
    return scopeOf(this.#fields, { fields });
  }

  size(): number {
    return this.#statistics.size();
  }

  meanLengths(): number[] {
    return this.#statistics.meanLengths();
  }

  count(search: Search<T>): number[] {
    return this.#statistics.holders(search, () => this.#scanFor(search).count(search));
  }

  propose(search: Search<T>): void {
    if (this.#capacity === this.#firstCapacity) this.searches.push(search);
    if (this.#lists.length > 0) this.#scanFor(search).propose(search);
  }

  /** Each step sees only the rows that it would if it were the last, so all pages agree on it. */
  page(rank: Rank<T>, offset: number, limit: number): Steps<Page<T>> {
    const rankSome: Rank<T> = (capacity) => {
      if (capacity !== this.#capacity) this.#scan = undefined;
      this.#capacity = capacity;
      return rank(capacity);
    };
    return rankInSteps(rankSome, offset, limit);
  }

  #scanFor({ scope }: Search<T>): ReturnType<typeof scanOf<T>> {
    if (!this.#scan) {
      // An item that changed between two requests is taken as the later one has it.
      const byId = new Map(
        this.#lists.flatMap(({ rows, depthFor }) => rows.slice(0, depthFor(this.#capacity))),
      );
      const rows = [...byId.values()].sort((a, b) => a.order - b.order);
      this.#scan = scanOf(rows, scope.fields);
    }
    return this.#scan;
  }
}
