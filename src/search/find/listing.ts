// Lists all hits from the postings. The judge reads only the items that those leave in doubt.
import { borrowBits, hasBit, setBit } from '../../bits.js';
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
  for (let item = 0; words.length === 0 && item < table.length; item++)
    if (isNew(item)) tally.add(judge, item, 0);

  const needed = words.flatMap(({ optional }, word) =>
    optional ? [] : [wordJudges.map((judges) => judges[word])],
  );
  // Where any word will do, they all count as one.
  const groups = tally.mode === 'any' ? [needed.flat()] : needed;
  // By item: the most words that it may have, and the low bits of the term that gave it the last.
  const counts = new Uint8Array(table.length);
  const terms = new Uint8Array(table.length);
  const doubtful = borrowBits(table.length);
  /** At `n`: the items that may have more than `n` words. */
  const holders = groups.map((): number[] => []);
  for (const judges of groups) {
    const marked = borrowBits(table.length);
    for (const tier of tiersOf(judges)) {
      const { isExact, tree } = tier;
      forItems(tier, (item, term) => {
        if (hasBit(marked, item)) return;
        setBit(marked, item);
        const before = counts[item]++;
        // Two words cannot take one place, as they would in one term, or in a compound and its part.
        const mayClash =
          before > 1 ||
          (before > 0 && terms[item] === (term & 255)) ||
          (groups.length > 1 && tree.places[term] & IN_WORD);
        if (!isExact || mayClash) setBit(doubtful, item);
        terms[item] = term;
        holders[before].push(item);
      });
    }
  }

  for (let count = groups.length; count > 0 && count * WORD_COVERAGE >= tally.floor; count--) {
    for (const item of holders[count - 1]) {
      if (!isNew(item)) continue;
      // Only the judge can tell whether a hit puts out those with fewer words.
      if (hasBit(doubtful, item) || count * WORD_COVERAGE > tally.floor) tally.offer(judge, item);
      else tally.add(judge, item, count);
    }
  }
}
