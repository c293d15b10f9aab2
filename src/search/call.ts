// Parses the query of one call, and runs the small searches that split and weigh its words.
import { mapDense } from '../arrays.js';
import { isOneAtom } from '../text/cut.js';
import { EMOJI_RUN } from '../text/scan.js';
import { checkQuery } from '../validate.js';
import { type Finder, runNow, type Steps } from './finder.js';
import { Ranking } from './judge/ranking.js';
import { type Scope, Search } from './judge/search.js';
import { ownKindsOf } from './match/kind.js';
import { IGNORED, OWN_FORMS, USUAL } from './query/need.js';
import { parseQuery } from './query/parse.js';
import { type Finds, type Query, type QueryWord, wordWith } from './query/query.js';
import type { MatchMode, QueryOptions, RankingMode } from './types.js';

/** A parsed query, with the finder and the options to search with. */
export interface Call<T> {
  readonly finder: Finder<T>;
  readonly query: Query;
  readonly scope: Scope<T>;
  readonly match: MatchMode;
  readonly ranking: RankingMode;
  readonly parse: (finds?: Finds) => Query;
}

/** Creates a call. The query is split into words by the locale, without consulting the index. */
export function readCall<T>(
  finder: Finder<T>,
  text: string,
  options: QueryOptions<T>,
  ranking: RankingMode,
): Call<T> {
  checkQuery(text);
  const { match = 'most', syntax = false } = options;
  const scope = finder.scopeOf(options);
  const parse = (finds?: Finds): Query => {
    const query = parseQuery(text, scope.fields, { syntax, match }, finds);
    for (const field of scope.fields)
      for (const kind of ownKindsOf(field.locale)) kind.readQuery?.(query.words, text);
    return query;
  };
  return { finder, query: parse(), scope, match, ranking, parse };
}

/** Splits the query again, into words that occur in the items. The ranking by rules needs this. */
export function* cutByItems<T>(call: Call<T>): Steps<Call<T>> {
  const { finder, scope, parse } = call;
  if (call.query.words.every(({ text }) => isOneAtom(text, 0, text.length))) return call;
  const finds = (words: readonly QueryWord[]): Steps<boolean> => hasAll(finder, words, scope);
  const query = finder.parse
    ? ((yield finder.parse(parse, finds)) as Query)
    : parse((words) => runNow(finds(words)));
  return { ...call, query };
}

/**
 * For each word, counts the items in the whole index that contain it in some form. Stopwords and
 * symbols are not counted.
 */
export function* countHolders<T>(
  { finder, scope }: Call<T>,
  all: readonly QueryWord[],
): Steps<number[]> {
  const words = mapDense(all, (word) =>
    wordWith(word, {
      need: (word.optional && !word.literal) || word.kind === EMOJI_RUN ? IGNORED : OWN_FORMS,
    }),
  );
  const query = { words, required: [], excluded: [] };
  if (words.length === 0) return [];
  return (yield finder.count(
    new Search(query, scope, new Ranking(words, 'any', 0), OWN_FORMS),
  )) as number[];
}

/** Returns whether any item matches all of the words, without using the last resorts. */
export function* hasAll<T>(
  finder: Finder<T>,
  words: readonly QueryWord[],
  scope: Scope<T>,
): Steps<boolean> {
  const query = { words, required: [], excluded: [] };
  const search = new Search(query, scope, new Ranking(words, 'some', 1), USUAL);
  yield propose(finder, search);
  return search.hits.length > 0;
}

/** Passes the search to the finder, unless it has no words or no room for hits. */
export const propose = <T>(finder: Finder<T>, search: Search<T>): unknown =>
  search.query.words.length > 0 && search.ranking.top.capacity > 0 && finder.propose(search);
