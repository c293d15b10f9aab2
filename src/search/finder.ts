// All that a finder outside this folder may know of the engine: it is handed a search, asks each
// word's kinds of match for lookups, and offers the rows that it finds to the judge.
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

/** Work that may have to wait for a finder. It yields what the finder gave, and is sent its value. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** Where the items are kept: a list, trees in memory or a server. */
export interface Finder<T> {
  scopeOf(options: QueryOptions<T>): Scope<T>;
  size(): number | Promise<number>;
  /** Offers the search every item that may be among its best. It has no say in their order. */
  propose(search: Search<T>): void | Promise<void>;
  /** By word: how many items have a `GOOD` match for it in one term, whatever the filter says. */
  count(search: Search<T>): number[] | Promise<number[]>;
  /** For a finder that has to wait: runs a parser that cannot, and answers its questions. */
  parse?(
    parser: (finds: Finds) => Query,
    finds: (words: readonly QueryWord[]) => Steps<boolean>,
  ): Promise<Query>;
  /** For a finder that may miss a hit: the list up to the end of a page, such that pages never overlap. */
  page?(rank: Rank<T>, offset: number, limit: number): Steps<Page<T>>;
}

/** A finder that can also rank by relevance. */
export interface IndexFinder<T> extends Finder<T> {
  /** For a search that names none. */
  readonly ranking: RankingMode;
  /** For a finder in memory, which also offers the same tables to every search. */
  readonly items?: Iterable<T>;
  /** By field: the mean number of entries, of the items that have any. */
  meanLengths(): number[] | Promise<number[]>;
}

export interface Page<T> {
  readonly hits: readonly Ranked<T>[];
}

/** Gives the best hits of one query, in order. */
export type Rank<T> = (capacity: number) => Steps<Page<T>>;

/** Runs a call on a finder that never waits. */
export function runNow<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ; step = steps.next(step.value)) if (step.done) return step.value;
}

export async function runAwaiting<Result>(steps: Steps<Result>): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next(await step.value))
    if (step.done) return step.value;
}
