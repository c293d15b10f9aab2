import type { WordJudge } from '../judge/word-judge.js';
import type { Screen } from '../match/lookups.js';
import { type FieldTree, summarize } from '../store/field-tree.js';

/** A screen, with the summaries of one tree's items by rank. */
export interface TreeScreen extends Screen {
  readonly summaries: Int32Array;
}

/** The screen that a search gave, or else one that a kind has for all rows of the word's atoms. */
export function screenOf({ matchers, text }: WordJudge, own?: Screen): TreeScreen | undefined {
  const screen = own ?? matchers.find((matcher) => matcher.screen)?.screen;
  return screen && { ...screen, summaries: summarize(text as FieldTree, screen.summary) };
}

export function passes({ summaries, masks, spare = 0 }: TreeScreen, rank: number): boolean {
  const summary = summaries[rank];
  for (let at = 0, missed = 0; at < masks.length; at++)
    if ((summary & masks[at]) === 0 && ++missed > spare) return false;
  return true;
}
