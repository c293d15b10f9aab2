// What a search call does around any finder. A call is a generator, so that one body serves a finder
// that answers at once and one that answers with a promise.
import { checkOptions, checkQuery } from '../validate.js';
import { type Finder, type Rank, runNow, type Steps } from './finder.js';
import { countMatched } from './judge/placement.js';
import { type Ranked, Ranking, Tally } from './judge/ranking.js';
import { type Scope, Search } from './judge/search.js';
import { WEAK } from './match/grade.js';
import { type Need, NO_HITS, NO_HITS_IN_FEW, NO_NEED, WORDS_LACKING } from './match/kind.js';
import { toExplainedHit } from './present/explanation.js';
import { toHit } from './present/hits.js';
import { toSuggestion } from './present/suggestion.js';
import { parseQuery } from './query/parse.js';
import type { Finds, Query, QueryWord } from './query/query.js';
import { DEFAULT_LIMIT, SEARCH_RULES, SUGGEST_RULES, scopeOf } from './request.js';
import type { Top } from './top.js';
import type {
  ExplainedHit,
  Hit,
  MatchMode,
  QueryOptions,
  SearchOptions,
  SuggestOptions,
} from './types.js';

/** Many hits can give one suggestion. `suggest` reads this many per suggestion, at most. */
const HITS_PER_SUGGESTION = [4, 100];
/** A longer query is a sentence, in which some word is nearly always missing. */
const MAX_RETRIED_WORDS = 5;
const FEW_ITEMS = 500;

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
  const { match = 'most' } = options;
  const [parsed, scope] = yield* parse(finder, text, options);
  const { query, need } = yield* searchAsNeeded(finder, parsed, scope, match, 1);
  const tally = new Tally<T>(query.words, match);
  yield* run(finder, new Search(query, scope, tally, need));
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
  return (capacity) => rank(finder, query, scope, options.match ?? 'most', capacity);
}

function* rank<T>(...call: Parameters<typeof searchAsNeeded<T>>): Steps<Ranked<T>[]> {
  return (yield* searchAsNeeded(...call)).ranking.top.sorted();
}

/**
 * Searches without the last resorts, and again with them if the best hit lacks a word or has it
 * poorly. Only that hit decides, so every page of a query and its count take the same kinds of match.
 */
function* searchAsNeeded<T>(
  finder: Finder<T>,
  query: Query,
  scope: Scope<T>,
  match: MatchMode,
  capacity: number,
): Steps<Search<T>> {
  const searchWith = (words: readonly QueryWord[], need: Need): Search<T> =>
    new Search({ ...query, words }, scope, new Ranking(words, match, capacity), need);
  const first = searchWith(query.words, NO_NEED);
  const best = (yield* run(finder, first)).first;
  const needed = query.words.filter(({ optional }) => !optional).length;
  if (needed > MAX_RETRIED_WORDS || (best && countMatched(best, WEAK) === needed)) return first;

  const words: QueryWord[] = [];
  for (const word of query.words) {
    const isKnown =
      needed > 1 && (yield* hasAll(finder, [{ ...word, literal: true, optional: false }], scope));
    words.push({ ...word, isKnown });
  }
  const isFew = !best && ((yield finder.size()) as number) <= FEW_ITEMS;
  const second = searchWith(words, best ? WORDS_LACKING : isFew ? NO_HITS_IN_FEW : NO_HITS);
  if (best && second.matcherCount === first.matcherCount) return first;
  yield* run(finder, second);
  return second;
}

function* run<T>(finder: Finder<T>, search: Search<T>): Steps<Top<Ranked<T>>> {
  const { top } = search.ranking;
  if (search.query.words.length > 0 && top.capacity > 0) yield finder.propose(search);
  return top;
}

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
  return (
    (yield* run(finder, new Search(query, scope, new Ranking(words, 'some', 1), NO_NEED))).size > 0
  );
}
