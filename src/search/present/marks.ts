import { clusterEnd, codePoints } from '../../text/characters.js';
import { cutAtoms } from '../../text/cut.js';
import type { Locale } from '../../text/locale.js';
import { type Range, scanRuns } from '../../text/scan.js';
import { STARTED_TWO_TYPOS, STARTED_TYPO } from '../match/grades.js';
import type { Match } from '../match/probe.js';
import { compareKey } from '../match/typos.js';
import { chooseInitials, initialOf, letterOf, MAX_INITIALS } from '../store/initials.js';
import { termOf } from '../terms.js';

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
  const { grade, probe, start, end } = match;
  const { codes: typed } = match.split ?? probe.pattern;
  const { locale } = probe.tree.field;
  if (grade.kind === 'initials') return markInitials(typed, text, atoms, locale);
  const whole: Range = [atoms[start][0], atoms[end - 1][1]];
  const isStarted = [STARTED_TYPO, STARTED_TWO_TYPOS].includes(grade);
  if (['exact', 'word', 'form', 'typo'].includes(grade.kind) && !isStarted) return [whole];

  if (grade.kind === 'joined' || (grade.kind === 'infix' && probe.pattern.word.kind !== 'spaced')) {
    let left = typed.length;
    return atoms.slice(start, end).flatMap((atom) => {
      const key = new KeyMap(text, atom, locale);
      const length = Math.min(left, key.codes.length);
      left -= length;
      return key.mark(0, length);
    });
  }

  const key = new KeyMap(text, whole, locale);
  if (isStarted)
    return key.mark(0, compareKey(probe.pattern, key.codes, 0, key.codes.length).startLength);
  if (grade.kind === 'abbreviation') {
    let at = -1;
    return typed.flatMap((code) => {
      at = key.codes.indexOf(code, at + 1);
      return key.mark(at, at + 1);
    });
  }
  const from = grade.kind === 'infix' ? key.codes.findIndex((_, at) => key.has(typed, at)) : 0;
  return key.mark(from, from + typed.length);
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

/** A word's key, and the way back from its characters to the caller's text. */
class KeyMap {
  readonly codes: readonly number[];
  readonly #text: string;
  readonly #word: Range;
  readonly #locale: Locale;

  constructor(text: string, word: Range, locale: Locale) {
    this.codes = codePoints(termOf(text.slice(...word), locale).key);
    this.#text = text;
    this.#word = word;
    this.#locale = locale;
  }

  has(codes: readonly number[], at: number): boolean {
    return codes.every((code, index) => this.codes[at + index] === code);
  }

  /** The text behind the key's characters `from..to`. Half of an `ß` takes all of it. */
  mark(from: number, to: number): Range[] {
    const text = this.#text;
    const [wordStart, wordEnd] = this.#word;
    let start = wordStart;
    let end = wordStart;
    for (let at = 0; at < to && end < wordEnd; ) {
      if (at <= from) start = end;
      const next = clusterEnd(text, end);
      at += this.#widthOf(end, next, at);
      end = next;
    }
    return from < to ? [[start, to >= this.codes.length ? wordEnd : end]] : [];
  }

  /** How many of the key's characters, from `at` on, come from one cluster of the text. */
  #widthOf(start: number, end: number, at: number): number {
    const text = this.#text;
    if (end === start + 1 && (text.charCodeAt(start) | 0x20) === this.codes[at]) return 1;
    const folded = codePoints(termOf(text.slice(start, end), this.#locale).key);
    // Where folding depends on the neighbours, one for one is the best guess.
    return this.has(folded, at) ? folded.length : 1;
  }
}
