// Decides which tier a search reads next, and when the search can stop.
import { mapDense } from '../../arrays.js';
import { WORD_COVERAGE } from '../judge/placement.js';
import type { Ranking } from '../judge/ranking.js';
import type { Strength } from '../judge/rules.js';
import type { WordJudge } from '../judge/word-judge.js';
import { entriesPerItem } from '../store/field-tree.js';
import { TierQueue } from './tier-queue.js';
import type { Tier } from './tiers.js';

const MUCH_CHEAPER = 8;

/**
 * Holds a queue of tiers for each word. An item that was in no finished tier cannot score more than
 * the sum of the queues' heads. This is the stopping rule of Fagin's threshold algorithm.
 */
export class UpperBound<T> implements Strength {
  coverage = 0;
  quality = 0;
  readonly #ranking: Ranking<T>;
  /** The queues that are not empty, in the order of the query's words. */
  #queues: TierQueue[];

  /** `judges` is indexed by field, then by word. */
  constructor(judges: readonly (readonly WordJudge[])[], ranking: Ranking<T>) {
    this.#ranking = ranking;
    this.#queues = judges[0].map(
      (_, word) => new TierQueue(mapDense(judges, (ofField) => ofField[word])),
    );
  }

  get first(): TierQueue {
    return this.#queues[0];
  }

  /** Drops the tiers that cannot beat the last hit. Returns whether any item can still enter. */
  update(): boolean {
    if (!this.#ranking.admits(this)) return false;
    const { last } = this.#ranking.top;
    if (last?.coverage !== this.coverage) return true;
    const slack = this.quality - last.quality;
    for (const queue of this.#queues) queue.dropBelow(headOf(queue).level - slack);
    return true;
  }

  /** Whether a new item can at best tie with the last hit, by matching every head. */
  get isTied(): boolean {
    return this.#ranking.ties(this);
  }

  /**
   * Returns the queue to read next, or undefined if no tier can change the results. Until the
   * results are full of hits with all remaining words, the search can only end by exhausting a
   * word, so the queue with the least total work goes first. A much cheaper head still takes
   * priority, because it tightens the bound, which may allow a long tier to be skipped.
   */
  next(): TierQueue | undefined {
    this.#queues = this.#queues.filter(({ head }) => head !== undefined);
    let cheapest = this.first;
    let leader = cheapest;
    this.coverage = 0;
    this.quality = 0;
    for (const queue of this.#queues) {
      this.coverage += queue.coverage;
      this.quality += headOf(queue).level;
      if (headOf(queue).cost < headOf(cheapest).cost) cheapest = queue;
      if (queue !== leader && queue.cost < leader.cost) leader = queue;
    }
    if (this.coverage < WORD_COVERAGE || !this.update()) return undefined;
    if (this.favoursFirstOver(headOf(cheapest))) return this.first;
    const isFilled = this.#ranking.top.last?.coverage === this.coverage;
    return isFilled || headOf(cheapest).cost * MUCH_CHEAPER < headOf(leader).cost
      ? cheapest
      : leader;
  }

  /**
   * Returns whether to read the first word's tier instead of this one. When only position and rank
   * can still win, most postings of the first word can be skipped.
   */
  favoursFirstOver({ cost, tree }: Tier): boolean {
    const first = headOf(this.first);
    return (
      first.positioned &&
      this.isTied &&
      first.cost <= cost * MUCH_CHEAPER * entriesPerItem(tree) &&
      !this.#ranking.top.last?.disorder
    );
  }

  /** Returns the marked items of another word that every new hit must match, if there is one. */
  neededBeside(foundBy: TierQueue): Int32Array | undefined {
    let needed: Int32Array | undefined;
    for (const queue of this.#queues) {
      const without = { coverage: this.coverage - queue.coverage, quality: this.quality };
      if (queue !== foundBy && !this.#ranking.admits(without))
        needed = queue.holdersBeside(headOf(foundBy)) ?? needed;
    }
    return needed;
  }

  /** Rejects most candidates before they are judged, by checking the query's other words. */
  mayGetIn(item: number, foundBy: TierQueue, losesTies: boolean): boolean {
    const best = { coverage: this.coverage, quality: this.quality };
    let isInTier = true;
    for (const queue of this.#queues) {
      const head = headOf(queue);
      // Few candidates for joined words really match, so check those on their own word too.
      if (queue === foundBy && head.positioned) continue;
      const level = queue === foundBy ? queue.read(item) : queue.levelIn(item);
      // A weaker match may be in another field, where the item has a different tie-break rank.
      if (queue === foundBy) isInTier = level >= head.level;
      if (level === 0) best.coverage -= queue.coverage;
      best.quality += level - head.level;
      if (!this.#ranking.admits(best)) return false;
    }
    return !(losesTies && isInTier && this.#ranking.ties(best));
  }
}

const headOf = ({ head }: TierQueue): Tier => head as Tier;
