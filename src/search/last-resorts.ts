// Repeats a search with the loosest kinds of match, the last resorts, if its results are poor. They
// are expensive and often match by chance, so the first search leaves them out.
import { mapDense } from '../arrays.js';
import { type Call, countHolders, propose } from './call.js';
import type { Steps } from './finder.js';
import { countMatched, WORD_COVERAGE } from './judge/placement.js';
import { Ranking } from './judge/ranking.js';
import { Search } from './judge/search.js';
import { type Match, POOR } from './match/grade.js';
import { type Need, NO_HITS, NO_HITS_IN_FEW, USUAL, WORDS_LACKING } from './query/need.js';
import { countNeeded, wordWith } from './query/query.js';

/** A longer query is not retried. It is a sentence, and nearly always has an unmatched word. */
const MAX_RETRIED_WORDS = 5;
/** A query with at most this many words, excluding stopwords, is treated as a name. */
export const MAX_SHORT_QUERY = 3;
/**
 * The coverage that a word gains for each more common word in the query. It outweighs all the
 * stopwords of a query with at most this many words.
 */
const BONUS = 8;
const FEW_ITEMS = 500;

const isFair = ({ grade }: Match): boolean => grade.weakUpTo < POOR;

const countMatchers = <T>({ words }: Search<T>): number =>
  words.flat().reduce((count, { matchers }) => count + matchers.length, 0);

/**
 * Searches without the last resorts, and again with them if the best hit lacks a word or matches it
 * poorly. Only the best hit decides, so a query's pages and count use the same kinds of match.
 */
export function* searchAsNeeded<T>(call: Call<T>, capacity: number): Steps<Search<T>> {
  const { finder, query, scope, match } = call;
  const first = new Search(query, scope, new Ranking(query.words, match, capacity), USUAL);
  yield propose(finder, first);
  const [best] = first.hits;
  const needed = countNeeded(query.words);
  if (needed > MAX_RETRIED_WORDS || (best && countMatched(best, isFair) === needed)) return first;

  const holders = needed > 1 ? yield* countHolders(call, query.words) : [];
  const weighsRarity =
    call.ranking === 'auto' &&
    needed <= MAX_SHORT_QUERY &&
    query.words.length <= BONUS &&
    best?.coverage < needed * WORD_COVERAGE;
  // A word that no item contains can only match loosely, so treat it as the most common word.
  const counts = holders
    .filter((_, at) => !query.words[at].optional)
    .map((count) => count || Infinity);
  const words = mapDense(query.words, (word, at) => {
    const isKnown = holders[at] > 0;
    const commoner = counts.filter((count) => weighsRarity && isKnown && count > holders[at]);
    return wordWith(word, { isKnown, bonus: BONUS * commoner.length });
  });
  let need: Need = WORDS_LACKING;
  if (!best) need = ((yield finder.size()) as number) > FEW_ITEMS ? NO_HITS : NO_HITS_IN_FEW;
  const second = new Search({ ...query, words }, scope, new Ranking(words, match, capacity), need);
  // Skip the second search if it adds no matcher. It must still run if a query of several words had
  // no hit, because an existing matcher may then use a looser check.
  if (!weighsRarity && (best || needed === 1) && countMatchers(second) === countMatchers(first))
    return first;
  yield propose(finder, second);
  return second;
}
