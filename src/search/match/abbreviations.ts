import { codePoints } from '../../text/characters.js';
import { findKeys, ownKeysEnd, type PackedTrie } from '../../trie/packed-trie.js';
import { climbSubsequences, subsequenceLength } from '../../trie/subsequence.js';
import { ABBREVIATION, type Grade, SKELETON } from './grades.js';
import type { Pattern } from './pattern.js';
import { Recent } from './recent.js';

const VOWELS = /* @__PURE__ */ codePoints('aeiou');
const Y = 0x79;

/** By length: the vowels that a word may have after its first letter. A longer one may have any. */
const MAX_VOWELS = [-1, -1, -1, 0, 1, 1, 1];

/** A short word with its vowels is a subsequence of countless terms, and stands for none of them. */
export function mayAbbreviate(word: readonly number[]): boolean {
  if (word.length >= MAX_VOWELS.length) return true;
  return word.slice(1).filter((code) => VOWELS.includes(code)).length <= MAX_VOWELS[word.length];
}

/**
 * An abbreviation starts as the term does and keeps at least about a third of the letters that it
 * spans. A skeleton leaves out the vowels after the first letter, and nothing else.
 */
export function gradeAbbreviation(
  { codes, keyStarts }: PackedTrie,
  term: number,
  word: readonly number[],
): Grade | undefined {
  const start = keyStarts[term];
  const end = keyStarts[term + 1];
  if (codes[start] !== word[0]) return undefined;
  const reach = Math.min(end, start + 3 * word.length + 1);
  if (subsequenceLength(codes, start, reach, word) < 0) return undefined;
  let found = 1;
  for (let at = start + 1; at < end; at++) {
    if (at >= reach) return ABBREVIATION;
    if (VOWELS.includes(codes[at])) continue;
    if (found < word.length && codes[at] === word[found]) found++;
    else if (codes[at] !== Y) return ABBREVIATION;
  }
  return found === word.length ? SKELETON : ABBREVIATION;
}

/** Flat pairs of id ranges. */
interface Abbreviated {
  readonly skeletons: readonly number[];
  readonly others: readonly number[];
}

const recent = /* @__PURE__ */ new Recent<Abbreviated>();

/** The terms that the word abbreviates. */
export const findAbbreviated = (trie: PackedTrie, { key, codes }: Pattern): Abbreviated =>
  recent.get(trie, key) ?? recent.set(trie, key, climb(trie, codes));

function climb(trie: PackedTrie, word: readonly number[]): Abbreviated {
  const skeletons: number[] = [];
  const others: number[] = [];
  const { from, end } = findKeys(trie, [word[0]]);
  climbSubsequences(trie, word, from, end, (node) => {
    const first = trie.firstKeys[node];
    const last = ownKeysEnd(trie, node);
    const grade = first < last ? gradeAbbreviation(trie, first, word) : undefined;
    if (grade) (grade === SKELETON ? skeletons : others).push(first, last);
  });
  return { skeletons, others };
}
