// Collects the best hits of a search according to the ranking rules.
import type { Match } from '../match/grade.js';
import { countNeeded, type QueryWord } from '../query/query.js';
import { Top } from '../top.js';
import type { MatchMode } from '../types.js';
import type { Judge } from './judge.js';
import { countMatched, type Placement, WORD_COVERAGE } from './placement.js';
import { compareStandings, compareStrengths, type Standing, type Strength } from './rules.js';

/** A hit whose highlight ranges have not been computed yet. */
export interface Ranked<T> extends Placement, Standing {
  /** All matches in the item, for each query word. */
  readonly found: readonly (readonly Match[])[];
  /** The item's index in the judge's table. */
  readonly index: number;
  readonly judge: Judge<T>;
}

/** `'some'` only asks whether any item matches all of the words. */
export type RankMode = MatchMode | 'some';

export const isSure = ({ grade, word }: Match): boolean => word.codes.length > grade.weakUpTo;

/** Keeps the best hits so far, across any number of tables, and decides what can still enter. */
export class Ranking<T> {
  readonly mode: RankMode;
  readonly top: Top<Ranked<T>>;
  /** The minimum coverage of a hit. */
  floor = WORD_COVERAGE;
  readonly #isSure: (match: Match) => boolean;

  /** In `'most'` mode, only matches that pass `counts` can exclude the items with fewer words. */
  constructor(words: readonly QueryWord[], mode: RankMode, capacity: number, counts = isSure) {
    this.#isSure = counts;
    this.mode = mode;
    this.top = new Top<Ranked<T>>(capacity, compareStandings);
    if (mode === 'all' || mode === 'some') this.floor *= countNeeded(words);
  }

  /** Returns whether an item of this strength could still enter the results. */
  admits(strength: Strength): boolean {
    const { last } = this.top;
    if (!last) return strength.coverage >= this.floor;
    return this.mode !== 'some' && compareStrengths(strength, last) <= 0;
  }

  /** Returns whether an item of this strength would tie with the last hit. */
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

  /**
   * Raises `floor` if the item reliably matches more words than it requires, and returns whether it
   * did. The caller then drops the hits that are below the new floor.
   */
  protected raisesFloor(placement: Placement): boolean {
    if (this.mode !== 'most' || placement.coverage < this.floor + WORD_COVERAGE) return false;
    const before = this.floor;
    this.floor = Math.max(before, countMatched(placement, this.#isSure) * WORD_COVERAGE);
    return this.floor > before;
  }
}
