// The loosest kinds of match cost much and find much by chance, so they wait for a search to fail.
import type { Finder, Steps } from './finder.js';
import { countMatched } from './judge/placement.js';
import { Ranking } from './judge/ranking.js';
import { type Scope, Search } from './judge/search.js';
import { type Match, POOR } from './match/grade.js';
import { type Need, NO_HITS, NO_HITS_IN_FEW, NO_NEED, WORDS_LACKING } from './match/kind.js';
import { countNeeded, type Query, type QueryWord } from './query/query.js';
import type { MatchMode } from './types.js';

/** A longer query is a sentence, in which some word is nearly always missing. */
const MAX_RETRIED_WORDS = 5;
const FEW_ITEMS = 500;

const isFair = ({ grade }: Match): boolean => grade.weakUpTo < POOR;

const countMatchers = <T>({ words }: Search<T>): number =>
  words.flat().reduce((count, { matchers }) => count + matchers.length, 0);

/** A parsed query, and where it is to be searched. */
export interface Call<T> {
  readonly finder: Finder<T>;
  readonly query: Query;
  readonly scope: Scope<T>;
  readonly match: MatchMode;
}

/**
 * Searches without the last resorts, and again with them if the best hit lacks a word or has it
 * poorly. Only that hit decides, so every page of a query and its count take the same kinds of match.
 */
export function* searchAsNeeded<T>(call: Call<T>, capacity: number): Steps<Search<T>> {
  const { finder, query, scope, match } = call;
  const first = new Search(query, scope, new Ranking(query.words, match, capacity), NO_NEED);
  yield propose(finder, first);
  const [best] = first.hits;
  const needed = countNeeded(query.words);
  if (needed > MAX_RETRIED_WORDS || (best && countMatched(best, isFair) === needed)) return first;

  const words: QueryWord[] = [];
  for (const word of query.words) {
    const whole = { ...word, literal: true, optional: false };
    words.push({ ...word, isKnown: needed > 1 && (yield* hasAll(finder, [whole], scope)) });
  }
  let need: Need = WORDS_LACKING;
  if (!best) need = ((yield finder.size()) as number) > FEW_ITEMS ? NO_HITS : NO_HITS_IN_FEW;
  const second = new Search({ ...query, words }, scope, new Ranking(words, match, capacity), need);
  // Without a hit, a kind may also loosen its check for a word among others.
  if ((best || needed === 1) && countMatchers(second) === countMatchers(first)) return first;
  yield propose(finder, second);
  return second;
}

/** Whether any item has all of the words, without a last resort. */
export function* hasAll<T>(
  finder: Finder<T>,
  words: readonly QueryWord[],
  scope: Scope<T>,
): Steps<boolean> {
  const query = { words, required: [], excluded: [] };
  const search = new Search(query, scope, new Ranking(words, 'some', 1), NO_NEED);
  yield propose(finder, search);
  return search.hits.length > 0;
}

/** Hands a finder a search that can have hits. */
export const propose = <T>(finder: Finder<T>, search: Search<T>): unknown =>
  search.query.words.length > 0 && search.ranking.top.capacity > 0 && finder.propose(search);
