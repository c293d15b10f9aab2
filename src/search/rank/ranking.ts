import type { Match } from '../match/match.js';
import type { QueryWord } from '../query.js';
import type { Table } from '../store/table.js';
import { Top } from '../top.js';
import type { MatchMode } from '../types.js';
import { comparePlacements, type Placement, WORD_COVERAGE } from './placement.js';
import type { Scorer } from './scorer.js';

/** A hit before its ranges are worked out. */
export interface Ranked<T> {
  readonly table: Table<T>;
  /** By word: all of its matches. */
  readonly found: readonly (readonly Match[])[];
  readonly placement: Placement;
  readonly boost: number;
  readonly order: number;
  /** The item's index in the table, whose segment `scorer` judges. */
  readonly index: number;
  readonly scorer: Scorer;
}

export function compareRanked<T>(a: Ranked<T>, b: Ranked<T>): number {
  return (
    comparePlacements(a.placement, b.placement) ||
    b.boost - a.boost ||
    a.placement.length - b.placement.length ||
    a.order - b.order
  );
}

/** `'some'` asks only whether any item has all the words. */
export type RankMode = MatchMode | 'some';

export type Bar = Pick<Ranking<unknown>, 'last' | 'admits' | 'ties'>;

/** The best hits so far, across segments, and the bar that the next one has to clear. */
export class Ranking<T> {
  readonly top: Top<Ranked<T>>;
  readonly #mode: RankMode;
  #floor = WORD_COVERAGE;

  constructor(words: readonly QueryWord[], mode: RankMode, capacity: number) {
    this.top = new Top(capacity, compareRanked<T>);
    this.#mode = mode;
    if (mode === 'all' || mode === 'some')
      this.#floor *= words.filter(({ optional }) => !optional).length;
  }

  /** That of the last hit, once the list is full. */
  get last(): Placement | undefined {
    return this.top.last?.placement;
  }

  /** Whether an item that does this well under rules 1 to 3 could still get in. */
  admits(coverage: number, quality: number): boolean {
    const { last } = this;
    if (!last) return coverage >= this.#floor;
    if (this.#mode === 'some') return false;
    return (coverage - last.coverage || quality - last.quality) >= 0;
  }

  /** Whether such an item would be level with the last hit under those rules. */
  ties(coverage: number, quality: number): boolean {
    const { last } = this;
    return coverage === last?.coverage && quality === last.quality;
  }

  offer(table: Table<T>, index: number, scorer: Scorer): void {
    const found = scorer.findMatches(index);
    const placement = scorer.judge(index, found);
    if (!placement || !this.admits(placement.coverage, placement.quality)) return;
    if (this.raisesFloor(placement.coverage)) this.top.clear();
    this.top.offer({
      table,
      found,
      placement,
      boost: table.boostOf(index),
      order: table.orderOf(index),
      index,
      scorer,
    });
  }

  /** Whether an item has more of the words than any before it, so that those are no longer hits. */
  protected raisesFloor(coverage: number): boolean {
    if (this.#mode !== 'most' || coverage < this.#floor + WORD_COVERAGE) return false;
    this.#floor = coverage - (coverage % WORD_COVERAGE);
    return true;
  }
}

/** Counts the hits, and neither keeps nor orders them. */
export class Tally<T> extends Ranking<T> {
  count = 0;

  constructor(words: readonly QueryWord[], mode: RankMode) {
    super(words, mode, Infinity);
  }

  override offer(_: Table<T>, index: number, scorer: Scorer): void {
    const coverage = scorer.coverageIn(index);
    if (this.admits(coverage, 0)) this.count = this.raisesFloor(coverage) ? 1 : this.count + 1;
  }
}
