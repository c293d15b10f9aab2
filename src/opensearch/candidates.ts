// What every list of candidates has in common, whether it is for a search or for a page.
import type { Row } from '../search/field.js';
import type { SearchOptions } from '../search/types.js';
import { checkedResult } from '../validate.js';
import type { Dsl } from './dsl.js';
import { BOOST, ORDER } from './source.js';
import { BOOSTED_LENGTH } from './terms.js';

export const BY_SCORE = [
  '_score',
  { [BOOST]: 'desc' },
  { [BOOSTED_LENGTH]: { order: 'asc', missing: 0 } },
  { [ORDER]: 'asc' },
];

/** The search for the documents that fit a query and some filters. It has no size yet. */
export const candidatesOf = (
  must: Dsl,
  filter: readonly Dsl[],
  sort: readonly unknown[] = BY_SCORE,
): Dsl => ({ query: { bool: { must, filter } }, sort, track_total_hits: false });

export const allows = <T>(passes: SearchOptions<T>['filter'], { item }: Row<T>): boolean =>
  !passes || !!checkedResult('The option "filter"', passes(item));
