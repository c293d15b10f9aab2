// Lays a table's rules along a typed word. Node n stands after n of its characters, and further
// nodes stand between the letters of a rule that has several.
import { appendTo } from '../../../src/arrays.js';
import { CUT_SHORT, NO_LETTER, type Spellings } from '../respelling/automaton.js';
import { type Rules, VOWELS } from './table.js';

type Edge = readonly [to: number, cost: number];

function fits(pattern: RegExp | undefined, word: string, offset: number): boolean {
  if (!pattern) return true;
  pattern.lastIndex = offset;
  return pattern.test(word);
}

/** `doubledCost` is that of a consonant that is typed twice and written once. */
export function latticeOf(
  word: string,
  isOpen: boolean,
  rules: Rules,
  doubledCost: number,
): Spellings['follow'] {
  const edges = Array.from({ length: word.length + 1 }, () => new Map<number, Edge[]>());
  const link = (from: number, letters: readonly number[], to: number, cost: number): void => {
    let node = from;
    for (let at = 0; at < letters.length - 1; at++) {
      const between = edges.push(new Map()) - 1;
      appendTo(edges[node], letters[at], [between, 0]);
      node = between;
    }
    appendTo(edges[node], letters.at(-1) ?? NO_LETTER, [to, cost]);
  };

  for (let at = 0; at <= word.length; at++) {
    for (const { letters, cost, before, after } of rules.get('') ?? [])
      if (fits(before, word, at) && fits(after, word, at)) link(at, letters, at, cost);
    const rest = word.slice(at);
    for (const { letters, typed, cost, before, after } of rules.get(word[at]) ?? []) {
      if (!fits(before, word, at)) continue;
      const end = at + typed.length;
      if (rest.startsWith(typed) && fits(after, word, end)) {
        link(at, letters, end, cost);
        // The term may double a letter that was typed once.
        if (cost === 0 && letters.length === 1) link(end, letters, end, 1);
      } else if (isOpen && typed.startsWith(rest) && at + letters.length > 0) {
        link(at, letters, CUT_SHORT, cost + 1);
      }
    }
    if (/^\d/.test(rest)) link(at, [word.charCodeAt(at)], at + 1, 0);
    else if (rest && word[at] === word[at - 1] && !VOWELS.includes(word[at]))
      link(at, [], at + 1, doubledCost);
  }

  return (node, letter, cost, reach) => {
    for (const [to, more] of edges[node].get(letter) ?? []) reach(to, cost + more);
  };
}
