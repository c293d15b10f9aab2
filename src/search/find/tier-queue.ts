import { bitsFor, hasBit } from '../../bits.js';
import { coverageOf } from '../judge/placement.js';
import type { WordJudge } from '../judge/word-judge.js';
import { entriesPerItem, type FieldTree } from '../store/field-tree.js';
import { addTiers, type Marks, markItems, type Tier } from './tiers.js';

/** In the time that it takes to read one short item, so many postings are marked, or bits cleared. */
const MARKS_PER_READ = 128;
const BITS_PER_READ = 32_768;
/** What marking would cost is added up once in this many reads. */
const READS_PER_CHECK = 8;
const SHORT_ITEM = 8;

/** One query word's tiers in all fields, best first, less those that are finished. */
export class TierQueue {
  /** The best tier that is left. */
  head: Tier | undefined;
  /** What the word adds to an item's coverage. */
  readonly coverage: number;
  readonly #judges: readonly WordJudge[];
  /** The head is at the end. */
  readonly #tiers: Tier[] = [];
  #reads = 0;
  /** Those of all the tiers, once they have paid. */
  #marks: Marks | undefined;

  /** `judges` are the word's, one per field. */
  constructor(judges: readonly WordJudge[]) {
    this.coverage = coverageOf(judges[0].word.typed);
    this.#judges = judges;
    for (const judge of judges) addTiers(this.#tiers, judge);
    this.head = this.#tiers.at(-1);
  }

  /** The work of finishing every tier. */
  get cost(): number {
    return this.#tiers.reduce((total, { cost }) => total + cost, 0);
  }

  pop(): void {
    this.#tiers.pop();
    this.head = this.#tiers.at(-1);
  }

  /** Gives up the tiers that are too weak to get an item in. */
  dropBelow(level: number): void {
    while (this.#tiers[0].level < level) {
      this.#tiers.shift();
      this.#marks = undefined;
    }
  }

  /**
   * The level of the word's best match, or 0, in an item that no finished tier held. Once it has
   * been asked often enough, it marks the items that have the word and reads no others.
   */
  levelIn(item: number): number {
    const cost = Math.ceil(entriesPerItem(this.#judges.at(-1)?.text as FieldTree) / SHORT_ITEM);
    if (!this.#marks && this.#reads % READS_PER_CHECK < cost) this.#markIfCheaper();
    this.#reads += cost;
    if (this.#marks && !hasBit(this.#marks[0], item)) return 0;
    return this.read(item);
  }

  /** The same, for an item that is known to have one of the word's terms. */
  read(item: number): number {
    const highest = (this.head as Tier).level;
    let level = 0;
    for (let field = 0; field < this.#judges.length && level < highest; field++) {
      level = Math.max(level, this.#judges[field].read(item, highest));
    }
    return level;
  }

  /**
   * If they are marked, the items that may have the word beside a match in another word's tier. Two
   * words cannot take one place, so in `san s` an item needs a second word with an s.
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
