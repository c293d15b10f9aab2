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
  /** By word; 0 for one that such an item lacks. */
  readonly levels: readonly number[];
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
      for (const fieldProbes of probes) addTiers(tiers, fieldProbes[index]);
      return tiers.sort((a, b) => a.level - b.level);
    });
    for (;;) {
      const levels: number[] = [];
      for (const queue of queues) levels.push(queue.length > 0 ? queue[queue.length - 1].level : 0);
      const bound = this.#boundOf(levels);
      if (bound.coverage < WORD_COVERAGE) return;
      if (!this.#ranking.admits(bound.coverage, bound.quality)) return;

      const queue = this.#choose(queues, bound);
      const tier = queue[queue.length - 1];
      if (typeof tier.terms === 'function') {
        tier.terms = tier.terms();
        tier.cost = tier.tree.postings.count(tier.terms);
      } else {
        const word = queues.indexOf(queue);
        const anchors = tier.positioned && word === levels.findIndex((level) => level > 0);
        this.#read(
          tier.tree,
          tier.terms,
          bound,
          anchors,
          (item) => this.#isNew(item) && this.#mayGetIn(item, bound, word),
        );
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
    let rarest: number[] = [];
    let anchors = false;
    for (const { pattern, keys } of probes) {
      const terms = [keys.from, keys.equalEnd];
      if (pattern.word.kind === 'unspaced' && pattern.joins) {
        terms.push(...findJoinCandidates(tree, pattern.codes, false));
      }
      const count = tree.postings.count(terms);
      if (count === 0) return;
      if (rarest.length > 0 && count >= tree.postings.count(rarest)) continue;
      anchors = rarest.length === 0 && terms.length === 2;
      rarest = terms;
    }
    const bound = this.#boundOf(probes.map((probe) => probe.levelOf(EXACT)));
    if (!this.#ranking.admits(bound.coverage, bound.quality)) return;
    this.#read(
      tree,
      rarest,
      bound,
      anchors,
      (item, posting) =>
        (probes.length === 1 && anchors ? fillsValue(posting) : !!matchWholeValue(probes, item)) &&
        this.#isNew(item),
    );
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
    qualifies: (item: number, posting: number) => boolean,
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
        const item = tree.ranked[rankOfPosting(posting)];
        if (qualifies(item, posting)) {
          this.#ranking.offer(this.#table, item, this.#scorer);
        }
      }
    }
  }

  /**
   * When the last hit already reaches the bound with its words in order, a newcomer can only win
   * on position and rank. Those are in its posting, so most items need never be read.
   */
  #cutoff(last: Ranked<T>, tree: FieldTree, bound: Bound, anchors: boolean): number {
    const { coverage, quality, disorder, start, length } = last.placement;
    if (coverage !== bound.coverage || quality !== bound.quality || disorder > 0) return ALL_BITS;
    if (!anchors && start > 0) return ALL_BITS;
    const table = this.#table;
    const { ranked, rankedLengths } = tree;
    const endRank = countWhile(
      ranked.length,
      (rank) =>
        (last.boost - table.boostOf(ranked[rank]) ||
          rankedLengths[rank] - length ||
          table.orderOf(ranked[rank]) - last.order) < 0,
    );
    return postingCutoff(start, endRank);
  }

  /** True once for each item that may be a hit. */
  #isNew(item: number): boolean {
    return this.#seen.add(item) && (!this.#accepts || !!this.#accepts(item));
  }

  #boundOf(levels: readonly number[]): Bound {
    let coverage = 0;
    let quality = 0;
    for (let word = 0; word < levels.length; word++) {
      if (levels[word] > 0) coverage += coverageOf(this.#scorer.words[word]);
      quality += levels[word];
    }
    return { levels, coverage, quality };
  }

  /** Turns most candidates away on the words that they were not found by, before any allocation. */
  #mayGetIn(item: number, bound: Bound, foundBy: number): boolean {
    const scorer = this.#scorer;
    let { coverage, quality } = bound;
    for (let word = 0; word < bound.levels.length; word++) {
      if (word === foundBy || bound.levels[word] === 0) continue;
      const level = scorer.bestLevel(item, word);
      if (level === 0) coverage -= coverageOf(scorer.words[word]);
      quality += level - bound.levels[word];
      if (!this.#ranking.admits(coverage, quality)) return false;
    }
    return true;
  }
}

const headCost = (queue: readonly Tier[]): number => queue[queue.length - 1].cost;

function leastBy<V>(values: readonly V[], measure: (value: V) => number): V {
  return values.reduce((least, value) => (measure(value) < measure(least) ? value : least));
}
