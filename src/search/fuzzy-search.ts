import { check, checkOptions, ITERABLE } from '../validate.js';
import { search } from './calls.js';
import { type Finder, runNow } from './finder.js';
import { readTexts } from './judge/search.js';
import { SEARCH_RULES } from './request.js';
import { INDEX_RULES, Schema } from './schema.js';
import { tableOf } from './table.js';
import type { Hit, SearchIndexOptions, SearchOptions } from './types.js';

export interface FuzzySearchOptions<T, Name extends string = string>
  extends Pick<SearchIndexOptions<T, Name>, 'fields' | 'locale' | 'boost'>,
    Omit<SearchOptions<T>, 'fields'> {}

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
  options: FuzzySearchOptions<T, Name> = {},
): Hit<T, Name>[] {
  const { locale: localeRule, boost: boostRule } = INDEX_RULES;
  checkOptions('fuzzySearch', options, { ...SEARCH_RULES, locale: localeRule, boost: boostRule });
  check('The items', items, ITERABLE);
  const { fields, locale, boost, ...searchOptions } = options;
  const schema = new Schema({ fields, locale, boost } as SearchIndexOptions<T>);
  const list = [...items];
  const table = tableOf(schema.fields.length, list.length, (at) => schema.rowOf(list[at], at, at));
  const texts = readTexts(table, schema.fields);
  const finder: Finder<T> = {
    fields: schema.fields,
    size: () => list.length,
    propose: (one) => one.scan(table, texts),
  };
  return runNow(search(finder, query, searchOptions)) as Hit<T, Name>[];
}
