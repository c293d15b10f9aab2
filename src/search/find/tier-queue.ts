// Keeps the tiers of one query word that a search has yet to read.
import { bitsFor, hasBit } from '../../bits.js';
import { coverageOf } from '../judge/placement.js';
import type { WordJudge } from '../judge/word-judge.js';
import { entriesPerItem, type FieldTree } from '../store/field-tree.js';
import { addTiers, type Marks, markItems, type Tier } from './tiers.js';

/** Reading a short item costs as much as marking this many postings or clearing as many bits. */
const MARKS_PER_READ = 128;
const BITS_PER_READ = 32_768;
/** The cost of marking is estimated once in this many reads. */
const READS_PER_CHECK = 8;
const SHORT_ITEM = 8;

/** The unfinished tiers of one query word in all fields, with the best tier as the head. */
export class TierQueue {
  /** The best remaining tier. */
  head: Tier | undefined;
  /** What the word adds to an item's coverage. */
  readonly coverage: number;
  readonly #judges: readonly WordJudge[];
  /** Sorted by rising level, so the head is the last element. */
  readonly #tiers: Tier[] = [];
  #reads = 0;
  /** The items of all remaining tiers. Built once that is cheaper than reading items one by one. */
  #marks: Marks | undefined;

  /** `judges` contains the word's judge for each field. */
  constructor(judges: readonly WordJudge[]) {
    this.coverage = coverageOf(judges[0].word.typed);
    this.#judges = judges;
    for (const judge of judges) addTiers(this.#tiers, judge);
    this.head = this.#tiers.at(-1);
  }

  /** The estimated work to finish every tier. */
  get cost(): number {
    return this.#tiers.reduce((total, { cost }) => total + cost, 0);
  }

  pop(): void {
    this.#tiers.pop();
    this.head = this.#tiers.at(-1);
  }

  /** Drops the tiers that are too weak to bring an item into the results. */
  dropBelow(level: number): void {
    while (this.#tiers[0].level < level) {
      this.#tiers.shift();
      this.#marks = undefined;
    }
  }

  /**
   * Returns the level of the word's best match in an item, or 0. The item must not be in a finished
   * tier. After enough calls, it marks the items that contain the word and skips all others.
   */
  levelIn(item: number): number {
    const cost = Math.ceil(entriesPerItem(this.#judges.at(-1)?.text as FieldTree) / SHORT_ITEM);
    if (!this.#marks && this.#reads % READS_PER_CHECK < cost) this.#markIfCheaper();
    this.#reads += cost;
    if (this.#marks && !hasBit(this.#marks[0], item)) return 0;
    return this.read(item);
  }

  /** Like `levelIn`, for an item that is known to contain one of the word's terms. */
  read(item: number): number {
    const highest = (this.head as Tier).level;
    let level = 0;
    for (let field = 0; field < this.#judges.length && level < highest; field++) {
      level = Math.max(level, this.#judges[field].read(item, highest));
    }
    return level;
  }

  /**
   * Returns the items that may match this word in addition to another word's tier, if they have
   * been marked. Two words cannot share a position, so for `san s` an item needs a second word that
   * starts with s.
   */
  holdersBeside(other: Tier): Int32Array | undefined {
    return this.#marks?.[Number(this.#tiers.some((tier) => tier.covers(other)))];
  }

  #markIfCheaper(): void {
    const { length } = this.#tiers[0].tree.lengths;
    let work = length / BITS_PER_READ;
    for (const { terms, cost } of this.#tiers) work += terms ? cost / MARKS_PER_READ : cost;
    if (work > this.#reads) return;
    this.#reads = 0;
    this.#marks = [bitsFor(length), bitsFor(length)];
    // Expanding a tier may add others.
    for (const tier of [...this.#tiers]) tier.expand();
    for (const tier of this.#tiers) markItems(tier, this.#marks);
  }
}
