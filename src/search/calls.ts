// What a search call does around any finder. A call is a generator, so that one body serves a finder
// that answers at once and one that answers with a promise.
import { checkOptions, checkQuery } from '../validate.js';
import type { FieldSchema } from './field.js';
import { type Ranked, Ranking, Tally } from './judge/ranking.js';
import { type Scope, Search } from './judge/search.js';
import { toExplainedHit } from './present/explanation.js';
import { toHit } from './present/hits.js';
import { toSuggestion } from './present/suggestion.js';
import { parseQuery } from './query/parse.js';
import type { Finds, Query, QueryWord } from './query/query.js';
import { DEFAULT_LIMIT, SEARCH_RULES, SUGGEST_RULES, scopeOf } from './request.js';
import type { ExplainedHit, Hit, QueryOptions, SearchOptions, SuggestOptions } from './types.js';

/** Work that may have to wait for a finder. It yields what the finder gave, and is sent its value. */
export type Steps<Result> = Generator<unknown, Result, unknown>;

/** Where the items are kept: a list, trees in memory or a server. */
export interface Finder<T> {
  readonly fields: readonly FieldSchema[];
  /** Offers the search every item that may be among its best. It has no say in their order. */
  propose(search: Search<T>): void | Promise<void>;
  /** For a finder that has to wait: runs a parser that cannot, and answers its questions. */
  parse?(
    parser: (finds: Finds) => Query,
    finds: (words: readonly QueryWord[]) => Steps<boolean>,
  ): Promise<Query>;
  /** For a finder that may miss a hit: the list up to the end of a page, such that pages never overlap. */
  page?(rank: Rank<T>, offset: number, limit: number): Steps<Ranked<T>[]>;
}

/** Gives the best hits of one query, in order. */
export type Rank<T> = (capacity: number) => Steps<Ranked<T>[]>;

/** Many hits can give one suggestion. `suggest` reads this many per suggestion, at most. */
const HITS_PER_SUGGESTION = [4, 100];

/** Runs a call on a finder that never waits. */
export function runNow<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ; step = steps.next(step.value)) if (step.done) return step.value;
}

export async function runAwaiting<Result>(steps: Steps<Result>): Promise<Result> {
  for (let step = steps.next(); ; step = steps.next(await step.value))
    if (step.done) return step.value;
}

export function* search<T>(
  finder: Finder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Hit<T>[]> {
  checkOptions('search', options, SEARCH_RULES);
  return (yield* rankToPageEnd(finder, text, options)).slice(options.offset).map(toHit);
}

export function* explain<T>(
  finder: Finder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<ExplainedHit<T>[]> {
  checkOptions('explain', options, SEARCH_RULES);
  const { offset = 0 } = options;
  const ranked = yield* rankToPageEnd(finder, text, options);
  return ranked.slice(offset).map((hit, at) => toExplainedHit(hit, ranked[offset + at - 1]));
}

export function* count<T>(
  finder: Finder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<number> {
  checkOptions('count', options, SEARCH_RULES);
  const [query, scope] = yield* parse(finder, text, options);
  const tally = new Tally<T>(query.words, options.match ?? 'most');
  yield propose(finder, new Search(query, scope, tally));
  return tally.count;
}

export function* suggest<T>(
  finder: Finder<T>,
  text: string,
  options: SuggestOptions<T>,
): Steps<string[]> {
  checkOptions('suggest', options, SUGGEST_RULES);
  const { limit = DEFAULT_LIMIT } = options;
  const rank = yield* rankerOf(finder, text, options);
  let suggestions: string[] = [];
  for (const times of HITS_PER_SUGGESTION) {
    const ranked = yield* rank(limit * times);
    suggestions = [...new Set(ranked.map((hit) => toSuggestion(hit, text.endsWith(' '))))];
    if (suggestions.length >= limit || ranked.length < limit * times) break;
  }
  return suggestions.slice(0, limit);
}

function* rankToPageEnd<T>(
  finder: Finder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Ranked<T>[]> {
  const { limit = DEFAULT_LIMIT, offset = 0 } = options;
  const rank = yield* rankerOf(finder, text, options);
  return yield* finder.page?.(rank, offset, limit) ?? rank(offset + limit);
}

function* rankerOf<T>(finder: Finder<T>, text: string, options: QueryOptions<T>): Steps<Rank<T>> {
  const [query, scope] = yield* parse(finder, text, options);
  return (capacity) =>
    rank(finder, query, scope, new Ranking(query.words, options.match ?? 'most', capacity));
}

function* rank<T>(
  finder: Finder<T>,
  query: Query,
  scope: Scope<T>,
  ranking: Ranking<T>,
): Steps<Ranked<T>[]> {
  yield propose(finder, new Search(query, scope, ranking));
  return ranking.top.sorted();
}

const propose = <T>(finder: Finder<T>, search: Search<T>): unknown =>
  search.query.words.length > 0 && search.ranking.top.capacity > 0 && finder.propose(search);

function* parse<T>(
  finder: Finder<T>,
  text: string,
  options: QueryOptions<T>,
): Steps<[Query, Scope<T>]> {
  checkQuery(text);
  const { match = 'most', syntax = false } = options;
  const scope = scopeOf(finder.fields, options);
  const parser = (finds: Finds): Query => parseQuery(text, scope.fields, { syntax, match }, finds);
  const finds = (words: readonly QueryWord[]): Steps<boolean> => hasAll(finder, words, scope);
  const query = finder.parse
    ? ((yield finder.parse(parser, finds)) as Query)
    : parser((words) => runNow(finds(words)));
  return [query, scope];
}

function* hasAll<T>(
  finder: Finder<T>,
  words: readonly QueryWord[],
  scope: Scope<T>,
): Steps<boolean> {
  const query = { words, required: [], excluded: [] };
  return (yield* rank(finder, query, scope, new Ranking(words, 'some', 1))).length > 0;
}
