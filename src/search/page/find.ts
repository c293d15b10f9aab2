// Implements `find`. It lists the matching items once, then filters, counts and sorts them.
import type { IndexFinder, Steps } from '../finder.js';
import { type Holders, Tally } from '../judge/tally.js';
import { refuseMisspelt } from '../misspelt.js';
import { scoreOf, toHit } from '../present/hits.js';
import { checkedFilter, DEFAULT_LIMIT } from '../request.js';
import type { Table } from '../table.js';
import { byValues } from './columns.js';
import { type Bucket, counterOf, countIn } from './facets.js';
import { matchingOf } from './matching.js';
import { readPageRequest } from './options.js';
import { firstByKeys, firstByRank, type Located, rankedOf } from './order.js';
import type { FindOptions, FindResult } from './types.js';
import { comparerOf, keyOf, scalarsOf } from './values.js';

/** If `distinct` leaves too few hits for the page, sort again with this many times the hits. */
const GROWTH = 4;

export function* find<T>(
  finder: IndexFinder<T>,
  text: string,
  options: FindOptions<T>,
): Steps<FindResult<T>> {
  const { conditions, facets, sort } = readPageRequest(options);
  const { limit = DEFAULT_LIMIT, offset = 0, minScore, distinct } = options;
  refuseMisspelt(finder, options);
  const matching = yield* matchingOf(finder, text, options);
  const { words, scope, mode, searchOf } = matching;
  // Even a weak match excludes the items with fewer words, which would otherwise flood the page.
  const tally = new Tally<T>(words, mode, () => true);
  yield finder.propose(searchOf(tally));

  const passes = checkedFilter(options.filter);
  const counters = facets.map((facet) => counterOf<T>(facet, comparerOf(scope.fields[0].locale)));
  const groupsIn = (table: Table<T>): ((index: number) => unknown) | undefined =>
    distinct
      ? byValues(table, distinct, [], (values) => keyOf(scalarsOf(values, distinct)[0]))
      : undefined;
  const all: Bucket = { count: 0 };
  const hits = tally.holders.map(([judge, indexes]): Holders<T> => {
    const { table } = judge;
    const tests = conditions.map(({ path, given, test }) => byValues(table, path, [given], test));
    const count = counters.map(({ counterIn }) => counterIn(table));
    const groupOf = groupsIn(table);
    const isHit = (index: number): boolean => {
      // An item that fails one condition still counts in the facet of that field.
      let failed: string | undefined;
      for (let at = 0; at < tests.length; at++) {
        if (tests[at](index)) continue;
        if (failed !== undefined) return false;
        failed = conditions[at].path;
      }
      if (passes && !passes(table, index)) return false;
      const ranked = minScore && rankedOf(matching, { judge, index });
      if (ranked && scoreOf(ranked) < minScore) return false;
      const group = groupOf?.(index);
      for (let at = 0; at < counters.length; at++) {
        if (failed === undefined || failed === counters[at].path) count[at](index, group);
      }
      if (failed !== undefined) return false;
      countIn(all, group);
      return true;
    };
    return [judge, indexes.filter(isHit)];
  });

  const end = Math.min(offset + limit, all.count);
  let page: Located<T>[] = [];
  for (let capacity = end; page.length < end; capacity *= GROWTH) {
    const first =
      finder.items && words.length > 0 && sort.length === 0 && capacity < all.count
        ? yield* firstByRank(finder, matching, hits, capacity)
        : firstByKeys(matching, hits, sort, capacity);
    const listed: Bucket = { count: 0 };
    page = first.filter(({ judge, index }) => countIn(listed, groupsIn(judge.table)?.(index)));
  }
  return {
    hits: page.slice(offset, end).map((one) => {
      const ranked = rankedOf(matching, one);
      return ranked
        ? toHit(ranked)
        : { item: one.judge.table.items.at(one.index) as T, score: 1, matches: [] };
    }),
    total: all.count,
    facets: Object.fromEntries(counters.map(({ path, counts }) => [path, counts()])),
  } as FindResult<T>;
}
