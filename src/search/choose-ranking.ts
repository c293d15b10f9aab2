// Chooses between ranking by rules and by relevance, and weighs the query's words for relevance.

import { mapDense } from '../arrays.js';
import { cutAtoms } from '../text/cut.js';
import { SPACED_RUN, UNSPACED_RUN } from '../text/scan.js';
import { type Call, countHolders, cutByItems, propose, readCall } from './call.js';
import type { IndexFinder, Steps } from './finder.js';
import { isSure, Ranking } from './judge/ranking.js';
import { Relevance, strengthOf } from './judge/relevance.js';
import { Search } from './judge/search.js';
import { MAX_SHORT_QUERY, searchAsNeeded } from './last-resorts.js';
import type { Match } from './match/grade.js';
import { partsOf } from './query/cut.js';
import { IGNORED, ONE_TERM, OWN_FORMS, UNKNOWN_WORDS, USUAL } from './query/need.js';
import {
  countNeeded,
  MAX_RANKED_WORDS,
  type Query,
  type QueryWord,
  wordWith,
} from './query/query.js';
import type { SearchOptions } from './types.js';

/** In a script without spaces, the weight of each character relative to its whole word. */
const CHARACTER_SHARE = 0.3;
/**
 * Discounts a word that no item contains. It would otherwise count as the rarest word, although the
 * term that it loosely matches is seldom rare.
 */
const UNKNOWN_SHARE = 0.7;

/** Runs the search for up to `capacity` hits, and returns it when it has finished. */
type Ranker<T> = (capacity: number) => Steps<Search<T>>;

/** Parses a query, chooses its ranking, and returns a function that runs the search. */
export function* rankerOf<T>(
  finder: IndexFinder<T>,
  text: string,
  options: SearchOptions<T>,
): Steps<Ranker<T>> {
  const { match = 'any', ranking = finder.ranking } = options;
  const plain = readCall(finder, text, options, ranking);
  const { query, scope } = plain;
  const isShort = countNeeded(query.words) <= MAX_SHORT_QUERY;
  const mayBeName = isShort || query.words.every(({ optional }) => !optional);
  // Splitting a sentence without spaces against the index takes many searches and seldom helps.
  const mayBeRuled = ranking === 'auto' ? mayBeName : ranking === 'rules';
  let call = mayBeRuled ? yield* cutByItems(plain) : plain;
  const isRuled =
    ranking === 'auto' ? isShort || (yield* isHeldWhole(call, mayBeName)) : mayBeRuled;
  if (!mayBeRuled && (isRuled || match !== 'any')) call = yield* cutByItems(plain);
  if (isRuled) return (capacity) => searchAsNeeded(call, capacity);

  // With `match` set to 'most' or 'all', the rules select the hits and relevance only orders them.
  const ruled = match === 'any' ? undefined : yield* searchAsNeeded(call, Infinity);
  const words = yield* weigh(plain, ruled ? ruled.query.words : withParts(query));
  const meanLengths = (yield finder.meanLengths()) as number[];
  return function* (capacity) {
    const relevance = new Relevance<T>(words, meanLengths, capacity);
    const search = new Search({ ...query, words }, scope, relevance, UNKNOWN_WORDS);
    if (ruled) for (const { judge, index } of ruled.hits) relevance.offer(judge, index);
    else yield propose(finder, search);
    return search;
  };
}

/**
 * Returns whether some item reliably matches every word. A long text may contain the words of a
 * question by chance, so a question must also match its stopwords, and loose matches do not count.
 * A name may be mistyped or unfinished.
 */
function* isHeldWhole<T>(call: Call<T>, mayBeName: boolean): Steps<boolean> {
  const { finder, scope } = call;
  // A sentence without spaces must occur unchanged, so parse it as if the index had every run.
  const query = mayBeName ? call.query : call.parse(() => true);
  const search = new Search(
    query,
    scope,
    new Ranking(query.words, 'all', 1),
    mayBeName ? USUAL : OWN_FORMS,
  );
  const isTrue = (match: Match | undefined): boolean | undefined =>
    match &&
    (mayBeName
      ? isSure(match) || match.grade.kind === 'prefix'
      : strengthOf(match.grade, wordWith(match.word.typed, { isKnown: true })) > 0.5);
  yield propose(finder, search);
  return search.hits.some(({ matches }) => matches.every(isTrue));
}

/**
 * Appends the atoms of a code such as `JGS524F` as optional words, so that a partial match still
 * scores. Together they weigh as much as one word.
 */
function withParts({ words }: Query): QueryWord[] {
  const parts = words.flatMap((word, whole) => {
    const atoms = cutAtoms(word.text, word.kind);
    if (atoms.length < 2 || word.optional || word.literal) return [];
    const share = word.kind === UNSPACED_RUN ? CHARACTER_SHARE : 1 / atoms.length;
    return partsOf(wordWith(word, { literal: true, optional: true, whole, share }), atoms);
  });
  return [...words, ...parts.slice(0, MAX_RANKED_WORDS - 1)];
}

/**
 * Sets each word's rarity. Only a word that no item contains gets the loosest kinds of match, and
 * stopwords are ignored.
 */
function* weigh<T>(call: Call<T>, words: readonly QueryWord[]): Steps<QueryWord[]> {
  const size = (yield call.finder.size()) as number;
  const holders = yield* countHolders(call, words);
  return mapDense(words, (word, at) => {
    const { share = Number(!word.optional) } = word;
    const isKnown = holders[at] > 0 || word.kind !== SPACED_RUN;
    // A word without spaces has no term of its own. It is at least as rare as its rarest character.
    const ofCharacters = holders.filter((_, part) => isKnown && words[part].whole === at);
    const count = holders[at] || (ofCharacters.length > 0 ? Math.min(...ofCharacters) : 0);
    const rarity = share * (isKnown ? 1 : UNKNOWN_SHARE) * Math.log((size + 1) / (count + 0.5));
    return wordWith(word, {
      isKnown,
      rarity,
      need: share === 0 ? IGNORED : isKnown ? ONE_TERM : undefined,
    });
  });
}
