// A word in Latin letters against characters that are read that way: `maotai` or `mt` for 茅台.
import type { Range } from '../../text/scan.js';
import { keysAt, NO_NODE, type PackedTrie, ROOT, step } from '../../trie/packed-trie.js';
import { termsOfAliases } from '../store/aliases.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../store/entries.js';
import type { FieldTree } from '../store/field-tree.js';
import { pairBits } from '../store/sound-pairs.js';
import { findCover } from './cover.js';
import { type Grade, MIXED_READING, READING, READING_INITIALS, STARTED_READING } from './grades.js';

/** A row of atoms that one query word matches. */
export interface Span {
  readonly grade: Grade;
  readonly atoms: number;
}

interface Candidates {
  /** Flat pairs of id ranges. An item has one of these terms. */
  readonly terms: number[];
  /** Its sound pairs share a bit with each of these. */
  readonly pairs: readonly number[];
}

// A state is how many letters are used up, and in its low bits how all atoms so far were typed.
const IN_FULL = 1;
const BY_INITIAL = 2;
const WAY_BITS = 2;

/** An initial is the first letter, or the first two of `zh`, `ch` and `sh`. */
const isInitial = (word: string, from: number, length: number): boolean =>
  length === 1 || (length === 2 && word[from + 1] === 'h');

function gradeOf(ways: number, isWhole: boolean, endsWithInitial: boolean): Grade {
  if (ways & IN_FULL) return isWhole ? READING : STARTED_READING;
  return ways & BY_INITIAL && endsWithInitial ? READING_INITIALS : MIXED_READING;
}

/**
 * The best way to read `word` from the entry at `from` on. Each character is typed in full or by
 * its initial, the last may be unfinished, and Latin words among them are typed as they are.
 */
export function readAt(tree: FieldTree, from: number, to: number, word: string): Span | undefined {
  const { entries, readings } = tree;
  let best: Span | undefined;
  let states = [IN_FULL | BY_INITIAL];
  let hasRead = false;
  for (let at = from, atoms = 1; at < to && states.length > 0; at++) {
    if (tagOfEntry(entries[at]) >= INITIALS) break;
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    const isRead = readings[term].length > 0;
    const next: number[] = [];
    hasRead ||= isRead;
    for (const reading of isRead ? readings[term] : [latinKey(tree.trie, term, word.length)]) {
      for (const state of states) {
        const used = state >> WAY_BITS;
        for (let length = 1; length <= reading.length; length++) {
          if (reading[length - 1] !== word[used + length - 1]) break;
          const isWhole = length === reading.length;
          const isShort = isRead ? isInitial(word, used, length) : isWhole;
          if (used + length < word.length) {
            const ways = (isWhole ? IN_FULL : 0) | (isShort ? BY_INITIAL : 0);
            const reached = ((used + length) << WAY_BITS) | (state & ways);
            if (ways !== 0 && !next.includes(reached)) next.push(reached);
          } else if (hasRead) {
            const grade = gradeOf(state, isWhole, isShort);
            if (!best || grade.quality > best.grade.quality) best = { grade, atoms };
          }
        }
      }
    }
    states = next;
    atoms++;
  }
  return best;
}

/** A key as text, as far as a word of this length can tell it from another. */
function latinKey({ codes, keyStarts }: PackedTrie, term: number, length: number): string {
  const start = keyStarts[term];
  return String.fromCodePoint(
    ...codes.subarray(start, Math.min(keyStarts[term + 1], start + length + 1)),
  );
}

/** Whether a reading can start at this term. It rules out nearly all before any allocation. */
export function mayStartReading(
  { readings, trie }: FieldTree,
  term: number,
  first: number,
): boolean {
  const own = readings[term];
  for (let index = 0; index < own.length; index++) {
    if (own[index].charCodeAt(0) === first) return true;
  }
  return trie.codes[trie.keyStarts[term]] === first;
}

/** What every item has that gives `word` this grade. */
export function findRead(tree: FieldTree, word: string, grade: Grade): Candidates {
  const usable: Range[] = [];
  const terms = findCover(tree.postings, word.length, (offset, onPiece) => {
    forEachPiece(tree, word, offset, grade, (end, own) => {
      if (onPiece(end, own)) usable.push([offset, end]);
    });
  });
  return { terms, pairs: pairsOf(word, usable) };
}

/** Reports each stretch of the word from `offset` on that an atom can take, with those atoms' terms. */
function forEachPiece(
  { trie, sounds }: FieldTree,
  word: string,
  offset: number,
  grade: Grade,
  onPiece: (end: number, terms: number[]) => void,
): void {
  const takesWhole = grade !== READING_INITIALS;
  const takesInitials = grade === READING_INITIALS || grade === MIXED_READING;
  const takesStart = grade === STARTED_READING || grade === MIXED_READING;
  walk(sounds.trie, word, offset, (end, from, equalEnd, keysEnd) => {
    const mayGoOn =
      (takesStart && end === word.length) ||
      (takesInitials && isInitial(word, offset, end - offset));
    if (mayGoOn || takesWhole)
      onPiece(end, termsOfAliases(sounds, from, mayGoOn ? keysEnd : equalEnd));
  });
  walk(trie, word, offset, (end, from, equalEnd, keysEnd) => {
    if (end < word.length) onPiece(end, [from, equalEnd]);
    else if (offset > 0) onPiece(end, [from, takesStart ? keysEnd : equalEnd]);
  });
}

/** Some piece takes each letter. Unless that can be the last piece, it makes a pair with the next. */
function pairsOf(word: string, pieces: readonly Range[]): number[] {
  const byLetter = new Array<number>(word.length).fill(0);
  let lastStart = word.length;
  for (const [start, end] of pieces) {
    if (end === word.length) {
      lastStart = Math.min(lastStart, start);
      continue;
    }
    const bits = pairBits([word.charCodeAt(start)], [word.charCodeAt(end)]);
    for (let letter = start; letter < end; letter++) byLetter[letter] |= bits;
  }
  return [...new Set(byLetter.slice(0, lastStart))];
}

/** Reports the keys that start with each stretch of the word from `offset` on. */
function walk(
  trie: PackedTrie,
  word: string,
  offset: number,
  onKeys: (end: number, from: number, equalEnd: number, keysEnd: number) => void,
): void {
  for (let end = offset + 1, node = ROOT; end <= word.length; end++) {
    node = step(trie, node, end - offset - 1, word.charCodeAt(end - 1));
    if (node === NO_NODE) return;
    const { from, equalEnd, end: keysEnd } = keysAt(trie, node, end - offset);
    onKeys(end, from, equalEnd, keysEnd);
  }
}
