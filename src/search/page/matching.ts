// Decides which items match the query of a `find` call. Filters do not affect this decision.
import { hasAll } from '../call.js';
import { rankerOf } from '../choose-ranking.js';
import type { IndexFinder, Steps } from '../finder.js';
import { Ranking } from '../judge/ranking.js';
import { Relevance } from '../judge/relevance.js';
import { type Scope, Search } from '../judge/search.js';
import { MAX_LOOSE } from '../match/grade.js';
import { type QueryWord, wordWith } from '../query/query.js';
import type { MatchMode, SearchOptions } from '../types.js';

/** A parsed query whose ranking has been chosen. */
export interface Matching<T> {
  readonly words: readonly QueryWord[];
  readonly scope: Scope<T>;
  readonly mode: MatchMode;
  /** Creates an empty ranking that accepts any item with at least one of the words. */
  readonly rankingOf: (capacity: number) => Ranking<T>;
  readonly searchOf: (ranking: Ranking<T>, filter?: Scope<T>['filter']) => Search<T>;
}

/** Parses a query as `search` does. A word becomes strict if the index has a good match for it. */
export function* matchingOf<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Matching<T>> {
  const rank = yield* rankerOf(finder, text, { ...options, where: undefined, filter: undefined });
  const { query, scope, ranking, need, hits } = yield* rank(1);
  const words: QueryWord[] = [];
  for (const word of query.words) {
    const strict = wordWith(word, { isStrict: true });
    // `note` has good matches, but must stay loose if the best hit for `note bok` is notebook.
    const match = hits[0]?.matches[words.length];
    const isLoosePart = match?.split && match.grade.quality <= MAX_LOOSE;
    words.push(!isLoosePart && (yield* hasAll(finder, [strict], scope)) ? strict : word);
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
