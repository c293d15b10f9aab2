// Which items match a query on a page of results. No filter has a say in it.
import { hasAll } from '../call.js';
import { rankerOf } from '../choose-ranking.js';
import type { IndexFinder, Steps } from '../finder.js';
import { Ranking } from '../judge/ranking.js';
import { Relevance } from '../judge/relevance.js';
import { type Scope, Search } from '../judge/search.js';
import { type QueryWord, wordWith } from '../query/query.js';
import type { MatchMode, SearchOptions } from '../types.js';

/** A query whose words and ranking are settled. */
export interface Matching<T> {
  readonly words: readonly QueryWord[];
  readonly scope: Scope<T>;
  readonly mode: MatchMode;
  /** An empty ranking that takes any item with one of the words. */
  readonly rankingOf: (capacity: number) => Ranking<T>;
  readonly searchOf: (ranking: Ranking<T>, filter?: Scope<T>['filter']) => Search<T>;
}

/** Reads a query as `search` does, and makes each word strict that the index has a good match for. */
export function* matchingOf<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Matching<T>> {
  const rank = yield* rankerOf(finder, text, { ...options, where: undefined, filter: undefined });
  const { query, scope, ranking, need } = yield* rank(1);
  const words: QueryWord[] = [];
  for (const word of query.words) {
    const strict = wordWith(word, { isStrict: true });
    words.push((yield* hasAll(finder, [strict], scope)) ? strict : word);
  }
  return {
    words,
    scope,
    mode: options.match ?? (ranking.mode as MatchMode),
    rankingOf: (capacity) =>
      ranking instanceof Relevance
        ? new Relevance(ranking.words, ranking.meanLengths, capacity)
        : new Ranking(words, 'any', capacity),
    searchOf: (own, filter) => new Search({ ...query, words }, { ...scope, filter }, own, need),
  };
}
