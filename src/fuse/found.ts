import type { Range } from '../text/scan.js';
import type { Value } from './fuse-index.js';
import type { IndexRecord } from './types.js';

export { mergeRanges } from '../search/present/ranges.js';

export interface ValueMatch {
  readonly value: Value;
  readonly ranges: readonly Range[];
}

export interface Found {
  readonly record: IndexRecord;
  /** 0 is the best. */
  readonly score: number;
  readonly matches: readonly ValueMatch[];
}

/** The only records to look at. Each that is within the threshold is a hit, however close others are. */
export type Among = readonly IndexRecord[];

/** From a score where 1 is the best. Cubed, a typo scores about 0.2 and a prefix next to 0, as in Fuse.js. */
export const toFuseScore = (score: number): number => Math.round((1 - score) ** 3 * 1e12) / 1e12;

/** Best first, with each record once. Of equal hits the earlier stands. */
export function bestOfEach<Hit extends Found>(hits: readonly Hit[]): Hit[] {
  const seen = new Set<IndexRecord>();
  return hits
    .toSorted((a, b) => a.score - b.score)
    .filter(({ record }) => !seen.has(record) && seen.add(record));
}
