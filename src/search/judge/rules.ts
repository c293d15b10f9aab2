// The ranking rules. Sorting, early stopping and `explain` all read them here.
import type { RankingRule } from '../types.js';

/** How well an item matches. A finder can bound this for the items that it has not read. */
export interface Strength {
  /** The sum of `coverageOf` the matched words. */
  readonly coverage: number;
  /** The sum of their levels. */
  readonly quality: number;
}

/** Where its matches stand. */
export interface Layout extends Strength {
  /** 0 when the words are adjacent and in order. */
  readonly disorder: number;
  /** Where the first matched word stands, and the length of that value. */
  readonly start: number;
  readonly length: number;
}

/** What settles a tie between equal matches. The trees number their items in this order. */
export interface TieBreak {
  readonly boost: number;
  readonly length: number;
  readonly order: number;
}

export type Standing = Layout & TieBreak;

// Each comparison is below 0 if the first goes first. A rule settles only the ties that those before it leave.

export const compareStrengths = (a: Strength, b: Strength): number =>
  b.coverage - a.coverage || b.quality - a.quality;

const comparePlaces = (a: Layout, b: Layout): number =>
  compareStrengths(a, b) || a.disorder - b.disorder || a.start - b.start;

export const compareTieBreaks = (a: TieBreak, b: TieBreak): number =>
  b.boost - a.boost || a.length - b.length || a.order - b.order;

export const compareStandings = (a: Standing, b: Standing): number =>
  comparePlaces(a, b) || compareTieBreaks(a, b);

/** For two ways to place the words in one item, whose boost and order are the same. */
export const compareLayouts = (a: Layout, b: Layout): number =>
  comparePlaces(a, b) || a.length - b.length;

/** The first rule under which two hits differ. */
export function decidingRule(a: Standing, b: Standing): RankingRule {
  if (a.coverage !== b.coverage) return 'words';
  if (a.quality !== b.quality) return 'match';
  if (a.disorder !== b.disorder) return 'adjacency';
  if (a.start !== b.start) return 'position';
  if (a.boost !== b.boost) return 'boost';
  return a.length !== b.length ? 'length' : 'insertion';
}
