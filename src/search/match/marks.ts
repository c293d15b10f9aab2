// Functions that compute the highlight ranges of a match, shared by several kinds of match.

import { clusterEnd, codePoints, DIGIT, skipUpTo } from '../../text/characters.js';
import { cutAtoms } from '../../text/cut.js';
import type { Locale } from '../../text/locale.js';
import { type Range, scanRuns } from '../../text/scan.js';
import { codesOfKey, keyLength } from '../../trie/keys.js';
import { termOf } from '../analysis/terms.js';
import type { Mark, Match } from './grade.js';

/** Converts a half-open range in a key to the corresponding range in the original value. */
export type Marker = (from: number, to: number) => Range;

/** Returns the ranges of a value's first `count` atoms. It may return a few more. */
export function atomsOf(text: string, count = Infinity): Range[] {
  const atoms: Range[] = [];
  scanRuns(
    text,
    (offset, runEnd, kind) => {
      for (const [start, end] of cutAtoms(text.slice(offset, runEnd), kind)) {
        atoms.push([offset + start, offset + end]);
      }
      return atoms.length >= count;
    },
    true,
  );
  return atoms;
}

/** Returns a match's ranges. Only a tampered snapshot can put a match past the end of its text. */
export const markMatch: Mark = (match, value, atoms) =>
  match.end > atoms.length ? [] : match.grade.mark(match, value, atoms);

/** Creates a `Mark` from a function that chooses characters in the matched term's key. */
export const markInKey =
  (choose: (mark: Marker, match: Match) => Range[]): Mark =>
  (match, value, atoms) => {
    const { text, term, start, end } = match;
    const word: Range = [atoms[start][0], atoms[end - 1][1]];
    return choose(markerFor(value, word, codesOfKey(text.keys, term), text.field.locale), match);
  };

const markKey = markInKey((mark, { text, term }) => [mark(0, keyLength(text.keys, term))]);

export const markWord: Mark = (match, value, atoms) => {
  const { start, end } = match;
  // A key can only lack the start of its word if the word has inner punctuation, as in `l'homme`.
  const isPlain = end - start === 1 || atoms[start][1] === atoms[start + 1][0];
  return isPlain ? [[atoms[start][0], atoms[end - 1][1]]] : markKey(match, value, atoms);
};

/** Highlights as many characters from the start as the user typed. */
export const markStart: Mark = markInKey((mark, { split, word }) => [
  mark(0, (split ?? word).codes.length),
]);

export const markAtoms: Mark = ({ start, end }, _, atoms) => atoms.slice(start, end);

/** Returns the key of one atom of a value, and a `Marker` that maps the key back to the value. */
export function atomMarker(value: string, atom: Range, locale: Locale): [key: number[], Marker] {
  const key = codePoints(termOf(value.slice(...atom), locale).key);
  return [key, markerFor(value, atom, key, locale)];
}

/** Maps ranges in a word's key back to the text. Half of the `ss` for `ß` highlights all of `ß`. */
function markerFor(
  text: string,
  [wordStart, wordEnd]: Range,
  key: ArrayLike<number>,
  locale: Locale,
): Marker {
  const { length } = key;
  // Plain letters and digits correspond one to one with the key's characters.
  const isPlain =
    length === wordEnd - wordStart && skipUpTo(text.slice(wordStart, wordEnd), 0, DIGIT) >= length;
  return (from, to) => {
    if (isPlain) return [wordStart + from, wordStart + to];
    let start = wordStart;
    let end = wordStart;
    for (let at = 0; at < to && end < wordEnd; ) {
      if (at <= from) start = end;
      const cluster = text.slice(end, clusterEnd(text, end));
      const folded = codePoints(termOf(cluster, locale).key);
      // If folding depends on the neighbours, as for the dot in 1.5, advance by one character.
      const isPoint = cluster === '.' || cluster === ',';
      const fits = isPoint
        ? key[at] !== 0x2e
        : folded.every((code, index) => key[at + index] === code);
      // If a character does not fit and the key is shorter, folding removed it, like the e of `ue`.
      const isSpare = !isPoint && wordEnd - end > length - at;
      at += fits ? folded.length : isSpare ? 0 : 1;
      end += cluster.length;
    }
    return [start, to < length ? end : wordEnd];
  };
}
