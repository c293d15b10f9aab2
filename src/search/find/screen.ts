// Skips the postings of items that cannot match, using a 32-bit summary of each item.
import type { WordJudge } from '../judge/word-judge.js';
import type { Candidates } from '../match/lookups.js';
import { type FieldTree, summarize } from '../store/field-tree.js';

/**
 * Returns the first index in `from..to` of a posting whose item may match and whose rank bits are
 * at most `cutoff`. Returns `to` if there is none.
 */
export type Sift = (from: number, to: number, cutoff: number) => number;

/** Uses the screen of the candidates, or else the first screen that one of the matchers has. */
export function siftOf({ matchers, text }: WordJudge, own?: Candidates): Sift {
  const { postings } = text as FieldTree;
  const screen = (own?.screen ?? matchers.find((matcher) => !!matcher.screen)?.screen) || undefined;
  const summaryOf = screen && summarize(text as FieldTree, screen.summary);
  const masks = screen?.masks ?? [];
  const spare = screen?.spare ?? 0;
  return (from, to, cutoff) => {
    for (let at = from; at < to; at++) {
      const posting = postings.list[at] & postings.rankBits;
      if (posting > cutoff) continue;
      const summary = summaryOf ? summaryOf(postings.itemOf(posting)) : 0;
      let left = spare;
      for (let mask = 0; mask < masks.length && left >= 0; mask++)
        if (!(summary & masks[mask])) left--;
      if (left >= 0) return at;
    }
    return to;
  };
}
