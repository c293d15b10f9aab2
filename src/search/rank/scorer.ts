import type { Pattern } from '../match/pattern.js';
import { matchWholeValue } from '../match/phrase.js';
import { type Match, Probe } from '../match/probe.js';
import type { QueryWord } from '../query.js';
import { type FieldTree, MAX_RANKED_LENGTH, valueAt } from '../store/field-tree.js';
import { comparePlacements, coverageOf, measure, type Placement, place } from './placement.js';

export const probesFor = (tree: FieldTree, patterns: readonly Pattern[]): Probe[] =>
  patterns.map((_, index) => new Probe(tree, patterns, index));

/** The length that rule 5 compares: that of the value where the first word matched. */
export function anchorLength({ anchor }: Placement, item: number): number {
  return Math.min(valueAt(anchor.probe.tree.texts[item], anchor.value).length, MAX_RANKED_LENGTH);
}

/**
 * Judges single items of one segment against a query. The verdict depends on the item alone, and
 * not on how it was found or what else the segment holds.
 */
export class Scorer {
  readonly words: readonly QueryWord[];
  /** By field, then by word. */
  readonly probes: readonly (readonly Probe[])[];
  readonly fullCoverage: number;

  constructor(words: readonly QueryWord[], probes: readonly (readonly Probe[])[]) {
    this.words = words;
    this.probes = probes;
    this.fullCoverage = words.reduce((total, word) => total + coverageOf(word), 0);
  }

  /** Undefined if the item has no match, or is seen early to fall short of `minCoverage`. */
  score(item: number, minCoverage: number): Placement | undefined {
    const { words, probes } = this;
    const found: Match[][] = [];
    const splits: Match[] = [];
    let reachable = this.fullCoverage;
    for (let index = 0; index < words.length; index++) {
      const matches: Match[] = [];
      for (let field = 0; field < probes.length; field++) {
        probes[field][index].collect(item, matches, splits);
      }
      if (matches.length === 0 && !coversWord(splits, index)) {
        reachable -= coverageOf(words[index]);
        if (reachable < minCoverage) return undefined;
      }
      found.push(matches);
    }

    const compare = (a: Placement, b: Placement): number =>
      comparePlacements(a, b) || anchorLength(a, item) - anchorLength(b, item);
    let best = place(words, found, splits, compare);
    if (reachable < this.fullCoverage) return best;
    for (const fieldProbes of probes) {
      const matches = matchWholeValue(fieldProbes, item);
      const whole = matches && measure(words, matches);
      if (whole && compare(whole, best) < 0) best = whole;
    }
    return best;
  }
}

function coversWord(splits: readonly Match[], index: number): boolean {
  for (const split of splits) if (split.probe.index + split.words > index) return true;
  return false;
}
