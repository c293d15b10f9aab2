// Settles which documents match a query. The engine reads the query against the best candidates, as
// it would against an index, and the server applies that reading to all the others.
import { rankerOf } from '../search/choose-ranking.js';
import type { Row } from '../search/field.js';
import { runNow, type Search, type Steps, scanOf, WORD_COVERAGE } from '../search/finder.js';
import { type Holders, Tally } from '../search/judge/tally.js';
import type { Matching } from '../search/page/matching.js';
import { USUAL } from '../search/query/need.js';
import type { SearchOptions } from '../search/types.js';
import { allows, candidatesOf } from './candidates.js';
import type { Dsl, SearchHit } from './dsl.js';
import { wordClausesOf, wordClausesOfText } from './matching.js';
import { firstPlan, secondWishes, type Wish } from './plans.js';
import { type List, Pool } from './pool.js';
import { filtersOf } from './properties.js';
import { ORDER, type Source } from './source.js';

/** How many of the best candidates the judge reads. */
export const CANDIDATES = 100;
/** It also reads this many that have each word well, wherever those rank. */
const WITNESSES = 3;

/** How a call takes a query, and the empty tally that tells its matches from other items. */
export interface Reading<T> {
  readonly matching: Matching<T>;
  readonly tally: Tally<T>;
}

/** `ranked` is the search for the best hit, which has ended. */
export type Reader<T> = (pool: Pool<T>, ranked: Search<T>) => Steps<Reading<T>>;

export interface Matches<T> {
  readonly matching: Matching<T>;
  /** The candidates that were read. */
  readonly pool: Pool<T>;
  /** Whether no other item can match. The engine then answers from the pool. */
  readonly isWhole: boolean;
  /** The candidates that match. */
  readonly rows: readonly Row<T>[];
  /** The least coverage of a match. */
  readonly floor: number;
  /** A document that fits them all matches, and passes `where`. */
  readonly clauses: readonly Dsl[];
}

/** One request, or two if the first leaves the reading open. A query without words takes none. */
export async function matchesOf<T>(
  source: Source<T>,
  text: string,
  options: SearchOptions<T>,
  read: Reader<T>,
): Promise<Matches<T>> {
  const { where = {}, filter: passes } = options;
  const { wishes, filters: phrases, statistics } = firstPlan(source, text, options);
  const filter = [...phrases, ...filtersOf(source, where)];
  const rows = new Map<string, Row<T>>();
  const lists: List<T>[] = [];

  /** Adds a list for each query, and tells whether all of the wished ones were short. */
  const fetch = async (wished: readonly Wish[], witnesses: readonly Dsl[]): Promise<boolean> => {
    const bodies = [
      ...wished.map(({ clause }) => candidatesOf(clause.query, filter)),
      ...witnesses.map((must) => candidatesOf(must, filter, [ORDER])),
    ];
    const replies = await source.search([
      ...bodies.map((body, at) => ({ ...body, size: at < wished.length ? CANDIDATES : WITNESSES })),
      ...statistics.wanted,
    ]);
    statistics.learn(replies.slice(bodies.length));
    let isShort = true;
    for (const [at, body] of bodies.entries()) {
      const { hits } = replies[at].hits;
      const batches = passes && hits.length === CANDIDATES ? source.scan(body) : [hits];
      const list = await firstPassing(source, batches, passes);
      for (const [id, row] of list) rows.set(id, row);
      lists.push({ rows: list, depthFor: () => Infinity });
      isShort &&= list.length < CANDIDATES;
    }
    return isShort;
  };
  const judge = (): Reading<T> & { pool: Pool<T>; ranked: Search<T> } => {
    const pool = new Pool(source, statistics, lists);
    const ranked = runNow(runNow(rankerOf(pool, text, options))(1));
    return { pool, ranked, ...runNow(read(pool, ranked)) };
  };

  const words = wordClausesOfText(source, text, options);
  const witnesses = words.length > 1 ? words.map(({ good }) => good) : [];
  let isWhole = wishes.length > 0 && (await fetch(wishes, witnesses));
  let judged = judge();
  // The first lists leave out the poor kinds of match, which the server can add by itself to long ones.
  const lacksLoose = isWhole && judged.matching.words.some(({ isStrict }) => !isStrict);
  const isOpen = lacksLoose || judged.ranked.need > USUAL || statistics.wanted.length > 0;
  const more = wishes.length > 0 && isOpen ? secondWishes(judged.ranked, lacksLoose) : undefined;
  if (more && more.length + statistics.wanted.length > 0) {
    isWhole = (await fetch(more, [])) && isWhole;
    judged = judge();
  }

  const { pool, matching, tally } = judged;
  const search = matching.searchOf(tally);
  pool.propose(search);
  const taken = ordersOf(tally.holders);
  const seen = [...rows.values()];
  // Where the judge has read an item, its verdict stands in place of the server's.
  const should = [{ terms: { [ORDER]: [...taken] } }, wordsClauseOf(search)];
  return {
    matching,
    pool,
    isWhole,
    floor: tally.floor,
    rows: seen.filter(({ order }) => taken.has(order)),
    clauses: [
      ...filter,
      { bool: { should } },
      noneOf(seen.filter(({ order }) => !taken.has(order))),
    ],
  };
}

/** The matches without those of these rows that the judge turns down. Undefined if it takes them all. */
export function narrowedBy<T>(
  matches: Matches<T>,
  rows: readonly Row<T>[],
): Matches<T> | undefined {
  const { matching, floor, clauses } = matches;
  const tally = new Tally<T>(matching.words, matching.mode, () => false);
  tally.floor = floor;
  offer(rows, matching.searchOf(tally));
  const taken = ordersOf(tally.holders);
  const strays = rows.filter(({ order }) => !taken.has(order));
  return strays.length > 0 ? { ...matches, clauses: [...clauses, noneOf(strays)] } : undefined;
}

export function offer<T>(rows: readonly Row<T>[], search: Search<T>): void {
  const inOrder = rows.toSorted((a, b) => a.order - b.order);
  scanOf(inOrder, search.scope.fields).propose(search);
}

const noneOf = <T>(rows: readonly Row<T>[]): Dsl => ({
  bool: { must_not: { terms: { [ORDER]: rows.map(({ order }) => order) } } },
});

async function firstPassing<T>(
  source: Source<T>,
  batches: AsyncIterable<readonly SearchHit[]> | Iterable<readonly SearchHit[]>,
  passes: SearchOptions<T>['filter'],
): Promise<[id: string, row: Row<T>][]> {
  const list: [string, Row<T>][] = [];
  for await (const hits of batches) {
    for (const hit of hits) {
      const row = source.rowOf(hit);
      if (allows(passes, row) && list.push([hit._id, row]) === CANDIDATES) return list;
    }
  }
  return list;
}

const ordersOf = <T>(holders: readonly Holders<T>[]): Set<number> =>
  new Set(holders.flatMap(([{ table }, indexes]) => indexes.map((index) => table.orderOf(index))));

/** The documents that have as many of the words as a search came to ask for. */
function wordsClauseOf<T>({ query, scope, need, ranking }: Search<T>): Dsl {
  if (query.words.length === 0) return { match_all: {} };
  const should = wordClausesOf(query, scope.fields, need)
    .filter(({ word }) => !word.optional)
    .map(({ word, good, loose }) => (word.isStrict ? good : { bool: { should: [good, loose] } }));
  return { bool: { should, minimum_should_match: ranking.floor / WORD_COVERAGE } };
}
