// Implements `RowIndex` for a field tree, so that kinds of match can search its terms.
import { filterRanges } from '../../arrays.js';
import { Dictionary } from '../../trie/dictionary.js';
import { letterBit } from '../../trie/keys.js';
import { TrieWalk } from '../../trie/packed-trie.js';
import type { Pieces, RowIndex, Spelling } from '../match/lookups.js';
import { type FieldTree, firstWordOf } from '../store/field-tree.js';
import { findCover } from './cover.js';

const indexes = new WeakMap<FieldTree, RowIndex>();

/** Returns the tree's `RowIndex`, which is created on first use. */
export function indexOf(tree: FieldTree): RowIndex {
  const index = indexes.get(tree) ?? {
    followers: tree.followers,
    words: new Dictionary(tree.keys, tree.infixes, firstWordOf(tree.keys)),
    readings: new Dictionary(tree.sounds.trie),
    termsOfReadings(from, to) {
      const ranges: number[] = [];
      for (let id = from; id < to; id++)
        ranges.push(tree.sounds.terms[id], tree.sounds.terms[id] + 1);
      return ranges;
    },
    cover: (length, pieces) => findCover(tree.postings, length, pieces),
    spelling: (word, spelling) =>
      findCover(tree.postings, word.length, piecesOf(tree, word, spelling)),
  };
  indexes.set(tree, index);
  return index;
}

/**
 * Enumerates the ways to split a word into terms. A term only qualifies if it is followed, in some
 * item, by an atom that starts with the word's next letter.
 */
export function piecesOf(
  tree: FieldTree,
  word: readonly number[],
  { mayGoOn, notFirst = 0, notLast = 0, ends }: Spelling,
): Pieces {
  const { keys, followers, places } = tree;
  return (offset, onPiece) => {
    const last = ends?.(tree, offset);
    if (last?.length) onPiece(word.length, last);
    const walk = new TrieWalk(keys);
    for (let at = offset; at < word.length && walk.step(word[at++]); ) {
      const { from, equalEnd, end } = walk.keys;
      const isLast = at === word.length;
      if (isLast && (ends || offset === 0)) break;
      const unwanted = isLast ? notLast : offset === 0 ? notFirst : 0;
      const terms =
        isLast && mayGoOn
          ? [from, end]
          : filterRanges(
              [from, equalEnd],
              (term) =>
                !(places[term] & unwanted) &&
                (isLast || (followers[term] & letterBit(word[at])) !== 0),
            );
      if (terms.length > 0) onPiece(at, terms);
    }
  };
}
