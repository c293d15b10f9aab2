import { EditAutomaton, TOO_MANY_EDITS } from '../../trie/edit-automaton.js';
import { indexInKey } from '../../trie/infix.js';
import { findNearKeys, type NearKeys, noNearKeys } from '../../trie/near.js';
import { lettersOf, type PackedTrie } from '../../trie/packed-trie.js';
import type { TermIndex } from '../store/field-tree.js';
import { type Grade, STARTED_TWO_TYPOS, STARTED_TYPO, TWO_TYPOS, TYPO } from './grades.js';
import { type Pattern, typosFor } from './pattern.js';
import { Recent } from './recent.js';

/** Long enough to be rare inside words. Two typos are for words at least three longer. */
const TAIL_LENGTH = 4;
/** Comparing more terms than this one by one takes longer than a walk. */
const MAX_NARROWED = 256;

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

const recent = /* @__PURE__ */ new Recent<NearKeys>();

/** As `findMistyped`, with the help of earlier keystrokes. The same terms may come in other ranges. */
export function recallMistyped(index: TermIndex, pattern: Pattern): NearKeys {
  const { trie } = index;
  return (
    recent.get(trie, pattern.key) ??
    recent.set(trie, pattern.key, narrow(trie, pattern) ?? findMistyped(index, pattern))
  );
}

/** A term that starts nearly as the word does was as near to it a keystroke ago. */
function narrow(trie: PackedTrie, pattern: Pattern): NearKeys | undefined {
  const { key, codes, letters, maxTypos } = pattern;
  const before = typosFor(codes.length - 1) === maxTypos && recent.get(trie, key.slice(0, -1));
  if (!before || before.started.reduce(addKeyCount, 0) > MAX_NARROWED) return undefined;
  const found = noNearKeys();
  for (const ranges of before.started) {
    for (let range = 0; range < ranges.length; range += 2) {
      for (let term = ranges[range]; term < ranges[range + 1]; term++) {
        if (mayBeMistyped(letters & ~trie.letters[term], maxTypos))
          addIfNear(found, trie, term, pattern, 0);
      }
    }
  }
  return found;
}

function addKeyCount(count: number, ranges: readonly number[]): number {
  let total = count;
  for (let range = 0; range < ranges.length; range += 2) total += ranges[range + 1] - ranges[range];
  return total;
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
    if (at >= 0 && at <= head + 2) addIfNear(found, trie, term, pattern, 2);
  });
  return found;
}

function addIfNear(
  found: NearKeys,
  { codes, keyStarts }: PackedTrie,
  term: number,
  pattern: Pattern,
  fewestEdits: number,
): void {
  const { whole, started } = compareKey(pattern, codes, keyStarts[term], keyStarts[term + 1]);
  if (whole >= fewestEdits) found.whole[whole]?.push(term, term + 1);
  if (started >= fewestEdits) found.started[started]?.push(term, term + 1);
}

/** Each typo can explain one of the word's letters that a term lacks. */
export function mayBeMistyped(lackingLetters: number, maxTypos: number): boolean {
  let lacking = lackingLetters;
  for (let typos = 0; typos < maxTypos; typos++) lacking &= lacking - 1;
  return lacking === 0;
}
