import type { ExplainedHit, Hit, SearchOptions, SuggestOptions } from '../search/types.js';
import type { Source } from './source.js';

export const search = async <T>(
  _s: Source<T>,
  _t: string,
  _o: SearchOptions<T>,
): Promise<Hit<T>[]> => [];
export const explain = async <T>(
  _s: Source<T>,
  _t: string,
  _o: SearchOptions<T>,
): Promise<ExplainedHit<T>[]> => [];
export const suggest = async <T>(
  _s: Source<T>,
  _t: string,
  _o: SuggestOptions<T>,
): Promise<string[]> => [];
