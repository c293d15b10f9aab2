import type { Match } from '../match/grade.js';
import type { QueryWord } from '../query/query.js';
import { Top } from '../top.js';
import type { MatchMode } from '../types.js';
import type { Judge } from './judge.js';
import { type Placement, WORD_COVERAGE } from './placement.js';
import { compareStandings, compareStrengths, type Standing, type Strength } from './rules.js';

/** A hit before its ranges are worked out. */
export interface Ranked<T> extends Placement, Standing {
  /** By word: all of its matches. */
  readonly found: readonly (readonly Match[])[];
  /** The item's index in the judge's table. */
  readonly index: number;
  readonly judge: Judge<T>;
}

/** `'some'` asks only whether any item has all the words. */
export type RankMode = MatchMode | 'some';

/** The best hits so far, from any number of tables, and the bar that the next one has to clear. */
export class Ranking<T> {
  readonly mode: RankMode;
  readonly top: Top<Ranked<T>>;
  /** The least coverage of a hit. */
  protected floor = WORD_COVERAGE;
  /** The most words, optional ones aside, that any item so far has. */
  mostWords = 0;

  constructor(words: readonly QueryWord[], mode: RankMode, capacity: number) {
    this.mode = mode;
    this.top = new Top<Ranked<T>>(capacity, compareStandings);
    if (mode === 'all' || mode === 'some')
      this.floor *= words.filter(({ optional }) => !optional).length;
  }

  /** Whether an item of this strength could still get in. */
  admits(strength: Strength): boolean {
    const { last } = this.top;
    if (!last) return strength.coverage >= this.floor;
    return this.mode !== 'some' && compareStrengths(strength, last) <= 0;
  }

  /** Whether such an item would be level with the last hit. */
  ties(strength: Strength): boolean {
    const { last } = this.top;
    return last !== undefined && compareStrengths(strength, last) === 0;
  }

  /** Whether the list is full of hits that have at least so many words. */
  isFullWith(words: number): boolean {
    return (this.top.last?.coverage ?? 0) >= words * WORD_COVERAGE;
  }

  /** Whether an item with fewer words than this could still get in. */
  wantsFewerThan(words: number): boolean {
    return this.admits({ coverage: words * WORD_COVERAGE - 1, quality: Infinity });
  }

  offer(judge: Judge<T>, index: number): void {
    const found = judge.findMatches(index);
    const placement = judge.place(index, found);
    if (!placement || !this.admits(placement)) return;
    const { matches, coverage, quality, disorder, start, length } = placement;
    const boost = judge.table.boostOf(index);
    const order = judge.table.orderOf(index);
    if (this.raisesFloor(coverage)) this.top.clear();
    // biome-ignore format: one shape for every hit keeps the comparisons quick, which a spread does not
    this.top.offer({ matches, coverage, quality, disorder, start, length, boost, order, found, index, judge });
  }

  /** Whether an item has more of the words than any before it, so that those are no longer hits. */
  protected raisesFloor(coverage: number): boolean {
    this.mostWords = Math.max(this.mostWords, Math.floor(coverage / WORD_COVERAGE));
    if (this.mode !== 'most' || this.mostWords * WORD_COVERAGE <= this.floor) return false;
    this.floor = this.mostWords * WORD_COVERAGE;
    return true;
  }
}

/** Counts the hits, and neither keeps nor orders them. */
export class Tally<T> extends Ranking<T> {
  count = 0;

  constructor(words: readonly QueryWord[], mode: RankMode) {
    super(words, mode, Infinity);
  }

  override offer(judge: Judge<T>, index: number): void {
    // A single word needs no place of its own, so its first match will do.
    const coverage =
      judge.words.length === 1
        ? judge.mostCoverageIn(index)
        : (judge.place(index, judge.findMatches(index))?.coverage ?? 0);
    if (coverage >= this.floor) this.count = this.raisesFloor(coverage) ? 1 : this.count + 1;
  }
}
