// A page's total and facets, as aggregations. Each has a search of its own, so that no reply comes
// near `search.max_buckets`, and the server can keep the answer for the next page.
import { DEFAULT_VALUES } from '../search/page/facets.js';
import type { FacetSettings, RangeBound, RangeCount, ValueCount } from '../search/page/types.js';
import { comparerOf, scalarsOf, sortableOf } from '../search/page/values.js';
import type { Locale } from '../text/locale.js';
import { counting, type Dsl, type SearchReply } from './dsl.js';
import { keywordOf, valueOfKeyword } from './keywords.js';
import { fieldOf, rangesOf, valuesAt } from './properties.js';
import type { Source } from './source.js';

/** One search of a request, and what to make of its reply. */
export interface Question<Answer> {
  readonly body: Dsl;
  readonly answerOf: (reply: SearchReply) => Answer | Promise<Answer>;
}

/** The documents that are counted, and under `distinct` the field of their groups. */
export interface Counted {
  readonly query: Dsl;
  readonly group: string | undefined;
}

interface Bucket<Key = string> {
  readonly key: Key;
  readonly doc_count: number;
  readonly groups?: { readonly value: number };
}

/** How many buckets one search lists in order, and how many it takes beyond a facet's limit to settle ties. */
const BUCKETS = 1000;
/** Counts are exact while no shard has more values than this among the matches. */
const SHARD_BUCKETS = 10_000;
/** Up to so many groups, an estimate is close to exact. It takes 256 KB for a total, and 16 KB for each value of a facet. */
const TOTAL_PRECISION = 40_000;
const FACET_PRECISION = 3000;
/** How many long values one request looks up. */
const LOOKUPS = 100;

const bodyOf = (query: Dsl, aggs: Dsl): Dsl => ({ size: 0, track_total_hits: false, query, aggs });

const bucketsOf = <Key = string>({ aggregations }: SearchReply): Bucket<Key>[] =>
  aggregations?.listed.buckets as Bucket<Key>[];

const inOrder = (field: string, after?: Dsl): Dsl => ({
  composite: { size: BUCKETS, sources: [{ keyword: { terms: { field } } }], after },
});

const groupsIn = (field: string | undefined, precision: number): Dsl =>
  field ? { groups: { cardinality: { field, precision_threshold: precision } } } : {};

const countOf = ({ doc_count, groups }: Bucket<unknown>): number => groups?.value ?? doc_count;

export function totalOf({ query, group }: Counted): Question<number> {
  if (!group) {
    return {
      body: counting(query),
      answerOf: ({ hits }) => hits.total?.value ?? 0,
    };
  }
  return {
    body: bodyOf(query, { listed: inOrder(group), ...groupsIn(group, TOTAL_PRECISION) }),
    answerOf(reply) {
      const { length } = bucketsOf(reply);
      return length < BUCKETS ? length : Math.max(length, Number(reply.aggregations?.groups.value));
    },
  };
}

export const facetOf = <T>(
  source: Source<T>,
  counted: Counted,
  { field, ranges, limit = DEFAULT_VALUES }: FacetSettings,
  locale: Locale,
): Question<ValueCount[] | RangeCount[]> =>
  ranges
    ? rangeCountsOf(source, counted, field, ranges)
    : valueCountsOf(source, counted, field, limit, locale);

function rangeCountsOf<T>(
  source: Source<T>,
  { query, group }: Counted,
  path: string,
  bounds: readonly RangeBound[],
): Question<RangeCount[]> {
  const ranges = [...bounds, undefined].map(
    (to, at): Omit<RangeCount, 'count'> => ({
      ...(at > 0 && { from: bounds[at - 1] }),
      ...(to !== undefined && { to }),
    }),
  );
  const exists = { field: fieldOf(source, path, 'value') };
  const filters = ranges.map(({ from, to }) =>
    bounds.length > 0
      ? { bool: { filter: rangesOf(source, path, { gte: from, lt: to }) } }
      : { exists },
  );
  return {
    body: bodyOf(query, {
      listed: { filters: { filters }, aggs: groupsIn(group, FACET_PRECISION) },
    }),
    answerOf: (reply) =>
      bucketsOf(reply).map((bucket, at) => ({ ...ranges[at], count: countOf(bucket) })),
  };
}

function valueCountsOf<T>(
  source: Source<T>,
  { query, group }: Counted,
  path: string,
  limit: number,
  locale: Locale,
): Question<ValueCount[]> {
  const field = fieldOf(source, path, 'value');
  const aggs = groupsIn(group, FACET_PRECISION);
  const size = limit + BUCKETS;
  const shard_size = group ? size : SHARD_BUCKETS;
  const mostFrequent = { terms: { field, size, shard_size, collect_mode: 'breadth_first' } };
  const bodyWith = (listed: Dsl): Dsl => bodyOf(query, { listed: { ...listed, aggs } });
  // A high limit is met by listing every value.
  const listsAll = limit > BUCKETS;

  async function countsIn(reply: SearchReply): Promise<[keyword: string, count: number][]> {
    if (!listsAll) return bucketsOf(reply).map((bucket) => [bucket.key, countOf(bucket)]);
    const counts: [string, number][] = [];
    for (let buckets = bucketsOf<Dsl>(reply); ; ) {
      for (const bucket of buckets) counts.push([bucket.key.keyword as string, countOf(bucket)]);
      // Only the most frequent are kept, with room for ties, so memory does not grow with the index.
      counts.sort((a, b) => b[1] - a[1]).splice(limit + BUCKETS);
      if (buckets.length < BUCKETS) return counts;
      const [next] = await source.search([bodyWith(inOrder(field, buckets[BUCKETS - 1].key))]);
      buckets = bucketsOf<Dsl>(next);
    }
  }
  return {
    body: bodyWith(listsAll ? inOrder(field) : mostFrequent),
    async answerOf(reply) {
      const all = (await countsIn(reply)).sort((a, b) => b[1] - a[1]);
      const counts = all.filter(([, count]) => count >= (all[limit - 1]?.[1] ?? 0));
      const values = await valuesOf(
        source,
        path,
        counts.map(([keyword]) => keyword),
      );
      const compareValues = comparerOf(locale);
      return counts
        .map(([, count], at) => ({ value: values[at], count }))
        .filter(({ value }) => value !== undefined)
        .sort(
          (a, b) => b.count - a.count || compareValues(sortableOf(a.value), sortableOf(b.value), 1),
        )
        .slice(0, limit);
    },
  };
}

/** A keyword that is not its whole value is looked up in an item. Undefined if none has it any more. */
async function valuesOf<T>(
  source: Source<T>,
  path: string,
  keywords: readonly string[],
): Promise<unknown[]> {
  const field = fieldOf(source, path, 'value');
  const values = keywords.map(valueOfKeyword);
  const lacking = values.flatMap((value, at) => (value === undefined ? at : []));
  while (lacking.length > 0) {
    const some = lacking.splice(0, LOOKUPS);
    const replies = await source.search(
      some.map((at) => ({ size: 1, query: { term: { [field]: keywords[at] } } })),
    );
    for (const [one, at] of some.entries()) {
      const held = replies[one].hits.hits.flatMap((hit) => valuesAt(source.rowOf(hit).item, path));
      values[at] = scalarsOf(held, path).find((value) => keywordOf(value) === keywords[at]);
    }
  }
  return values;
}
