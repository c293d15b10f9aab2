import type { Probe } from '../match/probe.js';
import { addTiers, type Tier } from '../match/tiers.js';
import { rankOfPosting } from '../store/postings.js';
import { hasPairs } from '../store/sound-pairs.js';

/** This many postings can be marked in the time that it takes to read one item. */
const MARKS_PER_READ = 32;

/** One query word's tiers in all fields, best first, less those that are finished. */
export class Queue {
  /** The best tier that is left. */
  head: Tier | undefined;
  readonly #probes: readonly Probe[];
  /** The head is at the end. */
  readonly #tiers: Tier[] = [];
  #reads = 0;
  /** One bit per item that any of the tiers holds. */
  #holders: Int32Array | undefined;

  /** `probes` are the word's, one per field. */
  constructor(probes: readonly Probe[]) {
    this.#probes = probes;
    for (const probe of probes) addTiers(this.#tiers, probe);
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

  /**
   * The level of the word's best match, or 0, in an item that no finished tier held. Once it has
   * been asked often enough, it marks the items that have the word and reads no others.
   */
  levelIn(item: number): number {
    if (!this.#holders && ++this.#reads % MARKS_PER_READ === 0) this.#markIfCheaper();
    if (this.#holders && (this.#holders[item >>> 5] & (1 << item)) === 0) return 0;
    return this.read(item);
  }

  /** The same, for an item that is known to have one of the word's terms. */
  read(item: number): number {
    let level = 0;
    for (const probe of this.#probes) level = Math.max(level, probe.read(item));
    return level;
  }

  #markIfCheaper(): void {
    let work = 0;
    for (const { terms, cost } of this.#tiers) work += terms ? cost / MARKS_PER_READ : cost;
    if (work > this.#reads) return;
    const holders = new Int32Array((this.#probes[0].tree.ranked.length >>> 5) + 1);
    for (const tier of this.#tiers) {
      const { ranked, postings } = tier.tree;
      const terms = tier.expand();
      for (let range = 0; range < terms.length; range += 2) {
        const to = postings.starts[terms[range + 1]];
        for (let at = postings.starts[terms[range]]; at < to; at++) {
          const rank = rankOfPosting(postings.list[at]);
          if (hasPairs(tier.tree, rank, tier.pairs))
            holders[ranked[rank] >>> 5] |= 1 << ranked[rank];
        }
      }
    }
    this.#holders = holders;
  }
}
