import { keysAt, letterBit, NO_NODE, type PackedTrie, ROOT, step } from '../../trie/packed-trie.js';
import {
  AFTER_START,
  ATOM,
  BEFORE_END,
  INITIALS,
  tagOfEntry,
  termOfEntry,
} from '../store/entries.js';
import type { FieldTree } from '../store/field-tree.js';
import { findCover, type Pieces } from './cover.js';
import { type Grade, JOINED, RUN_PREFIX, RUN_WORDS } from './grades.js';

/** A row of atoms that spells one query word, as `Bank of America` does `bankofamerica`. */
export interface Join {
  readonly atoms: number;
  /** The index of the entry after the last atom. */
  readonly next: number;
  /** False when the word ends inside the last atom. */
  readonly whole: boolean;
}

/** Whether the word starts with this term. */
export function startsWord(
  { codes, keyStarts }: PackedTrie,
  term: number,
  word: readonly number[],
): boolean {
  const start = keyStarts[term];
  for (let at = start; at < keyStarts[term + 1]; at++)
    if (codes[at] !== word[at - start]) return false;
  return true;
}

/** Spells `word` with two or more atoms from the entry at `from`, before the entry at `to`. */
export function joinAt(
  { entries, trie: { codes, keyStarts } }: FieldTree,
  from: number,
  to: number,
  word: readonly number[],
): Join | undefined {
  let spelt = 0;
  let atoms = 0;
  for (let at = from; at < to && tagOfEntry(entries[at]) < INITIALS; at++) {
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    const end = keyStarts[term + 1];
    let index = keyStarts[term];
    for (; index < end && spelt < word.length; index++) {
      if (codes[index] !== word[spelt++]) return undefined;
    }
    atoms++;
    if (spelt < word.length) continue;
    return atoms > 1 ? { atoms, next: at + 1, whole: index === end } : undefined;
  }
  return undefined;
}

/** Terms, as flat pairs of id ranges, such that every item that joins to `word` with this grade has one. */
export const findJoinCandidates = (
  tree: FieldTree,
  word: readonly number[],
  grade: Grade,
): number[] => findCover(tree.postings, word.length, joinPieces(tree, word, grade));

export function joinPieces(
  { trie, followers, places }: FieldTree,
  word: readonly number[],
  grade: Grade,
): Pieces {
  const lastMayContinue = grade !== JOINED && grade !== RUN_WORDS;
  const notFirst = grade === RUN_WORDS || grade === RUN_PREFIX ? AFTER_START : 0;
  const notLast = grade === RUN_WORDS ? BEFORE_END : 0;
  const termsIn = (from: number, to: number, unwanted: number): number[] => {
    if (unwanted === 0) return [from, to];
    const terms: number[] = [];
    for (let term = from; term < to; term++)
      if (!(places[term] & unwanted)) terms.push(term, term + 1);
    return terms;
  };
  return (offset, onPiece) => {
    for (let end = offset + 1, node = ROOT; end <= word.length; end++) {
      node = step(trie, node, end - offset - 1, word[end - 1]);
      if (node === NO_NODE) break;
      const keys = keysAt(trie, node, end - offset);
      if (end === word.length) {
        const to = lastMayContinue ? keys.end : keys.equalEnd;
        if (offset > 0 && keys.from < to) onPiece(end, termsIn(keys.from, to, notLast));
        break;
      }
      let following = 0;
      for (let term = keys.from; term < keys.equalEnd; term++) following |= followers[term];
      if ((following & letterBit(word[end])) === 0) continue;
      onPiece(end, termsIn(keys.from, keys.equalEnd, offset === 0 ? notFirst : 0));
    }
  };
}
