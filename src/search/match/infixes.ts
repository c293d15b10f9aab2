import { gramLength, indexInKey } from '../../trie/infix.js';
import { keyCount } from '../../trie/packed-trie.js';
import type { TermIndex } from '../store/field-tree.js';
import type { Pattern } from './pattern.js';

/** The terms that hold the word after their start, as flat pairs of id ranges. */
export function findInfixes(
  { trie, infixes, firstWord }: TermIndex,
  { codes, letters }: Pattern,
): number[] {
  const terms: number[] = [];
  const consider = (term: number): void => {
    if ((letters & ~trie.letters[term]) !== 0) return;
    if (indexInKey(trie, term, codes) > 0) terms.push(term, term + 1);
  };
  if (codes.length >= gramLength(codes[0])) infixes.visit(codes, consider);
  else for (let term = firstWord; term < keyCount(trie); term++) consider(term);
  return terms;
}
