import { EXACT } from '../match/grades.js';
import type { Match } from '../match/match.js';
import { matchWholeValues } from '../match/phrase.js';
import type { Probe } from '../match/probe.js';
import type { QueryWord } from '../query.js';
import {
  compareInItem,
  coverageOf,
  measure,
  type Placement,
  place,
  WORD_COVERAGE,
} from './placement.js';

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

  /** Rules 1 to 3 as one fraction, in which quality never makes up for a missing word. */
  scoreOf({ coverage, quality }: Placement): number {
    const { words, probes, fullCoverage } = this;
    const fullLevel = probes.reduce((most, [probe]) => Math.max(most, probe.levelOf(EXACT)), 0);
    const perWord = (fullCoverage % WORD_COVERAGE) + 1;
    const steps = (sum: number): number =>
      Math.floor(sum / WORD_COVERAGE) * perWord + (sum % WORD_COVERAGE);
    return (steps(coverage) - 1 + quality / (words.length * fullLevel)) / steps(fullCoverage);
  }

  /** By word: all of its matches in an item. */
  findMatches(item: number): Match[][] {
    const found: Match[][] = [];
    for (let word = 0; word < this.words.length; word++) {
      const matches: Match[] = [];
      for (const probes of this.probes) probes[word].read(item, Infinity, matches);
      found.push(matches);
    }
    return found;
  }

  /** Rule 1 alone. A single word needs no place of its own, so its first match will do. */
  coverageIn(item: number): number {
    if (this.words.length > 1) return this.judge(item, this.findMatches(item))?.coverage ?? 0;
    return this.probes.some(([probe]) => probe.read(item, 1) > 0) ? this.fullCoverage : 0;
  }

  /** The best placement of the matches found in an item; undefined if there are none. */
  judge(item: number, found: readonly (readonly Match[])[]): Placement | undefined {
    let best = place(this.words, found, item);
    if (best?.coverage !== this.fullCoverage) return best;
    for (const probes of this.probes) {
      for (const matches of matchWholeValues(probes, item)) {
        const whole = measure(this.words, matches, item);
        if (whole && compareInItem(whole, best) < 0) best = whole;
      }
    }
    return best;
  }
}
