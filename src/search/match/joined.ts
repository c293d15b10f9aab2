import { keysAt, letterBit, NO_NODE, ROOT, step } from '../../trie/packed-trie.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../store/entries.js';
import type { FieldTree } from '../store/field-tree.js';

/** A row of atoms that spells one query word, as `Bank of America` does `bankofamerica`. */
interface Join {
  readonly atoms: number;
  /** The index of the entry after the last atom. */
  readonly next: number;
  /** False when the word ends inside the last atom. */
  readonly whole: boolean;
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

/**
 * Terms, as flat pairs of id ranges, such that every item that joins to `word` has one of them.
 * Of each way to cut the word into terms, it takes the piece with the fewest postings.
 */
export function findJoinCandidates(
  { trie, postings, followers }: FieldTree,
  word: readonly number[],
  lastMayContinue: boolean,
): number[] {
  const known: (number[] | undefined)[] = [];
  const cover = (offset: number): number[] => {
    let ranges: number[] = [];
    let node = ROOT;
    for (let end = offset + 1; end <= word.length; end++) {
      node = step(trie, node, end - offset - 1, word[end - 1]);
      if (node === NO_NODE) break;
      const keys = keysAt(trie, node, end - offset);
      if (end === word.length) {
        const to = lastMayContinue ? keys.end : keys.equalEnd;
        if (offset > 0 && keys.from < to) ranges.push(keys.from, to);
        break;
      }
      let following = 0;
      for (let term = keys.from; term < keys.equalEnd; term++) following |= followers[term];
      if ((following & letterBit(word[end])) === 0) continue;
      const rest = known[end] ?? cover(end);
      const piece = [keys.from, keys.equalEnd];
      ranges = ranges.concat(postings.count(rest) < postings.count(piece) ? rest : piece);
    }
    known[offset] = ranges;
    return ranges;
  };
  return cover(0);
}
