import { bitsFor, hasBit } from '../../bits.js';
import { coverageOf } from '../judge/placement.js';
import type { WordJudge } from '../judge/word-judge.js';
import { entriesPerItem, type FieldTree } from '../store/field-tree.js';
import { addTiers, markItems, type Tier } from './tiers.js';

/** This many postings can be marked in the time that it takes to read one short item. */
const MARKS_PER_READ = 64;
const READS_PER_CHECK = 8;
const SHORT_ITEM = 8;

/** One query word's tiers in all fields, best first, less those that are finished. */
export class TierQueue {
  /** The best tier that is left. */
  head: Tier | undefined;
  /** One bit per item that any of the tiers holds, once it has paid to mark them. */
  holders: Int32Array | undefined = undefined;
  /** What the word adds to an item's coverage. */
  readonly coverage: number;
  readonly #judges: readonly WordJudge[];
  /** The head is at the end. */
  readonly #tiers: Tier[] = [];
  #reads = 0;
  /** The words that an item must have beside this one. */
  #rivals: readonly TierQueue[] = [];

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

  /** The one tree in which the word can reach the level of the head, unless weights make two alike. */
  get headTree(): FieldTree | undefined {
    const { tree, level } = this.head as Tier;
    return this.#tiers.some((tier) => tier.level === level && tier.tree !== tree)
      ? undefined
      : tree;
  }

  pop(): void {
    this.#tiers.pop();
    this.head = this.#tiers.at(-1);
  }

  /** Gives up the tiers that are too weak to get an item in, which must have all of these words. */
  dropBelow(level: number, needed: readonly TierQueue[]): void {
    this.#rivals = needed;
    while (this.#tiers[0].level < level) {
      this.#tiers.shift();
      this.holders = undefined;
    }
  }

  /**
   * The level of the word's best match, or 0, in an item that no finished tier held. Once it has
   * been asked often enough, it marks the items that have the word and reads no others.
   */
  levelIn(item: number): number {
    const cost = Math.ceil(entriesPerItem(this.#judges.at(-1)?.text as FieldTree) / SHORT_ITEM);
    this.#reads += cost;
    if (!this.holders && this.#reads % READS_PER_CHECK < cost) this.#markIfCheaper();
    if (this.holders && !hasBit(this.holders, item)) return 0;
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

  #markIfCheaper(): void {
    let work = 0;
    for (const { terms, cost } of this.#tiers) work += terms ? cost / MARKS_PER_READ : cost;
    if (work > this.#reads) return;
    const once = bitsFor(this.#tiers[0].tree.lengths.length);
    // Two words cannot take one place, so in `san s` an item needs a second word with an s.
    const twice =
      this.#rivals.some((rival) => rival !== this && this.#covers(rival)) && once.slice();
    // Expanding a tier may add others.
    for (const tier of [...this.#tiers]) tier.expand();
    for (const tier of this.#tiers) markItems(tier, once, twice);
    this.holders = twice || once;
    this.#reads = 0;
  }

  /** Whether every place where another word can match is one of this word's too. */
  #covers(other: TierQueue): boolean {
    return other.#tiers.every((theirs) => this.#tiers.some((own) => own.covers(theirs)));
  }
}
