import { countWhile } from '../../arrays.js';
import { EXACT, JOINED } from '../match/grades.js';
import { findJoinCandidates } from '../match/joined.js';
import { matchWholeValues } from '../match/phrase.js';
import type { Probe } from '../match/probe.js';
import type { Tier } from '../match/tiers.js';
import { entriesPerItem, type FieldTree } from '../store/field-tree.js';
import { ALL_BITS, fillsValue } from '../store/postings.js';
import { hasPairs } from '../store/sound-pairs.js';
import type { Table } from '../store/table.js';
import { Frontier } from './frontier.js';
import type { Queue } from './queue.js';
import type { Ranked, Ranking } from './ranking.js';
import type { Scorer } from './scorer.js';

/**
 * Finds one segment's best items while looking at as few as it can. Each step finishes a tier, which
 * lowers the frontier, and the search ends when that falls below the last hit.
 */
export class Retrieval<T> {
  readonly #table: Table<T>;
  readonly #scorer: Scorer;
  readonly #ranking: Ranking<T>;
  /** True at most once for an item, and never for one that cannot be a hit. */
  readonly #isNew: (item: number) => boolean;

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
    const { probes } = this.#scorer;
    for (const fieldProbes of probes) this.#readWholeValues(fieldProbes);

    const frontier = new Frontier(probes, this.#ranking);
    for (let queue = frontier.next(); queue; queue = frontier.next()) {
      const tier = queue.head as Tier;
      // Once it is expanded, its true cost may make another head the better choice.
      if (!tier.terms) tier.expand();
      else if (tier.cost === 0 || this.#readTier(frontier, queue)) queue.pop();
    }
  }

  /** A whole value outranks every tier, so these come first, by way of the rarest word. */
  #readWholeValues(probes: readonly Probe[]): void {
    const { tree } = probes[0];
    const { postings, ranked } = tree;
    let rarest: number[] = [];
    let least = Infinity;
    let anchors = false;
    for (const probe of probes) {
      const { pattern, keys } = probe;
      const terms = [keys.from, keys.equalEnd];
      if (pattern.word.kind === 'unspaced' && pattern.joins) {
        terms.push(...findJoinCandidates(tree, pattern.codes, JOINED));
      }
      // Of the first word, only the postings at the start of a value are read.
      const isFirst = probe === probes[0] && terms.length === 2;
      const cost = postings.count(terms) / (isFirst ? entriesPerItem(tree) : 1);
      if (!(cost > 0)) return;
      if (cost >= least) continue;
      rarest = terms;
      least = cost;
      anchors = isFirst;
    }

    const ranking = this.#ranking;
    const coverage = this.#scorer.fullCoverage;
    const quality = probes.length * probes[0].levelOf(EXACT);
    const pairs = probes.flatMap(({ pattern }) => pattern.pairs);
    const mask = anchors ? ALL_BITS : postings.rankBits;
    let cutoff = -1;
    let previous = -1;
    for (let range = 0; range < rarest.length; range += 2) {
      const to = postings.starts[rarest[range + 1]];
      for (let at = postings.starts[rarest[range]]; at < to; at++) {
        if (cutoff < 0) {
          if (!ranking.admits(coverage, quality)) return;
          cutoff = ranking.ties(coverage, quality) ? this.#cutoff(tree, 0) : postings.rankBits;
        }
        at = postings.seek(at, to, mask, cutoff);
        if (at === to) break;
        const posting = postings.list[at];
        const isPlain = anchors && probes.length === 1;
        if (isPlain && !fillsValue(posting)) continue;
        const rank = postings.rankOf(posting);
        // A long value has a posting for each time that it has the word. Read it once.
        if (rank === previous || !hasPairs(tree, rank, pairs)) continue;
        previous = rank;
        const isWhole = isPlain || matchWholeValues(probes, ranked[rank]).length > 0;
        if (!isWhole || !this.#isNew(ranked[rank])) continue;
        ranking.offer(this.#table, ranked[rank], this.#scorer);
        cutoff = -1;
      }
    }
  }

  /** Offers the items of a queue's head that may get in. False if another head should go first. */
  #readTier(frontier: Frontier, queue: Queue): boolean {
    const tier = queue.head as Tier;
    const { tree } = tier;
    const { postings, ranked } = tree;
    const terms = tier.expand();
    const ranking = this.#ranking;
    // Then a posting's position is that of the first matched word.
    const anchors = tier.positioned && queue === frontier.first;
    if (anchors && this.#scorer.words.length === 1) this.#offerLikeliest(tier);

    const mask = anchors ? ALL_BITS : postings.rankBits;
    let last: Ranked<T> | undefined;
    let cutoff = ALL_BITS;
    let skips = false;
    for (let range = 0; range < terms.length; range += 2) {
      const to = postings.starts[terms[range + 1]];
      for (let at = postings.starts[terms[range]]; at < to; at++) {
        if (ranking.top.last !== last) {
          last = ranking.top.last;
          if (!frontier.update()) return true;
          if (!anchors && frontier.favoursFirstOver(tier)) return false;
          const isTied = frontier.isTied;
          cutoff = this.#cutoff(tree, anchors && isTied ? frontier.leastDisorder : 0);
          skips = isTied && (anchors || cutoff <= postings.rankBits);
        }
        if (skips) at = postings.seek(at, to, mask, cutoff);
        if (at === to) break;
        const posting = postings.list[at];
        const rank = postings.rankOf(posting);
        if (!tier.mayHold(rank) || !this.#isNew(ranked[rank])) continue;
        // The item may have an earlier posting than this, so only its rank can count against it.
        if (frontier.mayGetIn(ranked[rank], queue, (posting & postings.rankBits) > cutoff))
          ranking.offer(this.#table, ranked[rank], this.#scorer);
      }
    }
    return true;
  }

  /** With the likely winners in first, the cutoff is tight from the start. */
  #offerLikeliest(tier: Tier): void {
    const { postings, ranked } = tier.tree;
    const { capacity } = this.#ranking.top;
    if (tier.cost <= capacity) return;
    for (const posting of postings.lowest(tier.expand(), capacity)) {
      const item = ranked[postings.rankOf(posting)];
      if (this.#isNew(item)) this.#ranking.offer(this.#table, item, this.#scorer);
    }
  }

  /**
   * The highest posting that can win a tie with the last hit under rules 1 to 3. If a newcomer
   * cannot have less disorder, it can only win on position and rank, and both are in its posting.
   */
  #cutoff({ ranked, rankedLengths, postings }: FieldTree, leastDisorder: number): number {
    const { last } = this.#ranking.top;
    if (!last || last.placement.disorder > leastDisorder) return ALL_BITS;
    const table = this.#table;
    const endRank = countWhile(
      ranked.length,
      (rank) =>
        (last.boost - table.boostOf(ranked[rank]) ||
          rankedLengths[rank] - last.placement.length ||
          table.orderOf(ranked[rank]) - last.order) < 0,
    );
    return postings.cutoff(last.placement.start, endRank);
  }
}
