import {
  APOSTROPHE,
  classAt,
  clusterEnd,
  DIGIT,
  LOWER,
  SIGN,
  skipUpTo,
  UPPER,
} from './characters.js';
import type { Locale } from './locale.js';
import type { Range, RunKind } from './scan.js';
import { EMOJI_RUN, UNSPACED_RUN } from './scan.js';

/** The tokens of a run, as ranges within it: `get|User|Name`, but `Node.js` whole. */
export function cutTokens(run: string, kind: RunKind, locale: Locale): Range[] {
  if (kind === UNSPACED_RUN) return cutWords(run, locale);
  return kind === EMOJI_RUN ? [[0, run.length]] : cutSpaced(run, false);
}

/**
 * Returns the atoms of a run, the smallest parts that a search can find as words. These are its
 * tokens split at inner punctuation (`Node|js`), or single characters in a script without spaces.
 */
export function cutAtoms(run: string, kind: RunKind): Range[] {
  if (kind === UNSPACED_RUN) return cutClusters(run);
  return kind === EMOJI_RUN ? [[0, run.length]] : cutSpaced(run, true);
}

export function cutClusters(text: string): Range[] {
  const clusters: Range[] = [];
  for (let start = 0; start < text.length; ) {
    const end = clusterEnd(text, start);
    clusters.push([start, end]);
    start = end;
  }
  return clusters;
}

/** Splits a run without spaces into words. No text is lost, even if the segmenter is faulty. */
export function cutWords(run: string, locale: Locale): Range[] {
  const ranges: Range[] = [];
  let start = 0;
  let cut = 0;
  for (const word of locale.segment(run)) {
    cut = Math.min(cut + word.length, run.length);
    let end = start;
    while (end < cut) end = clusterEnd(run, end);
    if (end > start) ranges.push([start, end]);
    start = end;
  }
  if (start < run.length) ranges.push([start, run.length]);
  return ranges;
}

// `'s`, `'t` and `'ll` are not separate words, unlike the ends of `O'Brien` and `l'eau`.
const MAX_CLITIC_LENGTH = 2;

/** A repeated separator marks a date, a version or a phone number, and not a decimal. */
const GROUPS = /^[^.,]*([.,])\d+(\1\d+)+(?![\d.,])/;

/** A fast path for most words, which are one letter followed by lower-case letters. */
export const isOneAtom = (text: string, start: number, end: number): boolean =>
  classAt(text, start) <= UPPER && skipUpTo(text, start + 1, LOWER) === end;

function cutSpaced(word: string, atPunctuation: boolean): Range[] {
  if (isOneAtom(word, 0, word.length)) return [[0, word.length]];
  const parts: Range[] = [];
  let start = 0;
  let previous = 0;
  let capitals = 0;
  const isInGroups = atPunctuation && GROUPS.test(word);
  for (let index = 0; index < word.length; index = clusterEnd(word, index)) {
    const current = classAt(word, index);
    if (current <= DIGIT) {
      if (previous !== 0 && startsPart(word, index, previous, capitals)) {
        parts.push([start, index]);
        start = index;
      }
      previous = current;
    } else if (current === SIGN) {
      previous = SIGN;
    } else {
      const isClitic = current === APOSTROPHE && word.length - index - 1 <= MAX_CLITIC_LENGTH;
      const isDecimalPoint = previous === DIGIT && current !== APOSTROPHE && !isInGroups;
      if (atPunctuation && !isClitic && !isDecimalPoint) {
        parts.push([start, index]);
        start = index + 1;
      }
      previous = 0;
    }
    capitals = current === UPPER ? capitals + 1 : 0;
  }
  parts.push([start, word.length]);
  return parts;
}

function startsPart(word: string, index: number, previous: number, capitals: number): boolean {
  const current = classAt(word, index);
  if (previous === SIGN || (current === DIGIT) !== (previous === DIGIT)) return true;
  if (current !== UPPER) return false;
  if (previous === LOWER) return true;
  // Split after two capitals if two lower-case letters follow: `HTML|Parser`, but
  // not `IJssel` or `ETFs`.
  const next = clusterEnd(word, index);
  return (
    capitals >= 2 &&
    classAt(word, next) === LOWER &&
    classAt(word, clusterEnd(word, next)) === LOWER
  );
}
