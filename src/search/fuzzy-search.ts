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

/** The options of `fuzzySearch`. They have the same meaning as those of `SearchIndex`. */
export interface FuzzySearchOptions<T, Name extends string = string>
  extends Pick<SearchIndexOptions<T, Name>, 'fields' | 'locale' | 'boost'>,
    Omit<SearchOptions<T>, 'fields' | 'where' | 'ranking' | 'minScore'> {}

/**
 * Searches a list without building an index, and returns the best hits first. It reads every item
 * on each call, which suits a menu, a command palette or a few thousand rows.
 *
 * It always ranks by the rules, so for a query of up to three words it returns the same hits as a
 * `SearchIndex`. A list of objects needs the `fields` option.
 *
 * @example
 * import { fuzzySearch } from 'polytrie';
 *
 * fuzzySearch(['Toggle Sidebar', 'Toggle Terminal'], 'termnal')[0].item; // 'Toggle Terminal'
 * fuzzySearch([{ name: 'Bitcoin' }], 'bitcion', { fields: ['name'] }).length; // 1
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
