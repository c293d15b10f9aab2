// `count` and `find`. The engine answers a query with few candidates by itself. Otherwise the server
// counts and lists the matches, unless an option needs the client to read them all.
import * as calls from '../search/calls.js';
import type { Row } from '../search/field.js';
import { runNow } from '../search/finder.js';
import { Search } from '../search/judge/search.js';
import { Tally } from '../search/judge/tally.js';
import { type Bucket, counterOf, countIn } from '../search/page/facets.js';
import { find as findIn } from '../search/page/find.js';
import { matchingOf } from '../search/page/matching.js';
import { type PageRequest, readPageRequest } from '../search/page/options.js';
import type { FindOptions, FindResult } from '../search/page/types.js';
import { comparerOf } from '../search/page/values.js';
import { scoreOf } from '../search/present/hits.js';
import { DEFAULT_LIMIT, SEARCH_RULES } from '../search/request.js';
import { tableOf } from '../search/table.js';
import type { Hit, MatchMode, SearchOptions } from '../search/types.js';
import type { Condition } from '../search/where.js';
import { checkOptions } from '../validate.js';
import { allows } from './candidates.js';
import { type Counted, facetOf, totalOf } from './counts.js';
import type { Dsl } from './dsl.js';
import { groupOf, hitOf, itemOf, judged, listOf, type Span, sortOf, spanOf } from './listing.js';
import { CANDIDATES, type Matches, matchesOf, narrowedBy, offer } from './matches.js';
import { clauseOf, fieldOf, valuesAt } from './properties.js';
import { ORDER, type Source } from './source.js';

/** `index.max_result_window`. A page that ends later is read in batches from the start of the list. */
const RESULT_WINDOW = 10_000;

export async function count<T>(
  source: Source<T>,
  text: string,
  options: SearchOptions<T>,
): Promise<number> {
  checkOptions('count', options, SEARCH_RULES);
  const { match = 'any', minScore } = options;
  // Only a `match` of any word leaves it to the ranking which items are hits.
  const asked: SearchOptions<T> =
    match === 'any' || minScore ? options : { ...options, ranking: 'rules' };
  // As in `search`, a word takes its loose matches beside its good ones.
  const matches = await matchesOf(
    source,
    text,
    asked,
    function* (pool, { query, scope, need, ranking }) {
      const { words } = query;
      const mode = options.match ?? (ranking.mode as MatchMode);
      const { rankingOf } = yield* matchingOf(pool, text, asked);
      const searchOf = (own: Search<T>['ranking']): Search<T> =>
        new Search(query, scope, own, need);
      return {
        matching: { words, scope, mode, rankingOf, searchOf },
        tally: new Tally(words, mode),
      };
    },
  );
  if (matches.matching.words.length === 0) return 0;
  if (matches.isWhole) return runNow(calls.count(matches.pool, text, options));
  const request = { conditions: [], facets: [], sort: [] };
  return (await new Page(source, matches, request, { ...options, limit: 0 }).get()).total;
}

export async function find<T>(
  source: Source<T>,
  text: string,
  options: FindOptions<T>,
): Promise<FindResult<T>> {
  const request = readPageRequest(options);
  const { conditions, facets, sort } = request;
  const paths = [
    ...conditions.map(({ path }) => path),
    ...[...facets, ...sort].map(({ field }) => field),
  ];
  for (const path of paths.concat(options.distinct ?? [])) fieldOf(source, path, 'value');

  const unfiltered = { ...options, where: undefined, filter: undefined };
  const matches = await matchesOf(source, text, unfiltered, function* (pool) {
    const matching = yield* matchingOf(pool, text, unfiltered);
    return { matching, tally: new Tally(matching.words, matching.mode, () => true) };
  });
  return matches.isWhole
    ? runNow(findIn(matches.pool, text, options))
    : new Page(source, matches, request, options).get();
}

/** The counts of a page, and the rows of its span. */
interface Draft<T> {
  readonly rows: readonly Row<T>[];
  readonly total: number;
  /** In the order of the request. */
  readonly counts: readonly unknown[];
}

/** One page of matches that are too many for the engine alone. */
class Page<T> {
  readonly #source: Source<T>;
  readonly #matches: Matches<T>;
  readonly #request: PageRequest;
  readonly #options: FindOptions<T>;
  readonly #span: Span;

  constructor(
    source: Source<T>,
    matches: Matches<T>,
    request: PageRequest,
    options: FindOptions<T>,
  ) {
    const { offset = 0, limit = DEFAULT_LIMIT } = options;
    this.#source = source;
    this.#matches = matches;
    this.#request = request;
    this.#options = options;
    this.#span = spanOf(matches.matching, offset, limit);
  }

  async get(isChecked = false): Promise<FindResult<T>> {
    const { filter, minScore } = this.#options;
    const needsItems = filter || (minScore && this.#matches.matching.words.length > 0);
    const { rows, total, counts } = await (needsItems ? this.#countHere() : this.#countThere());
    // A short list is all here, so its counts need not keep an item that only the server takes.
    const isShort = this.#span.start === 0 && total <= Math.min(rows.length, CANDIDATES);
    const narrowed = isShort && !isChecked && narrowedBy(this.#matches, rows);
    if (narrowed) return new Page(this.#source, narrowed, this.#request, this.#options).get(true);
    const facets = this.#request.facets.map(({ field }, at) => [field, counts[at]]);
    return { hits: this.#hitsOf(rows), total, facets: Object.fromEntries(facets) };
  }

  /** The matches that pass the conditions, but for those on some paths. */
  #clauseWithout(...paths: string[]): Dsl {
    const clauses = this.#request.conditions
      .filter(({ path }) => !paths.includes(path))
      .map((condition) => clauseOf(this.#source, condition));
    return { bool: { filter: [...this.#matches.clauses, ...clauses] } };
  }

  #listWithout(...paths: string[]): Dsl {
    const query = this.#clauseWithout(...paths);
    // Matches that are only counted need no scores.
    if (this.#span.end === 0) return { query, sort: [ORDER], track_total_hits: false };
    return listOf(this.#matches.matching, query, sortOf(this.#source, this.#request.sort));
  }

  async #countThere(): Promise<Draft<T>> {
    const source = this.#source;
    const { distinct } = this.#options;
    const { start, end } = this.#span;
    const [{ locale }] = this.#matches.matching.scope.fields;
    const group = distinct && fieldOf(source, distinct, 'group');
    const countedWithout = (...paths: string[]): Counted => ({
      query: this.#clauseWithout(...paths),
      group,
    });
    const total = totalOf(countedWithout());
    const facets = this.#request.facets.map((one) =>
      facetOf(source, countedWithout(one.field), one, locale),
    );
    const bodies = [total, ...facets].map(({ body }) => body);
    if (end > 0 && end <= RESULT_WINDOW) {
      const collapse = group && { field: group };
      bodies.push({ ...this.#listWithout(), from: start, size: end - start, collapse });
    }
    const [first, ...replies] = await source.search(bodies);
    const listed = replies.at(facets.length)?.hits.hits ?? [];
    return {
      total: await total.answerOf(first),
      counts: await Promise.all(facets.map(({ answerOf }, at) => answerOf(replies[at]))),
      rows: end > RESULT_WINDOW ? await this.#readSpan() : listed.map((hit) => source.rowOf(hit)),
    };
  }

  async #readSpan(): Promise<Row<T>[]> {
    const listed = new Listed<T>(this.#span);
    for await (const hits of this.#source.scan(this.#listWithout())) {
      for (const row of hits.map((hit) => this.#source.rowOf(hit)))
        listed.add(row, groupOf(row.item, this.#options.distinct));
      if (listed.all.count >= this.#span.end) break;
    }
    return listed.rows;
  }

  /** Reads the matches a batch at a time, and keeps only the counts and the span. */
  async #countHere(): Promise<Draft<T>> {
    const source = this.#source;
    const { facets } = this.#request;
    const compareValues = comparerOf(this.#matches.matching.scope.fields[0].locale);
    const counters = facets.map((facet) => counterOf<T>(facet, compareValues));
    const listed = new Listed<T>(this.#span);
    for await (const hits of source.scan(this.#listWithout(...facets.map(({ field }) => field)))) {
      const rows = this.#sift(hits.map((hit) => source.rowOf(hit)));
      const table = tableOf(source.schema.fields.length, rows.length, (at) => rows[at]);
      const counts = counters.map(({ counterIn }) => counterIn(table));
      for (const [index, row] of rows.entries()) {
        const failed = this.#failedBy(row);
        const group = groupOf(row.item, this.#options.distinct);
        for (const [at, { path }] of counters.entries())
          if (failed.every((condition) => condition.path === path)) counts[at](index, group);
        if (failed.length === 0) listed.add(row, group);
      }
    }
    return {
      rows: listed.rows,
      total: listed.all.count,
      counts: counters.map(({ counts }) => counts()),
    };
  }

  #failedBy({ item }: Row<T>): Condition[] {
    return this.#request.conditions.filter(({ path, test }) => !test(valuesAt(item, path)));
  }

  /** Those that pass `filter` and `minScore`. */
  #sift(all: readonly Row<T>[]): Row<T>[] {
    const { filter, minScore } = this.#options;
    const { words, rankingOf, searchOf } = this.#matches.matching;
    const rows = all.filter((row) => allows(filter, row));
    if (!minScore || words.length === 0) return rows;
    const search = searchOf(rankingOf(Infinity));
    offer(rows, search);
    const kept = new Set(search.hits.flatMap((hit) => (scoreOf(hit) >= minScore ? hit.order : [])));
    return rows.filter(({ order }) => kept.has(order));
  }

  #hitsOf(rows: readonly Row<T>[]): Hit<T>[] {
    const { offset = 0, limit = DEFAULT_LIMIT, distinct } = this.#options;
    const { matching } = this.#matches;
    const { start, block } = this.#span;
    const hits: Hit<T>[] = [];
    for (let at = 0; at < rows.length; at += block) {
      const own = rows.slice(at, at + block);
      const listed: Bucket = { count: 0 };
      const inOrder = judged(matching, [...own, ...this.#rivalsOf(own)], this.#request.sort).filter(
        (one) => countIn(listed, groupOf(itemOf(one), distinct)),
      );
      const first = offset - start - at;
      for (const one of inOrder.slice(Math.max(first, 0), first + limit))
        hits.push(hitOf(matching, one));
    }
    return hits;
  }

  /** The best candidates of these rows' groups, since the judge may prefer one to the server's choice. */
  #rivalsOf(rows: readonly Row<T>[]): Row<T>[] {
    const { distinct } = this.#options;
    const groups = new Set<unknown>(rows.flatMap(({ item }) => groupOf(item, distinct) ?? []));
    if (groups.size === 0) return [];
    const passing = this.#matches.rows.filter((row) => this.#failedBy(row).length === 0);
    return this.#sift(passing.filter(({ item }) => groups.has(groupOf(item, distinct))));
  }
}

/** Counts the first row of each group in a list, and keeps those of a span. */
class Listed<T> {
  readonly rows: Row<T>[] = [];
  readonly all: Bucket = { count: 0 };
  readonly #span: Span;

  constructor(span: Span) {
    this.#span = span;
  }

  add(row: Row<T>, group: unknown): void {
    const { all } = this;
    const { start, end } = this.#span;
    if (countIn(all, group) && all.count > start && all.count <= end) this.rows.push(row);
  }
}
