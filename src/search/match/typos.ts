import type { PackedTrie } from '../../trie/packed-trie.js';
import { type Grade, STARTED_TWO_TYPOS, STARTED_TYPO, TWO_TYPOS, TYPO } from './grades.js';
import type { Pattern } from './pattern.js';

export function gradeTypos(trie: PackedTrie, term: number, pattern: Pattern): Grade | undefined {
  const { maxTypos, maxStartedTypos } = pattern;
  const start = trie.keyStarts[term];
  const length = trie.keyStarts[term + 1] - start;
  const extra = length - pattern.codes.length;
  if (extra < -maxTypos || (extra > maxTypos && maxStartedTypos === 0)) return undefined;

  const automaton = pattern.automaton(maxTypos);
  let started = maxTypos + 1;
  let depth = 0;
  while (depth < length && automaton.read(depth, trie.codes[start + depth])) {
    started = Math.min(started, automaton.editsAt(++depth));
  }
  const whole = depth === length ? automaton.editsAt(depth) : maxTypos + 1;
  if (whole <= 1) return TYPO;
  if (started <= 1 && maxStartedTypos >= 1) return STARTED_TYPO;
  if (whole <= maxTypos) return TWO_TYPOS;
  return started <= maxStartedTypos ? STARTED_TWO_TYPOS : undefined;
}

/** The length of the longest start of `key` that is as near to the pattern as any. */
export function nearestStart(key: readonly number[], pattern: Pattern): number {
  const automaton = pattern.automaton(pattern.maxTypos);
  let nearest = 0;
  let fewest = pattern.maxTypos;
  for (let depth = 0; depth < key.length && automaton.read(depth, key[depth]); ) {
    if (automaton.editsAt(++depth) > fewest) continue;
    fewest = automaton.editsAt(depth);
    nearest = depth;
  }
  return nearest;
}
