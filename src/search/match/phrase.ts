import { INITIALS, NEXT_VALUE, tagOfEntry, termOfEntry } from '../store/entries.js';
import { EXACT, FOLDED_EXACT } from './grades.js';
import { joinAt } from './joined.js';
import type { Match } from './match.js';
import type { Probe } from './probe.js';

// Each function here takes the probes of a row of query words, all for one tree.

/** Whether the item has the words whole, next to each other and in order. */
export function hasPhrase(probes: readonly Probe[], item: number): boolean {
  const { entryStarts } = probes[0].tree;
  const to = entryStarts[item + 1];
  for (let at = entryStarts[item]; at < to; at++) {
    if (readPhrase(probes, at, to) >= 0) return true;
  }
  return false;
}

/** For each value of the item that is these words and nothing else, one match per word. */
export function matchWholeValues(probes: readonly Probe[], item: number): Match[][] {
  const { entries, entryStarts } = probes[0].tree;
  const to = entryStarts[item + 1];
  const values: Match[][] = [];
  for (let from = entryStarts[item], value = 0; from < to; from++, value++) {
    const end = readPhrase(probes, from, to);
    if (end === to || (end >= 0 && tagOfEntry(entries[end]) >= INITIALS)) {
      const matches: Match[] = [];
      readPhrase(probes, from, to, (probe, term, atoms, asTyped) => {
        const grade = asTyped ? EXACT : FOLDED_EXACT;
        const start = matches.at(-1)?.end ?? 0;
        const level = probe.levelOf(grade);
        matches.push({
          probe,
          grade,
          level,
          term,
          value,
          start,
          end: start + atoms,
          split: undefined,
        });
      });
      values.push(matches);
    }
    while (from < to && entries[from] !== NEXT_VALUE) from++;
  }
  return values;
}

/** Reads the words from the entry at `from` on. Gives the index after them, or -1. */
function readPhrase(
  probes: readonly Probe[],
  from: number,
  to: number,
  onWord?: (probe: Probe, term: number, atoms: number, asTyped: boolean) => void,
): number {
  const { tree } = probes[0];
  let at = from;
  for (let index = 0; index < probes.length; ) {
    if (at >= to || tagOfEntry(tree.entries[at]) >= INITIALS) return -1;
    const probe = probes[index];
    const { keys, pattern } = probe;
    const term = termOfEntry(tree.entries[at]);
    const parts = tagOfEntry(tree.entries[at]);
    if (term >= keys.from && term < keys.equalEnd) {
      onWord?.(probe, term, parts || 1, probe.isAsTyped(term));
      at += parts + 1;
      index++;
    } else if (parts > 0) {
      // The compound is not the word, but its first atom may be.
      at++;
    } else {
      // Text without spaces is the same word however the value was cut.
      if (pattern.word.kind !== 'unspaced') return -1;
      const join = joinAt(tree, at, to, pattern.codes);
      if (!join?.whole) return -1;
      onWord?.(probe, term, join.atoms, true);
      at = join.next;
      index++;
    }
  }
  return at;
}
