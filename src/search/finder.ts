// The interface between the engine and a finder, which is where items are stored and looked up. A
// finder receives a search, asks each word's matchers which lookups to make, and offers the rows
// that it finds to the judge. docs/architecture.md defines the terms used in this folder.
import type { Ranked } from './judge/ranking.js';
import type { Scope, Search } from './judge/search.js';
import type { Finds, Query, QueryWord } from './query/query.js';
import type { QueryOptions, RankingMode } from './types.js';

export { coverageOf, WORD_COVERAGE } from './judge/placement.js';
export { Relevance, strengthOf } from './judge/relevance.js';
export type { BoundWord } from './judge/word-judge.js';
export { RUN_WORDS } from './kinds/joined.js';
export { EXACT, FOLDED_EXACT, WORD } from './kinds/words.js';
export { GOOD, type Grade, levelOf } from './match/grade.js';
export type { Lookups, Outline, RowSearch, RowStart, TermSearch, Under } from './match/lookups.js';
export type { SearchWord } from './query/search-word.js';
export { scanOf } from './scan.js';
export type { Finds, Query, QueryWord, Ranked, Search };

/**
 * A computation that may have to wait for a finder. It yields the finder's result, which may be a
 * promise, and resumes with the resolved value.
 */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** A source of candidate items: a plain list, an in-memory index or a server. */
export interface Finder<T> {
  scopeOf(options: QueryOptions<T>): Scope<T>;
  size(): number | Promise<number>;
  /** Offers the search every item that may be among the best hits. The judge orders them. */
  propose(search: Search<T>): void | Promise<void>;
  /** For each word, counts the items with a `GOOD` match in one term. Ignores the filter. */
  count(search: Search<T>): number[] | Promise<number[]>;
  /**
   * Required for an asynchronous finder. Runs the synchronous `parser`, and answers its questions
   * about the index with `finds`.
   */
  parse?(
    parser: (finds: Finds) => Query,
    finds: (words: readonly QueryWord[]) => Steps<boolean>,
  ): Promise<Query>;
  /**
   * For a finder that may miss a hit. Returns all hits up to the end of the requested page, in an
   * order that keeps pages from overlapping.
   */
  page?(rank: Rank<T>, offset: number, limit: number): Steps<Page<T>>;
}

/** A finder that can also rank by relevance. */
export interface IndexFinder<T> extends Finder<T> {
  /** The ranking to use when a search does not specify one. */
  readonly ranking: RankingMode;
  /** The items of an in-memory finder. Such a finder offers the same tables to every search. */
  readonly items?: Iterable<T>;
  /** For each field, returns the mean number of entries. Items with no entries are ignored. */
  meanLengths(): number[] | Promise<number[]>;
}

export interface Page<T> {
  readonly hits: readonly Ranked<T>[];
}

/** Returns up to `capacity` of a query's best hits, in order. */
export type Rank<T> = (capacity: number) => Steps<Page<T>>;

/** Runs the steps to completion for a synchronous finder. */
export function runNow<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ; step = steps.next(step.value)) if (step.done) return step.value;
}

export async function runAwaiting<Result>(steps: Steps<Result>): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next(await step.value))
    if (step.done) return step.value;
}
