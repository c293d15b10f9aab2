import type { Match } from '../match/grade.js';
import { countNeeded, type QueryWord } from '../query/query.js';
import { Top } from '../top.js';
import type { MatchMode } from '../types.js';
import type { Judge } from './judge.js';
import { countMatched, type Placement, WORD_COVERAGE } from './placement.js';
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

export const isSure = ({ grade, word }: Match): boolean => word.codes.length > grade.weakUpTo;

/** The best hits so far, from any number of tables, and the bar that the next one has to clear. */
export class Ranking<T> {
  readonly mode: RankMode;
  readonly top: Top<Ranked<T>>;
  /** The least coverage of a hit. */
  floor = WORD_COVERAGE;
  readonly #isSure: (match: Match) => boolean;

  /** Under `'most'`, the matches that pass `counts` put out the items with fewer words. */
  constructor(words: readonly QueryWord[], mode: RankMode, capacity: number, counts = isSure) {
    this.#isSure = counts;
    this.mode = mode;
    this.top = new Top<Ranked<T>>(capacity, compareStandings);
    if (mode === 'all' || mode === 'some') this.floor *= countNeeded(words);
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

  offer(judge: Judge<T>, index: number): void {
    const found = judge.findMatches(index);
    const placement = this.place(judge, index, found);
    if (!placement || !this.admits(placement)) return;
    const boost = judge.table.boostOf(index);
    const order = judge.table.orderOf(index);
    if (this.raisesFloor(placement)) this.top.keep((hit) => hit.coverage >= this.floor);
    const { matches, coverage, quality, disorder, start, length, score, added } = placement;
    this.top.offer({
      matches,
      coverage,
      quality,
      disorder,
      start,
      length,
      score,
      added,
      boost,
      order,
      found,
      index,
      judge,
    });
  }

  place(judge: Judge<T>, index: number, found: Ranked<T>['found']): Placement | undefined {
    return judge.place(index, found);
  }

  /** Whether an item is sure to have more of the words than some hits so far, which then go. */
  protected raisesFloor(placement: Placement): boolean {
    if (this.mode !== 'most' || placement.coverage < this.floor + WORD_COVERAGE) return false;
    const before = this.floor;
    this.floor = Math.max(before, countMatched(placement, this.#isSure) * WORD_COVERAGE);
    return this.floor > before;
  }
}
