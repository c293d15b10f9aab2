import type { Match } from '../match/probe.js';
import { MAX_RANKED_WORDS, type QueryWord } from '../query.js';

/** Which match each query word takes in one item, and what that is worth under rules 1 to 4. */
export interface Placement {
  /** By query word. */
  readonly matches: readonly (Match | undefined)[];
  /** Rule 1: the sum of `coverageOf` the matched words. */
  readonly coverage: number;
  /** Rules 2 and 3: the sum of their levels. */
  readonly quality: number;
  /** Rule 4: 0 when the words are adjacent and in order. */
  readonly disorder: number;
  /** The match of the first word that has one. */
  readonly anchor: Match;
}

/** What a word that is not optional adds to the coverage: more than all optional ones together. */
export const WORD_COVERAGE = MAX_RANKED_WORDS;

export const coverageOf = (word: QueryWord): number => (word.optional ? 1 : WORD_COVERAGE);

const MAX_GAP = 7;
const APART = 2 * MAX_GAP + 2;
/** Bounds the work in a long value where even the rarest word occurs again and again. */
const MAX_TRIES = 16;

export function comparePlacements(a: Placement, b: Placement): number {
  return (
    b.coverage - a.coverage ||
    b.quality - a.quality ||
    a.disorder - b.disorder ||
    a.anchor.start - b.anchor.start
  );
}

/** Measures matches, of which there must be at least one. */
export function measure(
  words: readonly QueryWord[],
  matches: readonly (Match | undefined)[],
): Placement {
  let coverage = 0;
  let quality = 0;
  let disorder = 0;
  let anchor: Match | undefined;
  let previous: Match | undefined;
  for (let index = 0; index < matches.length; index++) {
    const match = matches[index];
    if (!match) continue;
    coverage += coverageOf(words[index]);
    quality += match.level;
    if (previous && previous !== match) disorder += gap(previous, match);
    anchor ??= match;
    previous = match;
  }
  return { matches, coverage, quality, disorder, anchor: anchor as Match };
}

/**
 * Gives each word a place of its own in the item. The word with the least choice goes first, in
 * each of its best places in turn, and the others take their best free place nearest to it.
 */
export function place(
  words: readonly QueryWord[],
  found: readonly (readonly Match[])[],
  splits: readonly Match[],
  compare: (a: Placement, b: Placement) => number,
): Placement {
  const choices = found.map(bestMatches);
  const turns: number[] = [];
  for (let index = 0; index < words.length; index++) {
    const mine = choices[index];
    if (mine.length === 0) continue;
    // An insertion sort: there are few words, and this runs for every candidate.
    let turn = turns.length;
    for (; turn > 0; turn--) {
      const other = choices[turns[turn - 1]];
      const order =
        coverageOf(words[turns[turn - 1]]) - coverageOf(words[index]) ||
        mine.length - other.length ||
        other[0].level - mine[0].level;
      if (order >= 0) break;
      turns[turn] = turns[turn - 1];
    }
    turns[turn] = index;
  }

  let best: Placement | undefined;
  const tries = turns.length > 0 ? Math.min(choices[turns[0]].length, MAX_TRIES) : 1;
  for (let attempt = 0; attempt < tries; attempt++) {
    const matches: (Match | undefined)[] = words.map(() => undefined);
    if (turns.length > 0) matches[turns[0]] = choices[turns[0]][attempt];
    for (let turn = 1; turn < turns.length; turn++) {
      matches[turns[turn]] = nearestFree(found[turns[turn]], matches, turns[turn]);
    }
    const placement = withSplits(words, measure(words, matches), splits);
    if (!best || compare(placement, best) < 0) best = placement;
  }
  return best as Placement;
}

export function bestMatches(matches: readonly Match[]): readonly Match[] {
  if (matches.length <= 1) return matches;
  const level = matches.reduce((most, match) => Math.max(most, match.level), 0);
  return matches.filter((match) => match.level === level);
}

function nearestFree(
  candidates: readonly Match[],
  placed: readonly (Match | undefined)[],
  index: number,
): Match | undefined {
  let before: Match | undefined;
  let after: Match | undefined;
  for (let other = index - 1; other >= 0; other--) before ??= placed[other];
  for (let other = index + 1; other < placed.length; other++) after ??= placed[other];

  let best: Match | undefined;
  let least = 0;
  for (const match of candidates) {
    if (best && match.level < best.level) continue;
    const distance = (before ? gap(before, match) : 0) + (after ? gap(match, after) : 0);
    if (best && match.level === best.level && distance >= least) continue;
    if (isTaken(match, placed)) continue;
    best = match;
    least = distance;
  }
  return best;
}

/** Lets each split replace its words' own matches, where that is better. */
function withSplits(
  words: readonly QueryWord[],
  placement: Placement,
  splits: readonly Match[],
): Placement {
  let best = placement;
  for (const split of splits) {
    const first = split.probe.index;
    const end = first + split.words;
    // An earlier split that shares a word with this one has to go as a whole.
    const replaced = best.matches.slice(first, end);
    const matches = best.matches.map((match) => (replaced.includes(match) ? undefined : match));
    if (isTaken(split, matches)) continue;
    const trial = measure(words, matches.fill(split, first, end));
    if (comparePlacements(trial, best) < 0) best = trial;
  }
  return best;
}

const inOneValue = (a: Match, b: Match): boolean =>
  a.probe.tree === b.probe.tree && a.value === b.value;

export function isTaken(match: Match, placed: readonly (Match | undefined)[]): boolean {
  for (const other of placed) {
    if (other && other.start < match.end && match.start < other.end && inOneValue(other, match)) {
      return true;
    }
  }
  return false;
}

/** Grows with the words in between; the wrong order costs half a word more. */
function gap(first: Match, second: Match): number {
  if (!inOneValue(first, second)) return APART;
  return second.start >= first.end
    ? 2 * Math.min(second.start - first.end, MAX_GAP)
    : 2 * Math.min(first.start - second.end, MAX_GAP) + 1;
}
