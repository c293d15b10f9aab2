// The marks that several kinds of match share.

import { clusterEnd, codePoints, DIGIT, skipUpTo } from '../../text/characters.js';
import { cutAtoms } from '../../text/cut.js';
import type { Locale } from '../../text/locale.js';
import { type Range, scanRuns } from '../../text/scan.js';
import { codesOfKey, keyLength } from '../../trie/keys.js';
import { termOf } from '../analysis/terms.js';
import type { Mark, Match } from './grade.js';

/** Turns a half-open range of a key's characters into one of the value. */
export type Marker = (from: number, to: number) => Range;

/** Where the first `count` atoms of a value stand in it, and perhaps some more. */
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

/** Only a tampered snapshot has a match past the end of its text. */
export const markMatch: Mark = (match, value, atoms) =>
  match.end > atoms.length ? [] : match.grade.mark(match, value, atoms);

/** A mark of some characters of the matched term's key. */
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
  // Only inner punctuation can set off a start that the key lacks, as in `l'homme`.
  const isPlain = end - start === 1 || atoms[start][1] === atoms[start + 1][0];
  return isPlain ? [[atoms[start][0], atoms[end - 1][1]]] : markKey(match, value, atoms);
};

/** As many characters from the start as were typed. */
export const markStart: Mark = markInKey((mark, { split, word }) => [
  mark(0, (split ?? word).codes.length),
]);

export const markAtoms: Mark = ({ start, end }, _, atoms) => atoms.slice(start, end);

/** The key of one atom of a value, and the way back from it. */
export function atomMarker(value: string, atom: Range, locale: Locale): [key: number[], Marker] {
  const key = codePoints(termOf(value.slice(...atom), locale).key);
  return [key, markerFor(value, atom, key, locale)];
}

/** The way back from characters of a word's key to the text. Half of an `ß` takes all of it. */
function markerFor(
  text: string,
  [wordStart, wordEnd]: Range,
  key: ArrayLike<number>,
  locale: Locale,
): Marker {
  const { length } = key;
  // The key has plain letters and digits one for one.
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
      // Where the key depends on the neighbours too, as for the dot of 1.5, go one for one.
      const isPoint = cluster === '.' || cluster === ',';
      const fits = isPoint
        ? key[at] !== 0x2e
        : folded.every((code, index) => key[at + index] === code);
      // What fits nowhere in a key that is shorter than its text was folded away: the e of `ue`.
      const isSpare = !isPoint && wordEnd - end > length - at;
      at += fits ? folded.length : isSpare ? 0 : 1;
      end += cluster.length;
    }
    return [start, to < length ? end : wordEnd];
  };
}
