// A query's words with their kinds of match, and the lookups that those give in all fields together.
import type { FieldSchema } from '../search/field.js';
import type { BoundWord, Grade, QueryWord } from '../search/finder.js';
import { Ranking } from '../search/judge/ranking.js';
import { Search } from '../search/judge/search.js';
import { GOOD } from '../search/match/grade.js';
import type { Need } from '../search/query/need.js';
import { anyOf, type Clause } from './clauses.js';
import { type Lookup, lookupsOf } from './lookups.js';

/** By word, then by field: the kinds of match that it takes at a need. */
export function bind(
  words: readonly QueryWord[],
  fields: readonly FieldSchema[],
  need: Need,
): BoundWord[][] {
  const query = { words, required: [], excluded: [] };
  const scope = { fields, filter: undefined };
  const search = new Search(query, scope, new Ranking(words, 'any', 0), need);
  return words.map((_, at) => search.words.map((ofField) => ofField[at]));
}

export const clausesOf = (lookups: readonly Lookup[]): Clause[] =>
  lookups.map(({ clause }) => clause);

/** Those that between them find every document, the best first. */
export const coveringLookups = (
  bound: readonly BoundWord[],
  wants?: (grade: Grade) => boolean,
): Lookup[] =>
  bound
    .flatMap((one) => lookupsOf(one, { wants }))
    .filter(({ isRefinement }) => !isRefinement)
    .sort((a, b) => b.quality - a.quality);

/** The documents that have a word in some form in one term. Undefined if there can be none. */
export function holdersOf(bound: readonly BoundWord[]): Clause | undefined {
  const lookups = coveringLookups(bound, ({ quality }) => quality >= GOOD);
  const terms = clausesOf(lookups.filter(({ counted }) => counted !== undefined));
  return terms.length > 0 ? anyOf(terms) : undefined;
}
