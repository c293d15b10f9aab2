import type { WordJudge } from '../judge/word-judge.js';
import type { Candidates } from '../match/lookups.js';
import { type FieldTree, summarize } from '../store/field-tree.js';

/** Gives the first index in `from..to` of a posting whose item may match and whose rank bits are at most `cutoff`; or `to`. */
export type Sift = (from: number, to: number, cutoff: number) => number;

/** Sifts by what a search gave, or else by the screen that a kind has for all rows of the word's atoms. */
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
