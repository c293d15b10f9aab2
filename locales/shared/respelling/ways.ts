// How much of a term, or of a row of them, a typed word may spell.
import type { Grade } from '../../../src/search/match/grade.js';
import { gramLength } from '../../../src/trie/infix.js';
import { firstCode, type Keys, keyLength } from '../../../src/trie/keys.js';
import type { Automaton, State } from './automaton.js';

export type Extent = 0 | 1 | 2 | 3 | 4;
/** All of a term, its start, or a stretch after its start. */
export const WHOLE = 0;
export const START = 1;
export const INSIDE = 2;
/** Two or more atoms, the last of them whole or in part. */
export const ROW = 3;
export const ROW_START = 4;

/** For a way that takes every spelling within the budget. */
export const ANY_COST = 1000;

/** One way for the word to match, and its grade. */
export interface Way {
  readonly extent: Extent;
  readonly maxCost: number;
  readonly kind: Grade['kind'];
  readonly quality: number;
  readonly weakUpTo: number;
  /** For `INSIDE`: characters that the term must hold, which spares reading all the others. */
  readonly needle?: readonly number[];
}

export const way = (
  extent: Extent,
  maxCost: number,
  kind: Grade['kind'],
  quality: number,
  weakUpTo = 0,
): Way => ({ extent, maxCost, kind, quality, weakUpTo });

export const isRow = ({ extent }: Way): boolean => extent >= ROW;

export const isWhole = ({ extent }: Way): boolean => extent === WHOLE || extent === ROW;

/** Whether the characters that led to a state are a match. */
export const accepts = (way: Way, { whole, started }: State): boolean =>
  (isWhole(way) ? whole : started) <= way.maxCost;

/** A single letter would start countless rows. A syllable of Hangul is enough. */
export const mayStartRow = (keys: Keys, term: number): boolean =>
  keyLength(keys, term) >= gramLength(firstCode(keys, term)) - 1;

/** The first offset after a term's start from which the word spells some of it, or 0. */
export function offsetInside(automaton: Automaton, way: Way, keys: Keys, term: number): number {
  const from = keys.keyStarts[term];
  const to = keys.keyStarts[term + 1];
  for (let at = from + 1; at < to; at++)
    if (accepts(way, automaton.read(automaton.start, keys.codes, at, to))) return at - from;
  return 0;
}
