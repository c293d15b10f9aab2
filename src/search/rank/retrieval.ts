import { countWhile, mapDense } from '../../arrays.js';
import { EXACT, JOINED } from '../match/grades.js';
import { findJoinCandidates } from '../match/joined.js';
import { matchWholeValues } from '../match/phrase.js';
import type { Probe } from '../match/probe.js';
import type { Tier } from '../match/tiers.js';
import type { FieldTree } from '../store/field-tree.js';
import {
  ALL_BITS,
  fillsValue,
  postingCutoff,
  RANK_BITS,
  rankOfPosting,
} from '../store/postings.js';
import { hasPairs } from '../store/sound-pairs.js';
import type { Table } from '../store/table.js';
import { coverageOf, WORD_COVERAGE } from './placement.js';
import { Queue } from './queue.js';
import type { Ranked, Ranking } from './ranking.js';
import type { Scorer } from './scorer.js';

const MUCH_CHEAPER = 4;

/**
 * Finds one segment's best items while looking at as few as it can.
 *
 * Each word has a queue of tiers, best first. An item that no finished tier held can do no better
 * than the heads of the queues added up. So each step finishes a cheap head, which lowers that
 * bound, and the search ends when the bound falls below the last hit.
 */
export class Retrieval<T> {
  readonly #table: Table<T>;
  readonly #scorer: Scorer;
  readonly #ranking: Ranking<T>;
  /** True at most once for an item, and never for one that cannot be a hit. */
  readonly #isNew: (item: number) => boolean;
  readonly #queues: Queue[] = [];

  // The bound.
  #coverage = 0;
  #quality = 0;

  constructor(
    table: Table<T>,
    scorer: Scorer,
    ranking: Ranking<T>,
    isNew: (item: number) => boolean,
  ) {
    this.#table = table;
    this.#scorer = scorer;
    this.#ranking = ranking;
    this.#isNew = isNew;
  }

  run(): void {
    const { words, probes } = this.#scorer;
    for (const fieldProbes of probes) this.#readWholeValues(fieldProbes);

    for (let word = 0; word < words.length; word++) {
      this.#queues.push(new Queue(mapDense(probes, (fieldProbes) => fieldProbes[word])));
    }
    for (let word = this.#next(); word >= 0; word = this.#next()) {
      const queue = this.#queues[word];
      const tier = queue.head as Tier;
      if (!tier.terms) {
        // Its true cost may make another head the better choice.
        tier.expand();
        continue;
      }
      if (tier.cost > 0) this.#readTier(tier, tier.terms, word);
      queue.pop();
    }
  }

  /**
   * Updates the bound, and gives the word whose head to take, or -1 at the end. While the list
   * lacks hits with all the words that are left, only a word that runs out can end the search, so
   * the one with the least work in all leads. A much cheaper head still goes first: it tightens
   * the bound, and a tight bound lets a long tier be skipped.
   */
  #next(): number {
    const queues = this.#queues;
    const headCost = (word: number): number => queues[word]?.head?.cost ?? Infinity;
    let cheapest = -1;
    let leader = -1;
    this.#coverage = 0;
    this.#quality = 0;
    for (let word = 0; word < queues.length; word++) {
      const { head } = queues[word];
      if (!head) continue;
      this.#coverage += coverageOf(this.#scorer.words[word]);
      this.#quality += head.level;
      if (cheapest < 0 || head.cost < headCost(cheapest)) cheapest = word;
      if (leader < 0 || queues[word].cost < queues[leader].cost) leader = word;
    }
    if (this.#coverage < WORD_COVERAGE) return -1;
    if (!this.#ranking.admits(this.#coverage, this.#quality)) return -1;
    const isFilled = this.#ranking.top.last?.placement.coverage === this.#coverage;
    return isFilled || headCost(cheapest) * MUCH_CHEAPER < headCost(leader) ? cheapest : leader;
  }

  /** A whole value outranks every tier, so these come first, by way of the rarest word. */
  #readWholeValues(probes: readonly Probe[]): void {
    const { tree } = probes[0];
    let rarest: number[] = [];
    let anchors = false;
    for (const { pattern, keys } of probes) {
      const terms = [keys.from, keys.equalEnd];
      if (pattern.word.kind === 'unspaced' && pattern.joins) {
        terms.push(...findJoinCandidates(tree, pattern.codes, JOINED));
      }
      const count = tree.postings.count(terms);
      if (count === 0) return;
      if (rarest.length > 0 && count >= tree.postings.count(rarest)) continue;
      anchors = rarest.length === 0 && terms.length === 2;
      rarest = terms;
    }
    this.#coverage = this.#scorer.fullCoverage;
    this.#quality = probes.length * probes[0].levelOf(EXACT);
    if (!this.#ranking.admits(this.#coverage, this.#quality)) return;
    const pairs = probes.flatMap(({ pattern }) => pattern.pairs);
    let previous = -1;
    this.#read(tree, rarest, anchors, (item, posting) => {
      if (anchors && probes.length === 1) return fillsValue(posting) && this.#isNew(item);
      // A long value has a posting for each time that it has the word. Read it once.
      if (item === previous || !hasPairs(tree, rankOfPosting(posting), pairs)) return false;
      previous = item;
      return matchWholeValues(probes, item).length > 0 && this.#isNew(item);
    });
  }

  #readTier({ tree, positioned, cost, pairs }: Tier, terms: readonly number[], word: number): void {
    const anchors = positioned && word === this.#queues.findIndex(({ head }) => head);
    const { capacity } = this.#ranking.top;
    if (anchors && this.#queues.length === 1 && cost > capacity) {
      // With the likely winners in first, the cutoff is tight from the start.
      for (const posting of tree.postings.lowest(terms, capacity)) {
        const item = tree.ranked[rankOfPosting(posting)];
        if (this.#isNew(item)) this.#ranking.offer(this.#table, item, this.#scorer);
      }
    }
    this.#read(tree, terms, anchors, (item, posting, cutoff) => {
      if (!hasPairs(tree, rankOfPosting(posting), pairs)) return false;
      // The item may have an earlier posting than this, so only its rank can count against it.
      return this.#isNew(item) && this.#mayGetIn(item, word, (posting & RANK_BITS) > cutoff);
    });
  }

  /**
   * Offers the items that have one of the terms and qualify. `anchors` says that a posting's
   * position is that of the first matched word.
   */
  #read(
    tree: FieldTree,
    terms: readonly number[],
    anchors: boolean,
    qualifies: (item: number, posting: number, cutoff: number) => boolean,
  ): void {
    const { postings } = tree;
    const ranking = this.#ranking;
    const mask = anchors ? ALL_BITS : RANK_BITS;
    let last: Ranked<T> | undefined;
    let cutoff = ALL_BITS;
    let skips = false;
    for (let range = 0; range < terms.length; range += 2) {
      const to = postings.starts[terms[range + 1]];
      for (let at = postings.starts[terms[range]]; at < to; at++) {
        if (ranking.top.last !== last) {
          last = ranking.top.last;
          if (!ranking.admits(this.#coverage, this.#quality)) return;
          cutoff = this.#cutoff(tree);
          skips = ranking.ties(this.#coverage, this.#quality) && (anchors || cutoff <= RANK_BITS);
        }
        if (skips) at = postings.seek(at, to, mask, cutoff);
        if (at === to) break;
        const posting = postings.list[at];
        const item = tree.ranked[rankOfPosting(posting)];
        if (qualifies(item, posting, cutoff)) ranking.offer(this.#table, item, this.#scorer);
      }
    }
  }

  /**
   * The highest posting that can win a tie with the last hit under rules 1 to 3. If that hit has
   * its words in order, a newcomer can only win on position and rank, and both are in its posting.
   */
  #cutoff({ ranked, rankedLengths }: FieldTree): number {
    const { last } = this.#ranking.top;
    if (!last || last.placement.disorder > 0) return ALL_BITS;
    const table = this.#table;
    const endRank = countWhile(
      ranked.length,
      (rank) =>
        (last.boost - table.boostOf(ranked[rank]) ||
          rankedLengths[rank] - last.placement.length ||
          table.orderOf(ranked[rank]) - last.order) < 0,
    );
    return postingCutoff(last.placement.start, endRank);
  }

  /** Turns most candidates away on the words that they were not found by, before any allocation. */
  #mayGetIn(item: number, foundBy: number, losesTies: boolean): boolean {
    const queues = this.#queues;
    let coverage = this.#coverage;
    let quality = this.#quality;
    for (let word = 0; word < queues.length; word++) {
      const { head } = queues[word];
      // Few of the candidates for joined words match, so those are checked on their own word too.
      if (!head || (word === foundBy && head.positioned)) continue;
      const level = word === foundBy ? queues[word].read(item) : queues[word].levelIn(item);
      if (level === 0) coverage -= coverageOf(this.#scorer.words[word]);
      quality += level - head.level;
      if (!this.#ranking.admits(coverage, quality)) return false;
    }
    return !(losesTies && this.#ranking.ties(coverage, quality));
  }
}
