// Finds the best items of a segment under the ranking rules, and stops as early as possible.
import { countWhile } from '../../arrays.js';
import { hasBit } from '../../bits.js';
import { UNSPACED_RUN } from '../../text/scan.js';
import { findKeys } from '../../trie/packed-trie.js';
import type { Judge } from '../judge/judge.js';
import { matchWholeValues } from '../judge/phrase.js';
import type { Ranked, Ranking } from '../judge/ranking.js';
import { compareTieBreaks } from '../judge/rules.js';
import type { WordJudge } from '../judge/word-judge.js';
import { mayJoin, WHOLE_ATOMS } from '../kinds/joined.js';
import { EXACT } from '../kinds/words.js';
import { levelOf } from '../match/grade.js';
import { entriesPerItem, type FieldTree } from '../store/field-tree.js';
import { ALL_BITS, fillsValue } from '../store/postings.js';
import { findCover } from './cover.js';
import { siftOf } from './screen.js';
import type { TierQueue } from './tier-queue.js';
import type { Tier } from './tiers.js';
import { piecesOf } from './tree-index.js';
import { UpperBound } from './upper-bound.js';

/** With more hits, selecting the likely winners first is slower than reading in order. */
const MAX_LIKELIEST = 1024;

/**
 * Offers a segment's best items to the ranking, reading as few as possible. Each step finishes a
 * tier, which lowers the upper bound. The search ends when that bound falls below the last hit.
 * `isNew` returns true at most once per item, and never for an item that cannot be a hit.
 */
export function retrieve<T>(
  judge: Judge<T>,
  ranking: Ranking<T>,
  isNew: (item: number) => boolean,
): void {
  for (const ofField of judge.wordJudges) readWholeValues(ofField);
  const bound = new UpperBound(judge.wordJudges, ranking);
  for (let queue = bound.next(); queue; queue = bound.next()) {
    const tier = queue.head as Tier;
    // Expanding a tier reveals its true cost, so choose again before reading it.
    if (!tier.terms) tier.expand();
    else if (tier.cost === 0 || readTier(queue)) queue.pop();
  }

  /** Offers values that equal the whole query, which outrank all tiers. Uses the rarest word. */
  function readWholeValues(judges: readonly WordJudge[]): void {
    const words = judges[0].word.all;
    const tree = judges[0].text as FieldTree;
    const { postings } = tree;
    let rarest: number[] = [];
    let least = Infinity;
    let anchors = false;
    let isLater = false;
    for (const word of words) {
      const { codes } = word;
      const { from, equalEnd } = findKeys(tree.keys, codes);
      const terms = [from, equalEnd];
      if (word.typed.kind === UNSPACED_RUN && mayJoin(word))
        terms.push(...findCover(postings, codes.length, piecesOf(tree, codes, WHOLE_ATOMS)));
      // For the first word, only the postings at the start of a value need to be read.
      const isFirst = word.index === 0 && terms.length === 2;
      const cost = postings.count(terms) / (isFirst ? entriesPerItem(tree) : 1);
      if (!(cost > 0)) return;
      // If the query repeats a word, use the later one, because few values have it after the start.
      if (cost >= least && from !== rarest[0]) continue;
      isLater = word.index > 0;
      rarest = terms;
      least = cost;
      anchors = isFirst;
    }

    const quality = words.length * levelOf(EXACT, words[0]);
    const whole = { coverage: judge.fullCoverage, quality };
    const sift = siftOf(judges[0]);
    let cutoff = -1;
    let previous = -1;
    for (let range = 0; range < rarest.length; range += 2) {
      const to = postings.starts[rarest[range + 1]];
      for (let at = postings.starts[rarest[range]]; at < to; at++) {
        if (cutoff < 0) {
          if (!ranking.admits(whole)) return;
          cutoff = ranking.ties(whole) ? cutoffIn(tree) : postings.rankBits;
        }
        at = anchors ? postings.seek(at, to, ALL_BITS, cutoff) : sift(at, to, cutoff);
        if (at === to) break;
        const posting = postings.list[at];
        const isPlain = anchors && words.length === 1;
        if (isPlain ? !fillsValue(posting) : isLater && posting <= postings.rankBits) continue;
        const item = postings.itemOf(posting);
        // A long value has a posting for each occurrence of the word, but is only read once.
        if (item === previous || isPast(tree, posting & postings.rankBits, cutoff)) continue;
        previous = item;
        const isWhole = isPlain || matchWholeValues(words, tree, item).length > 0;
        if (!isWhole || !isNew(item)) continue;
        ranking.offer(judge, item);
        cutoff = -1;
      }
    }
  }

  /**
   * Offers the candidates in a queue's first tier. Returns false if it stopped early because
   * another tier should be read first.
   */
  function readTier(queue: TierQueue): boolean {
    const tier = queue.head as Tier;
    const { tree } = tier;
    const { postings } = tree;
    const terms = tier.expand();
    // If this is true, a posting's position is that of the item's first matched word.
    const anchors = tier.positioned && queue === bound.first;

    if (anchors && judge.words.length === 1) offerLikeliest(tier);
    const mask = anchors ? ALL_BITS : postings.rankBits;
    let last: Ranked<T> | undefined;
    let cutoff = ALL_BITS;
    let skips = false;
    let needed: Int32Array | undefined;
    for (let range = 0; range < terms.length; range += 2) {
      const to = postings.starts[terms[range + 1]];
      for (let at = postings.starts[terms[range]]; at < to; at++) {
        if (ranking.top.last !== last) {
          last = ranking.top.last;
          if (!bound.update()) return true;
          if (!anchors && bound.favoursFirstOver(tier)) return false;
          cutoff = cutoffIn(tree);
          skips = bound.isTied && (anchors || cutoff <= postings.rankBits);
        }
        if (tier.sift) at = tier.sift(at, to, skips ? cutoff : ALL_BITS);
        else if (skips) at = postings.seek(at, to, mask, cutoff);
        if (at === to) break;
        const posting = postings.list[at];
        const item = postings.itemOf(posting);
        if (needed && !hasBit(needed, item)) continue;
        if ((skips && isPast(tree, posting & mask, cutoff)) || !isNew(item)) continue;
        // The item may also match earlier, so only its tie-break rank can exclude it.
        if (bound.mayGetIn(item, queue, isPast(tree, posting & postings.rankBits, cutoff)))
          ranking.offer(judge, item);
        needed = bound.neededBeside(queue);
      }
    }
    return true;
  }

  /** Offers the likely winners first, so that the cutoff is tight from the start. */
  function offerLikeliest(tier: Tier): void {
    const { postings } = tier.tree;
    const { capacity } = ranking.top;
    if (tier.cost <= capacity || capacity > MAX_LIKELIEST) return;
    for (const posting of postings.lowest(tier.expand(), capacity)) {
      const item = postings.itemOf(posting);
      if (isNew(item)) ranking.offer(judge, item);
    }
  }

  /**
   * Returns the highest posting that can beat a last hit of equal strength. If that hit's words are
   * adjacent, a new item can only win on position and tie-break rank. A posting contains the
   * position, and its band approximates the rank.
   */
  function cutoffIn(tree: FieldTree): number {
    const { last } = ranking.top;
    if (!last || last.disorder > 0) return ALL_BITS;
    const { leaders } = tree.postings;
    const endBand = countWhile(leaders.length, (band) => winsTie(tree, leaders[band]));
    return tree.postings.cutoff(last.start, endBand);
  }

  /** Returns whether a posting is above the cutoff, or is in its last band and loses the tie. */
  function isPast(tree: FieldTree, posting: number, cutoff: number): boolean {
    const { postings } = tree;
    return (posting | postings.itemBits) === cutoff
      ? !winsTie(tree, postings.itemOf(posting))
      : posting > cutoff;
  }

  function winsTie({ lengths }: FieldTree, item: number): boolean {
    const { table } = judge;
    const own = { boost: table.boostOf(item), length: lengths[item], order: table.orderOf(item) };
    return compareTieBreaks(own, ranking.top.last as Ranked<T>) < 0;
  }
}
