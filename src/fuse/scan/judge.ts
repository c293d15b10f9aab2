// How well one record has a pattern, and which of its characters match.
import type { Range } from '../../text/scan.js';
import { fold, unfold } from '../fold.js';
import { type Found, mergeRanges, toFuseScore, type ValueMatch } from '../found.js';
import { valuesOf } from '../fuse-index.js';
import type { IndexRecord, Settings } from '../types.js';
import type { Pattern, Term, TermMatch } from './pattern.js';

export interface ScanHit extends Found {
  /** Orders hits of one score, lowest first. */
  readonly tieBreak: number;
}

// Just below what the index gives a part of a word, and a typo in an unfinished word.
const EXACT_QUALITY = 0.55;
const EDITED_QUALITY = 0.33;

const MAX_TIE = 2 ** 16;
const INSIDE_WORD = /[\p{L}\p{N}]{2}/uy;

/** No match with so many edits scores better. */
export const bestScoreWith = (edits: number): number =>
  toFuseScore(edits === 0 ? EXACT_QUALITY : EDITED_QUALITY);

/** A character of the query that is gone counts twice as much as one that it left out. */
const qualityOf = ({ length }: Term, { edits, kept }: TermMatch): number =>
  edits === 0 ? EXACT_QUALITY : EDITED_QUALITY * (1 - (edits + length - kept) / (2 * length));

function cutsWord(text: string, at: number): number {
  INSIDE_WORD.lastIndex = at - 1;
  return at > 0 && INSIDE_WORD.test(text) ? 1 : 0;
}

/** A match that starts a word leads, then one that ends a word, the earlier, and the shorter value. */
function tieBreakOf({ value: { v }, ranges: [[start, end]] }: ValueMatch): number {
  const cuts = 2 * cutsWord(v, start) + cutsWord(v, end);
  return (cuts * MAX_TIE + Math.min(start, MAX_TIE - 1)) * MAX_TIE + Math.min(v.length, MAX_TIE);
}

/** Takes in the neighbouring characters that the term has, which Fuse.js counts as matched too. */
function widen([from, to]: Range, text: string, term: Term): Range {
  let [start, end] = [from, to];
  while (start > 0 && term.text.includes(text[start - 1])) start--;
  while (end < text.length && term.text.includes(text[end])) end++;
  return [start, end];
}

export class Judge {
  readonly #weights: ReadonlyMap<number, number>;
  readonly #settings: Settings;

  constructor(weights: ReadonlyMap<number, number>, settings: Settings) {
    this.#weights = weights;
    this.#settings = settings;
  }

  /** For each term it marks the values with the fewest edits, or all that are within the threshold. */
  judge(record: IndexRecord, pattern: Pattern, marks: 'closest' | 'all'): ScanHit | undefined {
    if (pattern.maxEdits < 0) return undefined;
    const values = valuesOf(record, pattern.keys);
    const texts = values.map(({ v }) => fold(v, this.#settings));
    const marked: Range[][] = [];
    let quality = 0;
    for (const term of pattern.terms) {
      const matches = texts.map((text) => this.#matchIn(text, term));
      const fewest = matches.reduce((min, one) => Math.min(min, one?.edits ?? min), Infinity);
      if (fewest === Infinity && pattern.needsAll) return undefined;
      let best = 0;
      matches.forEach((match, at) => {
        if (!match || (marks === 'closest' && match.edits > fewest)) return;
        const weight = this.#weights.get(values[at].key) as number;
        best = Math.max(best, weight * qualityOf(term, match));
        marked[at] = marked[at] ? mergeRanges([...marked[at], ...match.ranges]) : match.ranges;
      });
      quality += (best * term.length) / pattern.length;
    }
    const matches: ValueMatch[] = [];
    marked.forEach((ranges, at) => {
      matches.push({ value: values[at], ranges: unfold(ranges, values[at].v, this.#settings) });
    });
    if (matches.length === 0) return undefined;
    const tieBreak = matches.reduce((min, match) => Math.min(min, tieBreakOf(match)), Infinity);
    return { record, score: toFuseScore(quality), matches, tieBreak };
  }

  #matchIn(text: string, term: Term): TermMatch | undefined {
    const { minMatchCharLength } = this.#settings;
    const match = term.matchIn(text);
    if (!match || minMatchCharLength <= 1) return match;
    const isLong = ([start, end]: Range): boolean => end - start >= minMatchCharLength;
    const ranges = mergeRanges(
      match.ranges.map((range) => (isLong(range) ? range : widen(range, text, term))),
    ).filter(isLong);
    return ranges.length > 0 ? { ...match, ranges } : undefined;
  }
}
