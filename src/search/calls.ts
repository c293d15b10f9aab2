// Implements `search`, `explain`, `count` and `suggest` for any finder. They are generators, so the
// same code works with synchronous and asynchronous finders.
import { mapDense } from '../arrays.js';
import { checkOptions } from '../validate.js';
import { cutByItems, propose, readCall } from './call.js';
import { rankerOf } from './choose-ranking.js';
import type { IndexFinder, Ranked, Steps } from './finder.js';
import { wordsIn } from './judge/placement.js';
import { Search } from './judge/search.js';
import { Tally } from './judge/tally.js';
import { searchAsNeeded } from './last-resorts.js';
import { toExplainedHit } from './present/explanation.js';
import { scoreOf, toHit } from './present/hits.js';
import { toSuggestion } from './present/suggestion.js';
import { DEFAULT_LIMIT, SEARCH_RULES, SUGGEST_RULES } from './request.js';
import type { ExplainedHit, Hit, SearchOptions, SuggestOptions } from './types.js';

/** The hits to read per suggestion on each attempt. Many hits can produce the same suggestion. */
const HITS_PER_SUGGESTION = [4, 100];

export function* search<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Hit<T>[]> {
  checkOptions('search', options, SEARCH_RULES);
  const hits = yield* rankToPageEnd(finder, text, options);
  return mapDense(options.offset ? hits.slice(options.offset) : hits, toHit);
}

export function* explain<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<ExplainedHit<T>[]> {
  checkOptions('explain', options, SEARCH_RULES);
  const { offset = 0 } = options;
  const hits = yield* rankToPageEnd(finder, text, options);
  return hits.slice(offset).map((hit, at) => toExplainedHit(hit, hits[offset + at - 1]));
}

export function* count<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<number> {
  checkOptions('count', options, SEARCH_RULES);
  if (options.minScore)
    return (yield* rankToPageEnd(finder, text, { ...options, limit: Infinity, offset: 0 })).length;
  // With `match` set to 'most' or 'all', the rules select the hits under every ranking.
  const { match = 'any', ranking: order = finder.ranking } = options;
  const { query, scope, ranking, need } = yield* match === 'any'
    ? (yield* rankerOf(finder, text, options))(1)
    : searchAsNeeded(yield* cutByItems(readCall(finder, text, options, order)), 1);
  const tally = new Tally<T>(query.words, ranking.mode);
  yield propose(finder, new Search(query, scope, tally, need));
  return tally.holders.reduce((sum, [, indexes]) => sum + indexes.length, 0);
}

export function* suggest<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SuggestOptions<T>,
): Steps<string[]> {
  checkOptions('suggest', options, SUGGEST_RULES);
  const { limit = DEFAULT_LIMIT } = options;
  const call = yield* cutByItems(readCall(finder, text, options, 'rules'));
  let suggestions: string[] = [];
  for (const times of HITS_PER_SUGGESTION) {
    const { hits } = yield* searchAsNeeded(call, limit * times);
    // If the best hit has a weak match, other hits may lack that word and cannot be suggested.
    const whole = hits.filter(({ coverage }) => wordsIn(coverage) === wordsIn(hits[0].coverage));
    suggestions = [...new Set(whole.map((hit) => toSuggestion(hit, text.endsWith(' '))))];
    if (suggestions.length >= limit || whole.length < limit * times) break;
  }
  return suggestions.slice(0, limit);
}

function* rankToPageEnd<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Ranked<T>[]> {
  const { limit = DEFAULT_LIMIT, offset = 0, minScore = 0 } = options;
  const rank = yield* rankerOf(finder, text, options);
  const { hits } = yield* finder.page?.(rank, offset, limit) ?? rank(offset + limit);
  return hits.filter((hit) => scoreOf(hit) >= minScore);
}
