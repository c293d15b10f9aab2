// For a finder that cannot follow a pattern through its postings, as Redis cannot. It is told the
// words with which rows start, and how the rows without readings do.
import type { Dictionary } from '../../../src/trie/dictionary.js';
import { codesOfKey } from '../../../src/trie/keys.js';
import { repeated } from '../kana.js';
import { advance, END, type Pattern, type State, type Step, UNFINISHED } from './pattern.js';

/** Each costs a lookup. */
const MAX_WORDS = 256;
const MAX_STARTS = 16;

/**
 * The words that fit a pattern from its start: first those that end with it, then those that it
 * goes on from, then those that go on from it. A word of one character is too common to go by, so
 * the word after it is taken.
 */
export function findWords(words: Dictionary, pattern: Pattern): number[] {
  const [whole, shorter, longer] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const states = new Set<State>([pattern.start]);
  for (const state of states) {
    for (const [first, steps] of pattern.stepsFrom(state)) {
      const { from, equalEnd, end } = words.withPrefix([first]);
      for (const { to } of from < equalEnd ? steps : []) states.add(to);
      for (let term = from; term < end; term++) {
        const key = codesOfKey(words.keys, term);
        let paths: readonly Step[] = steps;
        let previous = first;
        for (let length = 1; paths.length > 0; length++) {
          const ends = paths.filter(({ to }) => to.id === END);
          const isLast = length === key.length;
          if (isLast && ends.some(({ traits }) => !(traits & UNFINISHED))) whole.add(term);
          else if (ends.length > 0) longer.add(term);
          else if (isLast && length > 1) shorter.add(term);
          if (isLast) break;
          previous = repeated(key[length], previous);
          paths = advance(pattern, paths, previous);
        }
      }
    }
  }
  const found = [...new Set([...whole, ...shorter, ...longer])];
  return found.slice(0, MAX_WORDS).flatMap((term) => [term, term + 1]);
}

/** How the rows start in which no kanji is read, each as long as their number allows. */
export function startsOf(pattern: Pattern): string[] {
  let starts = new Map([['', [pattern.start]]]);
  for (;;) {
    const longer = new Map<string, State[]>();
    for (const [text, states] of starts) {
      if (states.some(({ id }) => id === END)) longer.set(text, states);
      else
        for (const [code, steps] of states.flatMap(({ linked }) => [...linked])) {
          const start = text + String.fromCodePoint(code);
          const known = longer.get(start) ?? [];
          longer.set(start, [...new Set([...known, ...steps.map(({ to }) => to)])]);
        }
    }
    const isDone = [...longer.keys()].every((text) => starts.has(text));
    if (isDone || (longer.size > MAX_STARTS && !starts.has('')))
      return [...(isDone ? longer : starts).keys()];
    starts = longer;
  }
}
