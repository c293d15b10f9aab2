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
 * A queue of tiers for each word, best first. An item that no finished tier held can do no better
 * than their heads added up, which is the stopping rule of Fagin's threshold algorithm.
 */
export class UpperBound<T> implements Strength {
  coverage = 0;
  quality = 0;
  readonly #ranking: Ranking<T>;
  /** Those that have a head, in the order of the words. */
  #queues: TierQueue[];

  /** `judges` are by field, then by word. */
  constructor(judges: readonly (readonly WordJudge[])[], ranking: Ranking<T>) {
    this.#ranking = ranking;
    this.#queues = judges[0].map(
      (_, word) => new TierQueue(mapDense(judges, (ofField) => ofField[word])),
    );
  }

  get first(): TierQueue {
    return this.#queues[0];
  }

  /** Takes note of the last hit, and tells whether any item can still get in. */
  update(): boolean {
    if (!this.#ranking.admits(this)) return false;
    const { last } = this.#ranking.top;
    if (last?.coverage !== this.coverage) return true;
    const slack = this.quality - last.quality;
    for (const queue of this.#queues) queue.dropBelow(headOf(queue).level - slack);
    return true;
  }

  /** Whether a newcomer needs every word at the level of its head, and then only ties. */
  get isTied(): boolean {
    return this.#ranking.ties(this);
  }

  /**
   * The queue whose head to take, until none can change the list. While the list lacks hits with all
   * the words that are left, only a word that runs out can end the search, so the one with the least
   * work in all leads. A much cheaper head still goes first: it tightens the bound, and a tight
   * bound lets a long tier be skipped.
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

  /** Once only position and rank can win, most postings of the first word are skipped unread. */
  favoursFirstOver({ cost, tree }: Tier): boolean {
    const first = headOf(this.first);
    return (
      first.positioned &&
      this.isTied &&
      first.cost <= cost * MUCH_CHEAPER * entriesPerItem(tree) &&
      !this.#ranking.top.last?.disorder
    );
  }

  /** The marked items of a word that a newcomer cannot do without. */
  neededBeside(foundBy: TierQueue): Int32Array | undefined {
    let needed: Int32Array | undefined;
    for (const queue of this.#queues) {
      const without = { coverage: this.coverage - queue.coverage, quality: this.quality };
      if (queue !== foundBy && !this.#ranking.admits(without))
        needed = queue.holdersBeside(headOf(foundBy)) ?? needed;
    }
    return needed;
  }

  /** Turns most candidates away on the words that they were not found by, before they are judged. */
  mayGetIn(item: number, foundBy: TierQueue, losesTies: boolean): boolean {
    const best = { coverage: this.coverage, quality: this.quality };
    let isInTier = true;
    for (const queue of this.#queues) {
      const head = headOf(queue);
      // Few of the candidates for joined words match, so those are checked on their own word too.
      if (queue === foundBy && head.positioned) continue;
      const level = queue === foundBy ? queue.read(item) : queue.levelIn(item);
      // A weaker match may be in another field, where the item has another rank.
      if (queue === foundBy) isInTier = level >= head.level;
      if (level === 0) best.coverage -= queue.coverage;
      best.quality += level - head.level;
      if (!this.#ranking.admits(best)) return false;
    }
    return !(losesTies && isInTier && this.#ranking.ties(best));
  }
}

const headOf = ({ head }: TierQueue): Tier => head as Tier;
