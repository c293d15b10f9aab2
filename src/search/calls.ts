// What a search call does around any finder. A call is a generator, so that one body serves a finder
// that answers at once and one that answers with a promise.
import { mapDense } from '../arrays.js';
import { checkOptions, checkQuery } from '../validate.js';
import { type Finder, type Page, runNow, type Steps } from './finder.js';
import { wordsIn } from './judge/placement.js';
import { Tally } from './judge/ranking.js';
import { Search } from './judge/search.js';
import { type Call, hasAll, propose, searchAsNeeded } from './last-resorts.js';
import { toExplainedHit } from './present/explanation.js';
import { toHit } from './present/hits.js';
import { toSuggestion } from './present/suggestion.js';
import { parseQuery } from './query/parse.js';
import type { Finds, Query, QueryWord } from './query/query.js';
import { DEFAULT_LIMIT, SEARCH_RULES, SUGGEST_RULES } from './request.js';
import type { ExplainedHit, Hit, QueryOptions, SearchOptions, SuggestOptions } from './types.js';

/** Many hits can give one suggestion. `suggest` reads this many per suggestion, at most. */
const HITS_PER_SUGGESTION = [4, 100];

export function* search<T>(
  finder: Finder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Hit<T>[]> {
  checkOptions('search', options, SEARCH_RULES);
  const { hits } = yield* rankToPageEnd(yield* parse(finder, text, options), options);
  return mapDense(options.offset ? hits.slice(options.offset) : hits, toHit);
}

export function* explain<T>(
  finder: Finder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<ExplainedHit<T>[]> {
  checkOptions('explain', options, SEARCH_RULES);
  const { offset = 0 } = options;
  const { hits } = yield* rankToPageEnd(yield* parse(finder, text, options), options);
  return hits.slice(offset).map((hit, at) => toExplainedHit(hit, hits[offset + at - 1]));
}

export function* count<T>(
  finder: Finder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<number> {
  checkOptions('count', options, SEARCH_RULES);
  const call = yield* parse(finder, text, options);
  const { query, need } = yield* searchAsNeeded(call, 1);
  const tally = new Tally<T>(query.words, call.match);
  yield propose(finder, new Search(query, call.scope, tally, need));
  return tally.count;
}

export function* suggest<T>(
  finder: Finder<T>,
  text: string,
  options: SuggestOptions<T>,
): Steps<string[]> {
  checkOptions('suggest', options, SUGGEST_RULES);
  const { limit = DEFAULT_LIMIT } = options;
  const call = yield* parse(finder, text, options);
  let suggestions: string[] = [];
  for (const times of HITS_PER_SUGGESTION) {
    const { hits } = yield* searchAsNeeded(call, limit * times);
    // Beside a weak match there are hits that lack its word, and they complete no query.
    const whole = hits.filter(({ coverage }) => wordsIn(coverage) === wordsIn(hits[0].coverage));
    suggestions = [...new Set(whole.map((hit) => toSuggestion(hit, text.endsWith(' '))))];
    if (suggestions.length >= limit || whole.length < limit * times) break;
  }
  return suggestions.slice(0, limit);
}

function rankToPageEnd<T>(call: Call<T>, options: SearchOptions<T>): Steps<Page<T>> {
  const { limit = DEFAULT_LIMIT, offset = 0 } = options;
  const { page } = call.finder;
  return page
    ? page((capacity) => searchAsNeeded(call, capacity), offset, limit)
    : searchAsNeeded(call, offset + limit);
}

function* parse<T>(finder: Finder<T>, text: string, options: QueryOptions<T>): Steps<Call<T>> {
  checkQuery(text);
  const { match = 'most', syntax = false } = options;
  const scope = finder.scopeOf(options);
  const parser = (finds: Finds): Query => parseQuery(text, scope.fields, { syntax, match }, finds);
  const finds = (words: readonly QueryWord[]): Steps<boolean> => hasAll(finder, words, scope);
  const query = finder.parse
    ? ((yield finder.parse(parser, finds)) as Query)
    : parser((words) => runNow(finds(words)));
  return { finder, query, scope, match };
}
