import { check, checkOptions, ITERABLE } from '../validate.js';
import { search } from './calls.js';
import { type Finder, runNow } from './finder.js';
import { checkedFilter, SEARCH_RULES } from './request.js';
import { scanOf } from './scan.js';
import { INDEX_RULES, Schema } from './schema.js';
import type { Hit, OrKept, SearchIndexOptions, SearchOptions } from './types.js';

export interface FuzzySearchOptions<T, Name extends string = string>
  extends Pick<SearchIndexOptions<T, Name>, 'fields' | 'locale' | 'boost'>,
    Omit<SearchOptions<T>, 'fields' | 'where'> {}

/**
 * Searches a list without an index, and gives the hits that a `SearchIndex` of it would. It reads
 * every item at each call, which suits a menu, a palette or a few thousand rows.
 *
 * @example
 * fuzzySearch(['Toggle Sidebar', 'Toggle Terminal'], 'termnal')[0].item; // 'Toggle Terminal'
 */
export function fuzzySearch<T, Name extends string = string>(
  items: Iterable<T>,
  query: string,
  options: OrKept<FuzzySearchOptions<T, Name>, T> = {},
): Hit<T, Name>[] {
  const { where: _, ...rules } = SEARCH_RULES;
  checkOptions('fuzzySearch', options, {
    ...rules,
    locale: INDEX_RULES.locale,
    boost: INDEX_RULES.boost,
  });
  check('The items', items, ITERABLE);
  const { fields, locale, boost, filter, ...searchOptions } = options;
  const schema = new Schema({ fields, locale, boost } as SearchIndexOptions<T>);
  const list = [...items];
  const rows = list.map((item, at) => schema.rowOf(item, at, at));
  schema.checkNames(list, items);
  const finder: Finder<T> = {
    scopeOf: () => ({ fields: schema.fields, filter: checkedFilter(filter) }),
    size: () => list.length,
    propose: scanOf(rows, schema.fields),
  };
  return runNow(search(finder, query, searchOptions)) as Hit<T, Name>[];
}
