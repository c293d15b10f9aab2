import { mapDense } from '../../arrays.js';
import { clusterEnd, codePoints, DIGIT, skipUpTo } from '../../text/characters.js';
import { cutAtoms } from '../../text/cut.js';
import type { Locale } from '../../text/locale.js';
import { type Range, scanRuns } from '../../text/scan.js';
import { indexInKey } from '../../trie/infix.js';
import {
  FORM,
  IN_RUN,
  JOINED,
  RUN_PREFIX,
  RUN_WORDS,
  STARTED_JOINED,
  TWO_TYPOS,
  TYPO,
} from '../match/grades.js';
import type { Match } from '../match/match.js';
import { compareKey } from '../match/typos.js';
import { chooseInitials, initialOf, letterOf, MAX_INITIALS } from '../store/initials.js';
import { termOf } from '../terms.js';

const JOINS = [JOINED, STARTED_JOINED, RUN_WORDS, RUN_PREFIX, IN_RUN];

/** Where each atom of a value stands in it, by position. */
export function atomsOf(text: string): Range[] {
  const atoms: Range[] = [];
  scanRuns(text, (offset, runEnd, kind) => {
    for (const [start, end] of cutAtoms(text.slice(offset, runEnd), kind)) {
      atoms.push([offset + start, offset + end]);
    }
  });
  return atoms;
}

/** The characters of the value that a match covers. */
export function markMatch(match: Match, text: string, atoms: readonly Range[]): Range[] {
  const { grade, probe, term, start, end } = match;
  const { codes: typed } = match.split ?? probe.pattern;
  const { trie, field } = probe.tree;
  // Only a tampered snapshot has a tree that disagrees with its text.
  if (end > atoms.length) return [];
  if (grade.kind === 'initials') return markInitials(typed, text, atoms, field.locale);

  if (grade.kind === 'reading' || grade.kind === 'homophone') return atoms.slice(start, end);

  if (JOINS.includes(grade)) {
    let left = typed.length;
    return mapDense(atoms.slice(start, end), (atom) => {
      const key = codePoints(termOf(text.slice(...atom), field.locale).key);
      left -= key.length;
      return markerFor(text, atom, key, field.locale)(0, key.length + Math.min(left, 0));
    });
  }

  const word: Range = [atoms[start][0], atoms[end - 1][1]];
  const isWhole = grade.quality >= FORM.quality || grade === TYPO || grade === TWO_TYPOS;
  // Only inner punctuation can set off a start that the key lacks, as in `l'homme`.
  if (isWhole && (end - start === 1 || atoms[start][1] === atoms[start + 1][0])) return [word];
  const key = trie.codes.subarray(trie.keyStarts[term], trie.keyStarts[term + 1]);
  const mark = markerFor(text, word, key, field.locale);
  if (isWhole) return [mark(0, key.length)];
  if (grade.kind === 'typo')
    return [mark(0, compareKey(probe.pattern, key, 0, key.length).startLength)];
  if (grade.kind === 'abbreviation') {
    let at = -1;
    return mapDense(typed, (code) => {
      at = key.indexOf(code, at + 1);
      return mark(at, at + 1);
    });
  }
  const from = grade.kind === 'infix' ? indexInKey(trie, term, typed) : 0;
  return [mark(from, from + typed.length)];
}

function markInitials(
  typed: readonly number[],
  text: string,
  atoms: readonly Range[],
  locale: Locale,
): Range[] {
  const initials = atoms.slice(0, MAX_INITIALS).map((atom) => {
    const word = text.slice(...atom);
    return initialOf(word, termOf(word, locale).key, locale);
  });
  for (const way of chooseInitials(initials, initials.length)) {
    const used = [...initials.keys()].filter((at) => (way >> at) & 1).slice(0, typed.length);
    if (!typed.every((code, index) => letterOf(initials[used[index]]) === code)) continue;
    return used.map((at) => [atoms[at][0], clusterEnd(text, atoms[at][0])]);
  }
  return [];
}

/** The way back from characters of a word's key to the text. Half of an `ß` takes all of it. */
function markerFor(
  text: string,
  [wordStart, wordEnd]: Range,
  key: ArrayLike<number>,
  locale: Locale,
): (from: number, to: number) => Range {
  const { length } = key;
  if (
    length === wordEnd - wordStart &&
    skipUpTo(text.slice(wordStart, wordEnd), 0, DIGIT) === length
  ) {
    return (from, to) => [wordStart + from, wordStart + to];
  }
  return (from, to) => {
    let start = wordStart;
    let end = wordStart;
    for (let at = 0; at < to && end < wordEnd; ) {
      if (at <= from) start = end;
      const cluster = text.slice(end, clusterEnd(text, end));
      const folded = codePoints(termOf(cluster, locale).key);
      // Where the key depends on the neighbours too, as for the dot of 1.5, go one for one.
      const fits =
        cluster === '.'
          ? key[at] !== 0x2e
          : folded.every((code, index) => key[at + index] === code);
      // What fits nowhere in a key that is shorter than its text was folded away: the e of `ue`.
      const isSpare = cluster !== '.' && wordEnd - end > length - at;
      at += fits ? folded.length : isSpare ? 0 : 1;
      end += cluster.length;
    }
    return [start, to < length ? end : wordEnd];
  };
}
