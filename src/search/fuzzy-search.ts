import { check, checkOptions, ITERABLE } from '../validate.js';
import { cutByItems, readCall } from './call.js';
import { type Finder, runNow } from './finder.js';
import { searchAsNeeded } from './last-resorts.js';
import { checkNames } from './misspelt.js';
import { toHit } from './present/hits.js';
import { checkedFilter, DEFAULT_LIMIT, QUERY_RULES } from './request.js';
import { scanOf } from './scan.js';
import { LOCALES, Schema, SOURCE } from './schema.js';
import type { Hit, OrKept, SearchIndexOptions, SearchOptions } from './types.js';

export interface FuzzySearchOptions<T, Name extends string = string>
  extends Pick<SearchIndexOptions<T, Name>, 'fields' | 'locale' | 'boost'>,
    Omit<SearchOptions<T>, 'fields' | 'where' | 'ranking' | 'minScore'> {}

/**
 * Searches a list without an index, and for up to three words gives the hits that a `SearchIndex`
 * of it would. It reads every item at each call, which suits a menu, a palette or a few thousand rows.
 *
 * @example
 * fuzzySearch(['Toggle Sidebar', 'Toggle Terminal'], 'termnal')[0].item; // 'Toggle Terminal'
 */
export function fuzzySearch<T, Name extends string = string>(
  items: Iterable<T>,
  query: string,
  options: OrKept<FuzzySearchOptions<T, Name>, T> = {},
): Hit<T, Name>[] {
  checkOptions('fuzzySearch', options, { ...QUERY_RULES, locale: LOCALES, boost: SOURCE });
  check('The items', items, ITERABLE);
  const {
    fields,
    locale,
    boost,
    filter,
    limit = DEFAULT_LIMIT,
    offset = 0,
    ...queryOptions
  } = options;
  const schema = new Schema({ fields, locale, boost } as SearchIndexOptions<T>);
  const list = [...items];
  const rows = list.map((item, at) => schema.rowOf(item, at, at));
  checkNames(schema, list, items);
  const finder: Finder<T> = {
    scopeOf: () => ({ fields: schema.fields, filter: checkedFilter(filter) }),
    size: () => list.length,
    ...scanOf(rows, schema.fields),
  };
  const call = runNow(cutByItems(readCall(finder, query, queryOptions, 'auto')));
  const { hits } = runNow(searchAsNeeded(call, offset + limit));
  return hits.slice(offset).map(toHit) as Hit<T, Name>[];
}
