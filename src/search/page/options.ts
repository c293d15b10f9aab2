// Checks and reads the options of `find`, in the same way for every kind of index.
import { ARRAY, checkedSettings, checkOptions, LIMIT, NAME, type Rule } from '../../validate.js';
import { SEARCH_RULES } from '../request.js';
import { BOUND, type Condition, compare, conditionsOf } from '../where.js';
import type { FacetSettings, FindOptions, RangeBound, SortSettings } from './types.js';

const FIND_RULES: Record<string, Rule> = {
  ...SEARCH_RULES,
  facets: ARRAY,
  sort: ARRAY,
  distinct: NAME,
};

const isRising = (bound: RangeBound, at: number, all: RangeBound[]): boolean =>
  BOUND[0](bound) && (at === 0 || compare(bound, all[at - 1]) > 0);

const FACET_RULES: Record<string, Rule> = {
  field: NAME,
  ranges: [
    (value) => Array.isArray(value) && value.every(isRising),
    'an array of rising numbers, strings or dates',
  ],
  limit: LIMIT,
};
const SORT_RULES: Record<string, Rule> = {
  field: NAME,
  order: [(value) => ['asc', 'desc'].includes(value as string), '"asc" or "desc"'],
};

/** The filters, facets and sort keys of a `find` call. */
export interface PageRequest {
  readonly conditions: readonly Condition[];
  readonly facets: readonly FacetSettings[];
  readonly sort: readonly SortSettings[];
}

export function readPageRequest<T>(options: FindOptions<T>): PageRequest {
  checkOptions('find', options, FIND_RULES);
  const { where = {}, facets = [], sort = [] } = options;
  return {
    // An empty array is ignored, so that a group of unticked checkboxes filters nothing.
    conditions: conditionsOf(where).filter(
      ({ given }) => !Array.isArray(given) || given.length > 0,
    ),
    facets: facets.map((facet) =>
      checkedSettings<FacetSettings>('a facet', facet, 'field', FACET_RULES),
    ),
    sort: sort.map((key) => checkedSettings<SortSettings>('a sort key', key, 'field', SORT_RULES)),
  };
}
