// Lists all hits from the postings. The judge only reads the items that the postings cannot decide.
import { bitsFor, hasBit, lowestBit, setBit } from '../../bits.js';
import { keyCount } from '../../trie/keys.js';
import { IN_WORD } from '../analysis/entries.js';
import type { Judge } from '../judge/judge.js';
import { WORD_COVERAGE } from '../judge/placement.js';
import type { Tally } from '../judge/tally.js';
import { forItems, tiersOf } from './tiers.js';

export function listHits<T>(
  judge: Judge<T>,
  tally: Tally<T>,
  isNew: (item: number) => boolean,
): void {
  const { table, words, wordJudges } = judge;
  const needed = words.flatMap(({ optional }, word) =>
    optional ? [] : [wordJudges.map((judges) => judges[word])],
  );
  // In 'any' mode, all words form one group.
  const groups = tally.mode === 'any' && words.length > 0 ? [needed.flat()] : needed;
  /** `holders[n]` is a bit set of the items that may match `n` words or more. */
  const holders = [bitsFor(table.length).fill(-1)];
  const doubtful = bitsFor(table.length);
  /** For each field and term, the first word that matched it, counted from 1. */
  const takers: Uint8Array[] = [];
  for (const judges of groups) {
    const marked = bitsFor(table.length);
    const word = holders.push(bitsFor(table.length)) - 1;
    for (const tier of tiersOf(judges)) {
      const { field, keys, places, spellings } = tier.tree;
      const { isExact } = tier;
      takers[field.index] ??= new Uint8Array(keyCount(keys));
      const taker = takers[field.index];
      forItems(tier, (item, term) => {
        if (hasBit(marked, item)) return;
        setBit(marked, item);
        taker[term] ||= word;
        // Two words cannot share a position, as they might in one term, in a compound and its part,
        // or in `index.ts` and `index`. Such a file name has a spelling that is not its key.
        const mayOverlap = groups.length > 1 && (places[term] & IN_WORD || spellings[term]);
        if (!isExact || taker[term] !== word || mayOverlap) setBit(doubtful, item);
      });
    }
    for (let count = word; count > 0; count--) {
      const [more, fewer] = [holders[count], holders[count - 1]];
      for (let at = 0; at * 32 < table.length; at++) more[at] |= fewer[at] & marked[at];
    }
  }

  for (let count = groups.length; count * WORD_COVERAGE >= tally.floor; count--) {
    for (let at = 0; at * 32 < table.length; at++) {
      for (let left = holders[count][at]; left !== 0; left &= left - 1) {
        const item = at * 32 + lowestBit(left);
        if (item >= table.length || !isNew(item)) continue;
        // Only the judge can decide whether a hit excludes those with fewer words.
        if (hasBit(doubtful, item) || count * WORD_COVERAGE > tally.floor) tally.offer(judge, item);
        else tally.add(judge, item, count);
      }
    }
  }
}
