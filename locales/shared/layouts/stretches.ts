// A key that gives punctuation on one layout gives a letter on another. So what was meant as one
// word may reach the query as several, and without its ends: `k.,k.` for люблю.
import type { QueryWord } from '../../../src/search/query/query.js';
import type { SearchWord } from '../../../src/search/query/search-word.js';
import { rangesOfWords } from '../word-ranges.js';

interface WordInText extends QueryWord {
  /** What was typed between it and the word before, and the word after. */
  gaps?: readonly [before: string, after: string];
}

/** Some neighbouring words of a query, with the keys that were pressed between and around them. */
export interface Stretch {
  readonly first: number;
  readonly end: number;
  readonly keys: string;
}

/** Notes on each word what stands around it. Copies of the word keep that. */
export function noteGaps(words: readonly WordInText[], text: string): void {
  const ranges = rangesOfWords(words, text);
  for (const [at, [start, end]] of ranges.entries())
    words[at].gaps = [text.slice(ranges[at - 1]?.[1], start), text.slice(end, ranges[at + 1]?.[0])];
}

/** The stretch around a word, which goes on as far as punctuation `isLetter` on the other layout. */
export function stretchOf({ all, index }: SearchWord, isLetter: (key: string) => boolean): Stretch {
  const gapAt = (at: number, side: 0 | 1): string[] => [
    ...((all[at].typed as WordInText).gaps?.[side] ?? ' '),
  ];
  const isBreak = (key: string): boolean => !isLetter(key);
  let first = index;
  let last = index;
  while (first > 0 && gapAt(first, 0).every(isLetter)) first--;
  while (last + 1 < all.length && gapAt(last, 1).every(isLetter)) last++;

  const before = gapAt(first, 0);
  let keys = before.slice(before.findLastIndex(isBreak) + 1).join('');
  for (let at = first; at <= last; at++) {
    const after = gapAt(at, 1);
    const stop = after.findIndex(isBreak);
    keys += all[at].typed.text + after.slice(0, stop < 0 ? undefined : stop).join('');
  }
  return { first, end: last + 1, keys };
}
