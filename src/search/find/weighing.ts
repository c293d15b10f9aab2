// Searches by relevance in memory. It computes word counts and score bounds from the postings,
// without reading any text.
import { bitsFor, hasBit, setBit } from '../../bits.js';
import { keyCount } from '../../trie/keys.js';
import { countEntries } from '../analysis/field-text.js';
import type { Judge } from '../judge/judge.js';
import { WORD_COVERAGE } from '../judge/placement.js';
import { addedTo, type Relevance, strengthOf } from '../judge/relevance.js';
import type { Search } from '../judge/search.js';
import type { WordJudge } from '../judge/word-judge.js';
import { GOOD } from '../match/grade.js';
import type { Segment } from '../store/segment.js';
import { Top } from '../top.js';
import { addTiers, forItems, type Tier, tiersOf } from './tiers.js';

/** Allows for rounding errors, because the judge adds the same numbers in a different order. */
const ROUNDING = 1 + 1e-9;
const MORE_CANDIDATES = 4;

/** For each word, counts the items that have a `GOOD` match in one term. */
export function countHolders<T>(search: Search<T>, segments: readonly Segment<T>[]): number[] {
  const holders = search.query.words.map(() => 0);
  for (const segment of segments) {
    const { wordJudges } = search.judgeOf(segment.table, segment.trees);
    for (const word of holders.keys()) {
      const tiers: Tier[] = [];
      for (const judges of wordJudges) addTiers(tiers, judges[word]);
      const counted = bitsFor(segment.table.length);
      for (const tier of tiers) {
        if (tier.grade.quality < GOOD || !tier.positioned) continue;
        forItems(tier, (item) => {
          if (!hasBit(counted, item) && segment.has(item)) holders[word]++;
          setBit(counted, item);
        });
      }
    }
  }
  return holders;
}

/** Returns the mean number of entries in a field. Items with no entries are ignored. */
export function meanLengthOf<T>(field: number, segments: readonly Segment<T>[]): number {
  let entries = 0;
  let items = 0;
  for (const segment of segments) {
    for (let item = 0; item < segment.table.length; item++) {
      const length = segment.has(item) ? countEntries(segment.trees[field], item) : 0;
      entries += length;
      if (length > 0) items++;
    }
  }
  return entries / items || 1;
}

/**
 * Adds to `counts` an upper bound on how often each item contains a word in one field. Returns the
 * items that may contain it.
 */
function countOccurrences(judge: WordJudge, counts: Float64Array): number[] {
  const strength = ({ grade }: Tier): number => strengthOf(grade, judge.word.typed);
  const items: number[] = [];
  const terms = bitsFor(keyCount(judge.text.keys));
  const holders = bitsFor(counts.length);
  judge.useful = terms;
  judge.holders = holders;
  for (const tier of tiersOf([judge]).sort((a, b) => strength(b) - strength(a))) {
    const own = strength(tier);
    const add = (item: number): void => {
      if (counts[item] === 0) items.push(item);
      counts[item] += own;
    };
    // A row may be found by any of its atoms, so the judge must try every term as its start.
    if (!tier.positioned && tier.cost > 0) judge.useful = undefined;
    forItems(tier, add, tier.positioned ? terms : undefined);
  }
  for (const item of items) setBit(holders, item);
  return items;
}

/** Returns an upper bound on each item's relevance, summed from the postings one word at a time. */
function boundsOf<T>(
  { table: { length }, wordJudges }: Judge<T>,
  relevance: Relevance<T>,
): Float64Array {
  const bounds = new Float64Array(length);
  const counts = new Float64Array(length);
  const bests = new Float64Array(length);
  // For each field and item, the last query word that was found in it.
  const lastWords = wordJudges.map(() => new Int8Array(length).fill(-1));
  let before = -1;
  relevance.words.forEach(({ rarity }, word) => {
    if (rarity === 0) return;
    const holders = wordJudges.map((judges, field) => {
      const { text } = judges[word];
      const items = countOccurrences(judges[word], counts);
      for (const item of items) {
        const neighbour = lastWords[field][item] === before ? before : -1;
        const weight = relevance.weigh(
          word,
          counts[item],
          neighbour,
          text.field,
          countEntries(text, item),
        );
        bounds[item] += addedTo(bests[item], weight);
        bests[item] = Math.max(bests[item], weight);
        counts[item] = 0;
        lastWords[field][item] = word;
      }
      return items;
    });
    for (const items of holders) for (const item of items) bests[item] = 0;
    before = word;
  });
  return bounds;
}

/** Offers a segment's items from the highest bound down, until no more can enter the results. */
export function offerByRelevance<T>(
  judge: Judge<T>,
  relevance: Relevance<T>,
  isNew: (item: number) => boolean,
): void {
  const bounds = boundsOf(judge, relevance);
  // Select the best few without sorting all items, and select more only if those are not enough.
  for (let wanted = relevance.top.capacity; ; ) {
    wanted *= MORE_CANDIDATES;
    const best = new Top<number>(wanted, (a, b) => bounds[b] - bounds[a]);
    for (let item = 0; item < bounds.length; item++)
      if (bounds[item] > (best.last === undefined ? 0 : bounds[best.last])) best.offer(item);
    for (const item of best.sorted()) {
      if (!relevance.admits({ coverage: WORD_COVERAGE, quality: bounds[item] * ROUNDING })) return;
      bounds[item] = 0;
      if (isNew(item)) relevance.offer(judge, item);
    }
    if (best.last === undefined) return;
  }
}
