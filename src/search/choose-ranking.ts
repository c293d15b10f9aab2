// Chooses between the rules and relevance, and prepares a query for relevance.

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

/** What each character of a word without spaces counts for, beside the word. */
const CHARACTER_SHARE = 0.3;
/** A word that no item has would be the rarest of all, but what it is taken for seldom is. */
const UNKNOWN_SHARE = 0.7;

/** Gives a call's best hits, in a search that has ended. */
type Ranker<T> = (capacity: number) => Steps<Search<T>>;

/** Reads a query, and chooses its ranking. */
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
  // Cutting a sentence without spaces by what the items have takes many searches, and seldom pays.
  const mayBeRuled = ranking === 'auto' ? mayBeName : ranking === 'rules';
  let call = mayBeRuled ? yield* cutByItems(plain) : plain;
  const isRuled =
    ranking === 'auto' ? isShort || (yield* isHeldWhole(call, mayBeName)) : mayBeRuled;
  if (!mayBeRuled && (isRuled || match !== 'any')) call = yield* cutByItems(plain);
  if (isRuled) return (capacity) => searchAsNeeded(call, capacity);

  // The rules know which items have most or all of the words, and relevance then only orders those.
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
 * Whether some item truly has every word. A long text may have the words of a question by chance,
 * so there stopwords count and loose matches do not. A name may be mistyped or cut short.
 */
function* isHeldWhole<T>(call: Call<T>, mayBeName: boolean): Steps<boolean> {
  const { finder, scope } = call;
  // A sentence without spaces must be there as it stands, so it is cut as if every run were known.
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

/** The atoms of a code such as `JGS524F` help an item that has some of them, and together count as one word. */
function withParts({ words }: Query): QueryWord[] {
  const parts = words.flatMap((word, whole) => {
    const atoms = cutAtoms(word.text, word.kind);
    if (atoms.length < 2 || word.optional || word.literal) return [];
    const share = word.kind === UNSPACED_RUN ? CHARACTER_SHARE : 1 / atoms.length;
    return partsOf(wordWith(word, { literal: true, optional: true, whole, share }), atoms);
  });
  return [...words, ...parts.slice(0, MAX_RANKED_WORDS - 1)];
}

/** Gives each word its rarity. Only one that no item has is guessed at, and stopwords are left out. */
function* weigh<T>(call: Call<T>, words: readonly QueryWord[]): Steps<QueryWord[]> {
  const size = (yield call.finder.size()) as number;
  const holders = yield* countHolders(call, words);
  return mapDense(words, (word, at) => {
    const { share = Number(!word.optional) } = word;
    const isKnown = holders[at] > 0 || word.kind !== SPACED_RUN;
    // No term stands for a word without spaces. It is at least as rare as its rarest character.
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
