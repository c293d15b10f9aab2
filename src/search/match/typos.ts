import { EditAutomaton, TOO_MANY_EDITS } from '../../trie/edit-automaton.js';
import { indexInKey } from '../../trie/infix.js';
import { findNearKeys, type NearKeys } from '../../trie/near.js';
import { lettersOf, type PackedTrie } from '../../trie/packed-trie.js';
import type { FieldTree } from '../store/field-tree.js';
import { type Grade, STARTED_TWO_TYPOS, STARTED_TYPO, TWO_TYPOS, TYPO } from './grades.js';
import type { Pattern } from './pattern.js';

/** What it takes to find the terms that are like a word. */
export type TermIndex = Pick<FieldTree, 'trie' | 'infixes' | 'firstWord'>;

/** Long enough to be rare inside words. Two typos are for words at least three longer. */
const TAIL_LENGTH = 4;

/** How near a key is to a pattern: as a whole, and by the longest of its nearest starts. */
export function compareKey(
  { automaton }: Pattern,
  codes: ArrayLike<number>,
  from: number,
  to: number,
): { whole: number; started: number; startLength: number } {
  let started = TOO_MANY_EDITS;
  let startLength = 0;
  let depth = 0;
  for (let wanted = 1; from + depth < to && wanted !== 0; ) {
    wanted = automaton.read(depth, automaton.maskOf(codes[from + depth]));
    if (automaton.editsAt(++depth) > started) continue;
    started = automaton.editsAt(depth);
    startLength = depth;
  }
  const whole = from + depth === to ? automaton.editsAt(depth) : TOO_MANY_EDITS;
  return { whole, started, startLength };
}

export function gradeTypos(trie: PackedTrie, term: number, pattern: Pattern): Grade | undefined {
  const { maxTypos, maxStartedTypos } = pattern;
  const from = trie.keyStarts[term];
  const to = trie.keyStarts[term + 1];
  const extra = to - from - pattern.codes.length;
  if (extra < -maxTypos || (extra > maxTypos && maxStartedTypos === 0)) return undefined;
  const { whole, started } = compareKey(pattern, trie.codes, from, to);
  if (whole <= 1) return TYPO;
  if (started <= 1 && maxStartedTypos >= 1) return STARTED_TYPO;
  if (whole <= maxTypos) return TWO_TYPOS;
  return started <= maxStartedTypos ? STARTED_TWO_TYPOS : undefined;
}

/**
 * Near the root, two edits reach every branch. So the walk allows its second edit only in the
 * word's tail, and the terms with both typos before that are found by the tail, which they hold.
 */
export function findMistyped({ trie, infixes, firstWord }: TermIndex, pattern: Pattern): NearKeys {
  const { codes, letters, maxTypos } = pattern;
  if (maxTypos === 1) return findNearKeys(trie, pattern.automaton, firstWord);
  const head = codes.length - TAIL_LENGTH;
  const found = findNearKeys(trie, new EditAutomaton(codes, head + 1), firstWord);
  const tail = codes.slice(head);
  const tailLetters = lettersOf(tail);
  infixes.visit(tail, (term) => {
    const lacking = letters & ~trie.letters[term];
    if ((lacking & tailLetters) !== 0 || !mayBeMistyped(lacking, 2)) return;
    const at = indexInKey(trie, term, tail);
    const grade = at >= 0 && at <= head + 2 && gradeTypos(trie, term, pattern);
    if (grade === TWO_TYPOS) found.whole[2].push(term, term + 1);
    if (grade === STARTED_TWO_TYPOS) found.started[2].push(term, term + 1);
  });
  return found;
}

/** Each typo can explain one of the word's letters that a term lacks. */
export function mayBeMistyped(lackingLetters: number, maxTypos: number): boolean {
  let lacking = lackingLetters;
  for (let typos = 0; typos < maxTypos; typos++) lacking &= lacking - 1;
  return lacking === 0;
}
