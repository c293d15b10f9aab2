import { filterRanges } from '../../arrays.js';
import { Dictionary } from '../../trie/dictionary.js';
import { letterBit } from '../../trie/keys.js';
import type { Candidates, Pieces, RowIndex, Spelling } from '../match/lookups.js';
import { type FieldTree, firstWordOf } from '../store/field-tree.js';
import { findCover, screenCover } from './cover.js';

// A screen costs as much as reading this many items, and one more for every so many that there are.
const MIN_SCREENED = 16;
const ITEMS_PER_READ = 8192;

/** Answers the searches that kinds of match ask of one tree. */
export class TreeIndex implements RowIndex {
  readonly words: Dictionary;
  readonly followers: Int32Array;
  readonly readings: Dictionary;
  readonly #tree: FieldTree;

  constructor(tree: FieldTree) {
    this.#tree = tree;
    this.followers = tree.followers;
    this.words = new Dictionary(tree.keys, tree.infixes, firstWordOf(tree.keys));
    this.readings = new Dictionary(tree.sounds.trie);
  }

  termsOfReadings(from: number, to: number): number[] {
    const { terms } = this.#tree.sounds;
    const ranges: number[] = [];
    for (let id = from; id < to; id++) ranges.push(terms[id], terms[id] + 1);
    return ranges;
  }

  cover(length: number, pieces: Pieces): number[] {
    return findCover(this.#tree.postings, length, pieces);
  }

  spelling(word: readonly number[], spelling: Spelling): Candidates {
    const tree = this.#tree;
    const pieces = this.piecesOf(word, spelling);
    const terms = this.cover(word.length, pieces);
    const areFew = tree.postings.count(terms) <= MIN_SCREENED + tree.ranked.length / ITEMS_PER_READ;
    return areFew ? { terms } : { terms, among: screenCover(tree, word.length, pieces) };
  }

  /** The ways to cut a word into terms, each of which is somewhere followed by the next letter. */
  piecesOf(word: readonly number[], spelling: Spelling): Pieces {
    const { mayGoOn, notFirst = 0, notLast = 0, ends } = spelling;
    const { followers, places } = this.#tree;
    const termsIn = (from: number, to: number, unwanted: number): number[] =>
      unwanted === 0 ? [from, to] : filterRanges([from, to], (term) => !(places[term] & unwanted));
    return (offset, onPiece) => {
      const last = ends?.(this.#tree, offset);
      if (last?.length) onPiece(word.length, last);
      const walk = this.words.walk();
      for (let end = offset + 1; end <= word.length && walk.step(word[end - 1]); end++) {
        const { keys } = walk;
        if (end === word.length) {
          const to = mayGoOn ? keys.end : keys.equalEnd;
          if (!ends && offset > 0 && keys.from < to) onPiece(end, termsIn(keys.from, to, notLast));
          break;
        }
        let following = 0;
        for (let term = keys.from; term < keys.equalEnd; term++) following |= followers[term];
        if ((following & letterBit(word[end])) === 0) continue;
        onPiece(end, termsIn(keys.from, keys.equalEnd, offset === 0 ? notFirst : 0));
      }
    };
  }
}

const indexes = /* @__PURE__ */ new WeakMap<FieldTree, TreeIndex>();

export function indexOf(tree: FieldTree): TreeIndex {
  if (!indexes.has(tree)) indexes.set(tree, new TreeIndex(tree));
  return indexes.get(tree) as TreeIndex;
}
