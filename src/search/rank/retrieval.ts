import { countWhile } from '../../arrays.js';
import { EXACT } from '../match/grades.js';
import { findJoinCandidates } from '../match/joined.js';
import { matchWholeValue } from '../match/phrase.js';
import type { Probe } from '../match/probe.js';
import { addTiers, type Tier } from '../match/tiers.js';
import type { FieldTree } from '../store/field-tree.js';
import {
  ALL_BITS,
  fillsValue,
  postingCutoff,
  RANK_BITS,
  rankOfPosting,
} from '../store/postings.js';
import type { Table } from '../store/table.js';
import { coverageOf, WORD_COVERAGE } from './placement.js';
import type { Ranked, Ranking } from './ranking.js';
import type { Scorer } from './scorer.js';
import type { Seen } from './seen.js';

const MUCH_CHEAPER = 4;

/** The most that an item which has not been looked at can reach under rules 1 to 3. */
interface Bound {
  readonly coverage: number;
  readonly quality: number;
}

/**
 * Finds one segment's best items while looking at as few as it can.
 *
 * Each word has a queue of tiers, best first. An item that no finished tier held can do no better
 * than the heads of the queues added up. So each step finishes the cheapest head, which lowers
 * that bound, and the search ends when the bound falls below the last hit.
 */
export class Retrieval<T> {
  readonly #table: Table<T>;
  readonly #scorer: Scorer;
  readonly #ranking: Ranking<T>;
  readonly #accepts: ((index: number) => unknown) | undefined;
  readonly #seen: Seen;

  constructor(
    table: Table<T>,
    scorer: Scorer,
    ranking: Ranking<T>,
    accepts: ((index: number) => unknown) | undefined,
    seen: Seen,
  ) {
    this.#seen = seen;
    this.#table = table;
    this.#scorer = scorer;
    this.#ranking = ranking;
    this.#accepts = accepts;
  }

  run(): void {
    const { words, probes } = this.#scorer;
    for (const fieldProbes of probes) this.#readWholeValues(fieldProbes);

    // Each queue has its head at the end.
    const queues = words.map((_, index) => {
      const tiers: Tier[] = [];
      for (const fieldProbes of probes) addTiers(tiers, fieldProbes, index);
      return tiers.sort((a, b) => a.level - b.level);
    });
    for (;;) {
      const bound = { coverage: 0, quality: 0 };
      queues.forEach((queue, index) => {
        if (queue.length === 0) return;
        bound.coverage += coverageOf(words[index]);
        bound.quality += queue[queue.length - 1].level;
      });
      if (bound.coverage < WORD_COVERAGE) return;
      if (!this.#ranking.admits(bound.coverage, bound.quality)) return;

      const queue = this.#choose(queues, bound);
      const tier = queue[queue.length - 1];
      if (typeof tier.terms === 'function') {
        tier.terms = tier.terms();
        tier.cost = tier.tree.postings.count(tier.terms);
      } else {
        const anchors = tier.positioned && queue === queues.find(({ length }) => length > 0);
        this.#read(tier.tree, tier.terms, bound, anchors);
        queue.pop();
      }
    }
  }

  /**
   * While the list lacks hits with all the words that are left, only a word that runs out can end
   * the search, so the word with the least work in all leads. A much cheaper head still goes first:
   * it tightens the bound, and a tight bound lets a long tier be skipped.
   */
  #choose(queues: readonly Tier[][], bound: Bound): Tier[] {
    const open = queues.filter(({ length }) => length > 0);
    if (open.length === 1) return open[0];
    const cheapest = leastBy(open, headCost);
    if (this.#ranking.top.last?.placement.coverage === bound.coverage) return cheapest;
    const leader = leastBy(open, (queue) => queue.reduce((total, { cost }) => total + cost, 0));
    return headCost(cheapest) * MUCH_CHEAPER < headCost(leader) ? cheapest : leader;
  }

  /** A whole value outranks every tier, so these come first, by way of the rarest word. */
  #readWholeValues(probes: readonly Probe[]): void {
    const { tree } = probes[0];
    const bound = { coverage: 0, quality: 0 };
    let rarest: number[] = [];
    let anchors = false;
    for (const probe of probes) {
      const { pattern, keys, index } = probe;
      const joined = pattern.word.kind === 'unspaced' && pattern.joins;
      const terms = [keys.from, keys.equalEnd];
      if (joined) terms.push(...findJoinCandidates(tree, pattern.codes, false));
      if (index === 0 || tree.postings.count(terms) < tree.postings.count(rarest)) {
        rarest = terms;
        anchors = index === 0 && terms.length === 2;
      }
      bound.coverage += coverageOf(pattern.word);
      bound.quality += probe.levelOf(EXACT);
    }
    if (!this.#ranking.admits(bound.coverage, bound.quality)) return;
    const isWhole =
      probes.length === 1 && anchors
        ? fillsValue
        : (posting: number) => !!matchWholeValue(probes, tree.ranked[rankOfPosting(posting)]);
    this.#read(tree, rarest, bound, anchors, isWhole);
  }

  /**
   * Offers the items that have one of the terms. `anchors` says that a posting's position is that
   * of the first matched word.
   */
  #read(
    tree: FieldTree,
    terms: readonly number[],
    bound: Bound,
    anchors: boolean,
    qualifies?: (posting: number) => boolean,
  ): void {
    const { postings } = tree;
    const { top } = this.#ranking;
    const mask = anchors ? ALL_BITS : RANK_BITS;
    let last: Ranked<T> | undefined;
    let cutoff = ALL_BITS;
    for (let range = 0; range < terms.length; range += 2) {
      const to = postings.starts[terms[range + 1]];
      for (let at = postings.starts[terms[range]]; at < to; at++) {
        if (top.last !== last) {
          last = top.last;
          cutoff = last ? this.#cutoff(last, tree, bound, anchors) : ALL_BITS;
        }
        at = postings.seek(at, to, mask, cutoff);
        if (at === to) break;
        const posting = postings.list[at];
        if (!qualifies || qualifies(posting)) this.#consider(tree.ranked[rankOfPosting(posting)]);
      }
    }
  }

  /**
   * When the last hit already reaches the bound with its words in order, a newcomer can only win
   * on position and rank. Those are in its posting, so most items need never be read.
   */
  #cutoff(last: Ranked<T>, tree: FieldTree, bound: Bound, anchors: boolean): number {
    const { coverage, quality, disorder, anchor } = last.placement;
    if (coverage !== bound.coverage || quality !== bound.quality || disorder > 0) return ALL_BITS;
    if (!anchors && anchor.start > 0) return ALL_BITS;
    const table = this.#table;
    const { ranked, rankedLengths } = tree;
    const endRank = countWhile(
      ranked.length,
      (rank) =>
        (last.boost - table.boostOf(ranked[rank]) ||
          rankedLengths[rank] - last.length ||
          table.orderOf(ranked[rank]) - last.order) < 0,
    );
    return postingCutoff(anchor.start, endRank);
  }

  #consider(index: number): void {
    if (!this.#seen.add(index) || (this.#accepts && !this.#accepts(index))) return;
    this.#ranking.offer(this.#table, index, this.#scorer);
  }
}

const headCost = (queue: readonly Tier[]): number => queue[queue.length - 1].cost;

function leastBy<V>(values: readonly V[], measure: (value: V) => number): V {
  return values.reduce((least, value) => (measure(value) < measure(least) ? value : least));
}
