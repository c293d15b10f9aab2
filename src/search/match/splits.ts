import {
  equalOnly,
  findKeys,
  type KeyRange,
  NO_KEYS,
  type PackedTrie,
} from '../../trie/packed-trie.js';
import type { Pattern } from './pattern.js';

/** Neighbouring query words that spell a term between them, as `face book` does `facebook`. */
export interface Split {
  /** A half-open range of the query's words. */
  readonly first: number;
  readonly end: number;
  readonly codes: readonly number[];
  readonly keys: KeyRange;
}

/** `patterns` are the query's words, for the trie's field. */
export function findSplits(trie: PackedTrie, patterns: readonly Pattern[]): Split[] {
  const found: Split[] = [];
  for (let first = 0; first < patterns.length; first++) {
    let { codes } = patterns[first];
    for (let end = first + 2; end <= patterns.length; end++) {
      const { splits, word } = patterns[end - 1];
      if (!splits || !patterns[first].splits) break;
      codes = codes.concat(patterns[end - 1].codes);
      const keys = findKeys(trie, codes);
      if (keys === NO_KEYS) break;
      if (word.last) found.push({ first, end, codes, keys });
      else if (keys.from < keys.equalEnd) found.push({ first, end, codes, keys: equalOnly(keys) });
    }
  }
  return found;
}
