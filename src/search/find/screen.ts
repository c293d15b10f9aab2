import type { WordJudge } from '../judge/word-judge.js';
import type { Screen } from '../match/lookups.js';
import { type FieldTree, summarize } from '../store/field-tree.js';

/** Screens, with the summaries of one tree's items. */
export class TreeScreen {
  readonly #summaries: Int32Array;
  readonly #masks: readonly number[];
  readonly #spare: number;
  readonly #next: TreeScreen | undefined;

  constructor(tree: FieldTree, [{ summary, masks, spare = 0 }, ...others]: readonly Screen[]) {
    this.#summaries = summarize(tree, summary);
    this.#masks = masks;
    this.#spare = spare;
    this.#next = others.length > 0 ? new TreeScreen(tree, others) : undefined;
  }

  passes(rank: number): boolean {
    const summary = this.#summaries[rank];
    const masks = this.#masks;
    for (let at = 0, spare = this.#spare; at < masks.length; at++)
      if ((summary & masks[at]) === 0 && spare-- === 0) return false;
    return !this.#next || this.#next.passes(rank);
  }
}

/** The screens that a search gave, or else those that a kind has for all rows of the word's atoms. */
export function screenOf(
  { matchers, text }: WordJudge,
  own?: readonly Screen[],
): TreeScreen | undefined {
  const screens = own ?? matchers.find((matcher) => matcher.screens)?.screens;
  return screens && new TreeScreen(text as FieldTree, screens);
}
