// A search takes the best candidates by the server's scores, and runs the engine's own call on them.
import { stepsTo } from '../remote/pages.js';
import * as calls from '../search/calls.js';
import type { Row } from '../search/field.js';
import { runNow, type Search, type Steps } from '../search/finder.js';
import { DEFAULT_LIMIT, SEARCH_RULES, SUGGEST_RULES } from '../search/request.js';
import type { ExplainedHit, Hit, SearchOptions, SuggestOptions } from '../search/types.js';
import { checkOptions } from '../validate.js';
import { allows, candidatesOf } from './candidates.js';
import type { Dsl, SearchHit } from './dsl.js';
import { firstPlan, secondWishes, type Wish } from './plans.js';
import { type List, Pool } from './pool.js';
import { filtersOf } from './properties.js';
import type { Source } from './source.js';
import type { Statistics } from './statistics.js';

/** At a breadth of 1, a list of hits is chosen from twice as many candidates, and these. */
const SPARE_ROWS = 10;
/** More rows than this are read in batches, well within `index.max_result_window`. */
const MAX_ROWS_AT_ONCE = 2000;
/** Many hits can give one suggestion. A first request is for this many each, and a second for that many. */
const HITS_PER_SUGGESTION = [2, 20];

/** One call of the engine, and how many hits it needs. */
interface Task<T, Result> {
  readonly text: string;
  readonly options: SearchOptions<T>;
  /** The lengths of its first list of hits and of its last. */
  readonly capacities: readonly [first: number, last: number];
  readonly run: (pool: Pool<T>) => Steps<Result>;
  /** For a result that more hits would add to: how many to ask for. */
  readonly retryWith?: (result: Result) => number | undefined;
}

export async function search<T>(
  source: Source<T>,
  text: string,
  options: SearchOptions<T>,
): Promise<Hit<T>[]> {
  checkOptions('search', options, SEARCH_RULES);
  const run = (pool: Pool<T>): Steps<Hit<T>[]> => calls.search(pool, text, options);
  return answer(source, { text, options, capacities: capacitiesOf(options), run });
}

export async function explain<T>(
  source: Source<T>,
  text: string,
  options: SearchOptions<T>,
): Promise<ExplainedHit<T>[]> {
  checkOptions('explain', options, SEARCH_RULES);
  const run = (pool: Pool<T>): Steps<ExplainedHit<T>[]> => calls.explain(pool, text, options);
  return answer(source, { text, options, capacities: capacitiesOf(options), run });
}

export async function suggest<T>(
  source: Source<T>,
  text: string,
  options: SuggestOptions<T>,
): Promise<string[]> {
  checkOptions('suggest', options, SUGGEST_RULES);
  const { limit = DEFAULT_LIMIT } = options;
  const [few, many] = HITS_PER_SUGGESTION.map((times) => times * limit);
  return answer(source, {
    text,
    options: { ...options, ranking: 'rules' },
    capacities: [Infinity, few],
    run: (pool) => calls.suggest(pool, text, options),
    retryWith: ({ length }) => (length < limit ? many : undefined),
  });
}

function capacitiesOf<T>({
  offset = 0,
  limit = DEFAULT_LIMIT,
}: SearchOptions<T>): [number, number] {
  return [limit, Math.max(...stepsTo(offset, limit))];
}

async function answer<T, Result>(source: Source<T>, task: Task<T, Result>): Promise<Result> {
  const { text, options, capacities, run, retryWith } = task;
  const [first, last] = capacities;
  const { wishes, filters, statistics } = firstPlan(source, text, options);
  const filter = [...filters, ...filtersOf(source, options.where ?? {})];
  const request = { source, statistics, filter, passes: options.filter };
  const runOn = (lists: readonly List<T>[]): [Result, Search<T> | undefined] => {
    const pool = new Pool(source, statistics, lists, first);
    return [runNow(run(pool)), pool.searches.at(-1)];
  };
  if (wishes.length === 0 || last === 0) return runOn([])[0];

  const lists = await fetchLists(request, wishes, last);
  const [result, ended] = runOn(lists);
  const isCut = lists.some(({ rows, depthFor }) => rows.length >= depthFor(last));
  const deeper = isCut ? retryWith?.(result) : undefined;
  const more = ended ? secondWishes(ended, deeper !== undefined || last === Infinity) : [];
  if (more.length === 0 && statistics.wanted.length === 0) return result;
  return runOn([...lists, ...(await fetchLists(request, more, deeper ?? last))])[0];
}

interface Request<T> {
  readonly source: Source<T>;
  readonly statistics: Statistics;
  readonly filter: readonly Dsl[];
  readonly passes: SearchOptions<T>['filter'];
}

/**
 * One request brings the lists and the wanted figures. More follow only for a list that a function
 * thins out, or a very long one.
 */
async function fetchLists<T>(
  { source, statistics, filter, passes }: Request<T>,
  wishes: readonly Wish[],
  capacity: number,
): Promise<List<T>[]> {
  const depths = wishes.map(
    ({ breadth }) =>
      (hits: number): number =>
        Math.ceil(breadth * (2 * Math.max(hits, DEFAULT_LIMIT) + SPARE_ROWS)),
  );
  const bodies = wishes.map(({ clause }) => candidatesOf(clause.query, filter));
  const sizes = depths.map((depthFor) => Math.min(depthFor(capacity), MAX_ROWS_AT_ONCE));
  const replies = await source.search([
    ...bodies.map((body, at) => ({ ...body, size: sizes[at] })),
    ...statistics.wanted,
  ]);
  statistics.learn(replies.slice(bodies.length));

  const lists: List<T>[] = [];
  for (const [at, depthFor] of depths.entries()) {
    const wanted = depthFor(capacity);
    const rows = new Map<string, Row<T>>();
    const take = (hits: readonly SearchHit[]): boolean => {
      for (const hit of hits) {
        const row = source.rowOf(hit);
        if (allows(passes, row)) rows.set(hit._id, row);
        if (rows.size >= wanted) return true;
      }
      return false;
    };
    const { hits } = replies[at].hits;
    if (!take(hits) && hits.length === sizes[at])
      for await (const batch of source.scan(bodies[at])) if (take(batch)) break;
    lists.push({ rows: [...rows], depthFor });
  }
  return lists;
}
