import type { FindOptions, FindResult } from '../search/page/types.js';
import type { SearchOptions } from '../search/types.js';
import type { Source } from './source.js';

export const count = async <T>(_s: Source<T>, _t: string, _o: SearchOptions<T>): Promise<number> =>
  0;
export const find = async <T>(
  _s: Source<T>,
  _t: string,
  _o: FindOptions<T>,
): Promise<FindResult<T>> => ({ hits: [], total: 0, facets: {} });
