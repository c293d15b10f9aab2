// Defines the ranking rules. Sorting, early termination and `explain` all use them.
import type { RankingRule } from '../types.js';

/** How well an item matches. A finder can compute an upper bound on this for unread items. */
export interface Strength {
  /** The sum of `coverageOf` over the matched words. */
  readonly coverage: number;
  /** The sum of the levels of the matches. */
  readonly quality: number;
}

/** Adds where the matches are in the item. */
export interface Layout extends Strength {
  /** 0 when the words are adjacent and in order. */
  readonly disorder: number;
  /** The position of the first matched word, and the length of the value that contains it. */
  readonly start: number;
  readonly length: number;
}

/** Breaks ties between equal matches. The bands of the postings follow this order. */
export interface TieBreak {
  readonly boost: number;
  readonly length: number;
  readonly order: number;
}

export type Standing = Layout & TieBreak;

// Each comparison is negative if `a` ranks first. A rule only breaks the ties of earlier rules.

export const compareStrengths = (a: Strength, b: Strength): number =>
  b.coverage - a.coverage || b.quality - a.quality;

const comparePlaces = (a: Layout, b: Layout): number =>
  compareStrengths(a, b) || a.disorder - b.disorder || a.start - b.start;

export const compareTieBreaks = (a: TieBreak, b: TieBreak): number =>
  b.boost - a.boost || a.length - b.length || a.order - b.order;

export const compareStandings = (a: Standing, b: Standing): number =>
  comparePlaces(a, b) || compareTieBreaks(a, b);

/** Compares two placements in the same item, where boost and insertion order cannot differ. */
export const compareLayouts = (a: Layout, b: Layout): number =>
  comparePlaces(a, b) || a.length - b.length;

/** Returns the first rule under which two hits differ. */
export function decidingRule(a: Standing, b: Standing): RankingRule {
  if (a.coverage !== b.coverage) return 'words';
  if (a.quality !== b.quality) return 'match';
  if (a.disorder !== b.disorder) return 'adjacency';
  if (a.start !== b.start) return 'position';
  if (a.boost !== b.boost) return 'boost';
  return a.length !== b.length ? 'length' : 'insertion';
}
