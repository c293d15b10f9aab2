// Puts a page's hits in order. The server lists the matches by the sort keys and its own scores,
// and the judge orders each block of that list. The blocks are fixed, so pages never overlap.
import type { Row } from '../search/field.js';
import { type Grade, Relevance } from '../search/finder.js';
import { Tally } from '../search/judge/tally.js';
import { takes } from '../search/match/grade.js';
import type { Matching } from '../search/page/matching.js';
import { firstByKeys, type Located, rankedOf } from '../search/page/order.js';
import type { SortSettings } from '../search/page/types.js';
import { scalarsOf } from '../search/page/values.js';
import { toHit } from '../search/present/hits.js';
import type { Hit } from '../search/types.js';
import { BY_SCORE } from './candidates.js';
import type { Dsl } from './dsl.js';
import { CANDIDATES, offer } from './matches.js';
import { fieldOf, valuesAt } from './properties.js';
import { byRelevance, byRules } from './scoring.js';
import { BOOST, ORDER, type Source } from './source.js';

const BLOCK = CANDIDATES;
/** A little below `indices.query.bool.max_clause_count`. */
const MAX_CLAUSES = 1000;

/** A half-open range of places in the server's list. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** How many places the judge orders together. */
  readonly block: number;
}

/** The whole blocks that a page lies in. Without words there is nothing to judge. */
export function spanOf<T>({ words }: Matching<T>, offset: number, limit: number): Span {
  if (limit === 0) return { start: 0, end: 0, block: 1 };
  if (words.length === 0) return { start: offset, end: offset + limit, block: limit };
  if (limit === Infinity) return { start: 0, end: limit, block: limit };
  const end = Math.ceil((offset + limit) / BLOCK) * BLOCK;
  return { start: offset - (offset % BLOCK), end, block: BLOCK };
}

export function sortOf<T>(source: Source<T>, sort: readonly SortSettings[]): Dsl[] {
  return sort.map(({ field, order = 'asc' }) => ({
    [fieldOf(source, field, 'sort')]: {
      order,
      mode: order === 'asc' ? 'min' : 'max',
      missing: '_last',
    },
  }));
}

/** The search that lists the documents of a clause. */
export function listOf<T>(matching: Matching<T>, filter: Dsl, keys: readonly Dsl[]): Dsl {
  const isScored = matching.words.length > 0;
  const should = isScored ? scoringOf(matching, MAX_CLAUSES - countClauses(filter)) : [];
  return {
    query: { bool: { filter, should } },
    sort: [...keys, ...(isScored ? BY_SCORE : [{ [BOOST]: 'desc' }, { [ORDER]: 'asc' }])],
    track_total_hits: false,
  };
}

function countClauses(query: Dsl): number {
  if (!query.bool) return 1;
  const inner = Object.values(query.bool as Dsl).flat();
  return inner.reduce<number>((sum, one) => sum + countClauses(one as Dsl), 1);
}

/** Scores by as many of the words as the allowance has room for. */
function scoringOf<T>({ rankingOf, searchOf }: Matching<T>, allowance: number): Dsl[] {
  const ranking = rankingOf(0);
  const { query, scope, need, words: bound } = searchOf(ranking);
  const wants = (grade: Grade): boolean => bound[0].some(({ word }) => takes(word, grade));
  for (let count = query.words.length; count > 0; count >>= 1) {
    const sought = { words: query.words.slice(0, count), fields: scope.fields, need, wants };
    const clause =
      ranking instanceof Relevance
        ? byRelevance(
            sought,
            ranking.words.map(({ rarity }) => rarity),
            false,
          )
        : byRules(sought);
    if (clause.size <= allowance) return [clause.query];
  }
  return [];
}

/** The rows in which the judge finds any of the words, in the engine's order. */
export function judged<T>(
  matching: Matching<T>,
  rows: readonly Row<T>[],
  sort: readonly SortSettings[],
): Located<T>[] {
  const tally = new Tally<T>(matching.words, 'any');
  offer(rows, matching.searchOf(tally));
  return firstByKeys(matching, tally.holders, sort, Infinity);
}

export const itemOf = <T>({ judge, index }: Located<T>): T => judge.table.items.at(index) as T;

export function hitOf<T>(matching: Matching<T>, one: Located<T>): Hit<T> {
  const ranked = rankedOf(matching, one);
  return ranked ? toHit(ranked) : { item: itemOf(one), score: 1, matches: [] };
}

/** Undefined for an item that stands by itself. */
export const groupOf = (item: unknown, distinct: string | undefined): unknown =>
  distinct === undefined ? undefined : scalarsOf(valuesAt(item, distinct), distinct)[0];
