// Assigns each query word its own position in an item, and measures the result.
import { mapDense } from '../../arrays.js';
import { MAX_RANKED_LENGTH, valueAt } from '../analysis/field-text.js';
import type { Match } from '../match/grade.js';
import { MAX_RANKED_WORDS, type QueryWord } from '../query/query.js';
import { compareLayouts, type Layout } from './rules.js';

/** The match chosen for each query word in one item, with the measures that rank it. */
export interface Placement extends Layout {
  /** Indexed by query word. */
  readonly matches: readonly (Match | undefined)[];
  /** Set when ranking by relevance: the hit's score, and what each word added to the quality. */
  readonly score?: number | undefined;
  readonly added?: readonly number[] | undefined;
}

/** The coverage of one required word. It exceeds all optional words and bonuses together. */
export const WORD_COVERAGE = MAX_RANKED_WORDS;

export const coverageOf = (word: QueryWord): number =>
  word.optional ? 1 : WORD_COVERAGE + word.bonus;

export const wordsIn = (coverage: number): number => Math.floor(coverage / WORD_COVERAGE);

/** Counts the required words whose match passes a test. */
export const countMatched = ({ matches }: Placement, passes: (match: Match) => boolean): number =>
  matches.filter((match, at) => match && !match.word.all[at].typed.optional && passes(match))
    .length;

const MAX_GAP = 7;
/** The disorder of two words that match in different values. */
const APART = 2 * MAX_GAP + 2;
/** Limits the work in a long value in which even the rarest word occurs many times. */
const MAX_TRIES = 16;
/** A split is compared with all other matches in every attempt, so it uses up this many tries. */
const TRIES_PER_SPLIT = 256;

/** Computes the ranking measures of the chosen matches. Returns undefined if there are none. */
export function measure(
  words: readonly QueryWord[],
  matches: readonly (Match | undefined)[],
  item: number,
): Placement | undefined {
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
  if (!anchor) return undefined;
  const value = valueAt(anchor.text, item, anchor.value);
  const length = Math.min(value.length, MAX_RANKED_LENGTH);
  return { matches, coverage, quality, disorder, start: anchor.start, length };
}

/**
 * Assigns each word its own position in the item. The word with the fewest matches goes first and
 * tries each of its best positions. The other words take their best free position nearest to it. If
 * a word is left without a position, a second round starts with that word.
 */
export function place(
  words: readonly QueryWord[],
  found: readonly (readonly Match[])[],
  item: number,
): Placement | undefined {
  const obvious = obviousMatches(found);
  if (obvious) return measure(words, obvious, item);

  const choices = mapDense(found, (matches) => bestMatches(matches.filter(({ split }) => !split)));
  const turns = [...choices.keys()].filter((word) => choices[word].length > 0);
  turns.sort(
    (a, b) =>
      coverageOf(words[b]) - coverageOf(words[a]) ||
      found[a].length - found[b].length ||
      choices[a].length - choices[b].length ||
      choices[b][0].level - choices[a][0].level,
  );
  let best: Placement | undefined;
  const takeTurns = (order: readonly number[]): void => {
    for (const opening of order.length > 0 ? choices[order[0]].slice(0, MAX_TRIES) : [undefined]) {
      const matches = new Array<Match | undefined>(words.length).fill(undefined);
      for (const word of order) {
        matches[word] = word === order[0] ? opening : nearestFree(found[word], matches, word);
      }
      const placement = withSplits(words, found, matches, item);
      if (!best || (placement && compareLayouts(placement, best) < 0)) best = placement;
    }
  };
  takeTurns(turns);
  const left = turns.find((word) => !best?.matches[word]);
  if (left !== undefined && turns.some((word) => word !== left && found[word].length > 1))
    takeTurns([left, ...turns.filter((word) => word !== left)]);
  return best;
}

/** Returns each word's best match, or undefined if a tie, an overlap or a split needs a choice. */
function obviousMatches(found: readonly (readonly Match[])[]): (Match | undefined)[] | undefined {
  const chosen = new Array<Match | undefined>(found.length);
  for (let word = 0; word < found.length; word++) {
    let best: Match | undefined;
    for (const match of found[word]) {
      if (match.split || match.level === best?.level) return undefined;
      if (!best || match.level > best.level) best = match;
    }
    if (best && isTaken(best, chosen)) return undefined;
    chosen[word] = best;
  }
  return chosen;
}

export function bestMatches(matches: readonly Match[]): readonly Match[] {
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
    if (match.split || (best && match.level < best.level)) continue;
    const gaps = (before ? gap(before, match) : 0) + (after ? gap(match, after) : 0);
    // Prefer the narrower match: a prefix of `PayPal` takes `Pay` and leaves `Pal` free.
    const cost = (match.end - match.start) * (2 * APART + 1) + gaps;
    if (best && match.level === best.level && cost >= least) continue;
    if (isTaken(match, placed)) continue;
    best = match;
    least = cost;
  }
  return best;
}

/** Replaces the separate matches of adjacent words with a split match, where that ranks higher. */
function withSplits(
  words: readonly QueryWord[],
  found: readonly (readonly Match[])[],
  placed: readonly (Match | undefined)[],
  item: number,
): Placement | undefined {
  let best = measure(words, placed, item);
  for (let word = 0; word < words.length; word++) {
    let left = words[word].tries / TRIES_PER_SPLIT;
    for (const match of found[word]) {
      if (match.split?.first !== word || left-- <= 0) continue;
      const { end } = match.split;
      // Remove the matches at its position, and all of an earlier split that shares a word with it.
      const before = best?.matches ?? placed;
      const replaced = before.slice(word, end);
      const matches = mapDense(before, (other) =>
        replaced.includes(other) || isTaken(match, [other]) ? undefined : other,
      );
      const trial = measure(words, matches.fill(match, word, end), item);
      if (trial && (!best || compareLayouts(trial, best) < 0)) best = trial;
    }
  }
  return best;
}

export const inOneValue = (a: Match, b: Match): boolean => a.text === b.text && a.value === b.value;

/** Returns whether the match overlaps another match that is already placed. */
export function isTaken(match: Match, placed: readonly (Match | undefined)[]): boolean {
  for (const other of placed) {
    if (!other || other === match || !inOneValue(other, match)) continue;
    if (other.start < match.end && match.start < other.end) return true;
  }
  return false;
}

/** Returns the disorder of two matches: 2 for each atom between them, plus 1 if reversed. */
function gap(first: Match, second: Match): number {
  if (!inOneValue(first, second)) return APART;
  return second.start >= first.end
    ? 2 * Math.min(second.start - first.end, MAX_GAP)
    : 2 * Math.min(first.start - second.end, MAX_GAP) + 1;
}
