// A word with a wrong character of the right sound, as an input method makes: 公式 for 公示.
import { codePoints } from '../../text/characters.js';
import { findKeys } from '../../trie/packed-trie.js';
import { ownersOf } from '../store/aliases.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../store/entries.js';
import type { FieldTree } from '../store/field-tree.js';
import { findCover } from './cover.js';
import { HOMOPHONE, HOMOPHONES } from './grades.js';
import type { Pattern } from './pattern.js';
import type { Span } from './readings.js';

/** Matches the word from the entry at `from` on, if some and at most half of its characters are wrong. */
export function soundAlikeAt(
  { entries, readings, trie }: FieldTree,
  from: number,
  to: number,
  { codes, sounds }: Pattern,
): Span | undefined {
  let atoms = 0;
  let wrong = 0;
  for (let at = from; at < to && atoms < codes.length; at++) {
    if (tagOfEntry(entries[at]) >= INITIALS) break;
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    if (trie.codes[trie.keyStarts[term]] !== codes[atoms]) {
      if (!sharesAny(readings[term], sounds[atoms]) || ++wrong * 2 > codes.length) return undefined;
    }
    atoms++;
  }
  if (atoms < codes.length || wrong === 0) return undefined;
  return { grade: wrong === 1 ? HOMOPHONE : HOMOPHONES, atoms };
}

function sharesAny(some: readonly string[], others: readonly string[]): boolean {
  for (let index = 0; index < some.length; index++) if (others.includes(some[index])) return true;
  return false;
}

/** The terms with the rarest of the word's sounds, as flat pairs of id ranges. */
export function findSoundAlikes(tree: FieldTree, { codes, sounds }: Pattern): number[] {
  return findCover(tree.postings, codes.length, (offset, onPiece) => {
    const { from, end } = findKeys(tree.trie, [codes[offset]]);
    const terms = [from, end];
    for (const sound of sounds[offset]) {
      for (const term of ownersOf(tree.sounds, codePoints(sound))) terms.push(term, term + 1);
    }
    onPiece(offset + 1, terms);
  });
}
