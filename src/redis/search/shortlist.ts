import type { Query } from '../../search/query.js';
import { WORD_COVERAGE } from '../../search/rank/placement.js';
import { rank, type Scope } from '../../search/rank/rank.js';
import { compareRanked, type Ranked } from '../../search/rank/ranking.js';
import type { FieldSchema, Row } from '../../search/schema.js';
import { buildSegment } from '../../search/store/segment.js';
import { tableOf } from '../../search/store/table.js';
import type { MatchMode } from '../../search/types.js';

export interface Request<T> extends Omit<Scope<T>, 'segments'> {
  readonly query: Query;
  readonly match: MatchMode;
  /** How many hits are wanted. */
  readonly capacity: number;
  /** Their number is all that is wanted, so none is kept. */
  readonly isCount?: boolean | undefined;
}

const wordsOf = <T>({ placement }: Ranked<T>): number =>
  Math.floor(placement.coverage / WORD_COVERAGE);

/**
 * The best hits so far. Fetched rows are made a segment and ranked as in memory. A verdict depends
 * on the item alone, so it is the one that the whole index would give.
 */
export class Shortlist<T> {
  hits: Ranked<T>[] = [];
  readonly #request: Request<T>;
  readonly #fields: readonly FieldSchema[];
  /** By the number of words that they have: how many hits were met. */
  readonly #counts: number[] = [];

  /** `fields` are all of the index's. */
  constructor(request: Request<T>, fields: readonly FieldSchema[]) {
    this.#request = request;
    this.#fields = fields;
  }

  get count(): number {
    return this.countWith(this.#leastWords);
  }

  /** How many words a hit needs, after those that were met so far. */
  get #leastWords(): number {
    return this.#request.match === 'most' ? this.#counts.length - 1 : 0;
  }

  /** How many hits were met that have at least so many words. */
  countWith(words: number): number {
    return this.#counts.slice(Math.max(0, words)).reduce((sum, count) => sum + count, 0);
  }

  offer(fetched: readonly Row<T>[]): void {
    const { query, fields, filter, match, capacity, isCount } = this.#request;
    const rows = fetched.toSorted((a, b) => a.order - b.order);
    const segment = buildSegment(
      this.#fields,
      tableOf(this.#fields.length, rows.length, (at) => rows[at]),
    );
    const found = rank(query, { segments: [segment], fields, filter }, match, capacity);
    for (const words of found.map(wordsOf)) this.#counts[words] = (this.#counts[words] ?? 0) + 1;
    if (isCount) return;
    this.hits = [...this.hits, ...found]
      .filter((hit) => wordsOf(hit) >= this.#leastWords)
      .sort(compareRanked)
      .slice(0, capacity);
  }
}
