import type { WordJudge } from '../judge/word-judge.js';
import type { Screen } from '../match/lookups.js';
import { type FieldTree, summarize } from '../store/field-tree.js';

/** Whether the item at a rank may match. */
export type RankTest = (rank: number) => boolean;

/** The screen that a search gave, or else one that a kind has for all rows of atoms of the word. */
export function screenOf({ matchers, text }: WordJudge, own?: Screen): RankTest | undefined {
  const screen = own ?? matchers.find((matcher) => matcher.screen)?.screen;
  if (!screen) return undefined;
  const { passes } = screen;
  const summaries = summarize(text as FieldTree, screen.summary);
  return (rank) => passes(summaries[rank]);
}
