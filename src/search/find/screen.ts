import type { WordJudge } from '../judge/word-judge.js';
import type { Screen } from '../match/lookups.js';
import type { FieldTree } from '../store/field-tree.js';

/** A screen, with one tree's summaries by rank. */
export interface TreeScreen {
  readonly summaries: Int32Array;
  readonly masks: readonly number[];
}

export const inTree = (tree: FieldTree, screen: Screen | undefined): TreeScreen | undefined =>
  screen && { summaries: tree.summaries.get(screen.summary) as Int32Array, masks: screen.masks };

/** The screen for all rows of atoms that match a word, if one of its kinds has one. */
export const screenOf = ({ matchers, text }: WordJudge): TreeScreen | undefined =>
  inTree(text as FieldTree, matchers.find(({ screen }) => screen)?.screen);

export function passes({ summaries, masks }: TreeScreen, rank: number): boolean {
  for (let at = 0; at < masks.length; at++) if ((summaries[rank] & masks[at]) === 0) return false;
  return true;
}
