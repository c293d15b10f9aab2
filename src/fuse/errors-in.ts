// Fuse.js's threshold is the share of a query's characters that may be wrong. This tells it for a hit.
import type { ExplainedHit, WordMatch } from '../search/types.js';
import { editDistance, UNIT_COSTS } from '../trie/edit-distance.js';
import { lowered, unaccented } from './fold.js';
import type { Settings } from './types.js';

export interface Errors {
  /** The shares of the query that a hit lacks, has wrong, and has in another case. */
  readonly missing: number;
  readonly wrong: number;
  readonly wrongCase: number;
  /** The characters of the words that it lacks, and the edits to the others. */
  readonly lacked: number;
  readonly edits: number;
}

/** What a kind of match counts as. Any other, such as initials, counts as one edit. */
const EDITS: Readonly<Record<string, number>> = {
  exact: 0,
  word: 0,
  form: 0,
  prefix: 0,
  infix: 0,
  reading: 0,
  split: 0.5,
  abbreviation: 2,
};

const plain = (text: string): string => unaccented(lowered(text));
const codesOf = (text: string): number[] =>
  Array.from(plain(text).replace(/[^\p{L}\p{N}]/gu, ''), (one) => one.codePointAt(0) as number);

function editsOf({ word, kind }: WordMatch, marks: readonly string[]): number {
  if (kind !== 'typo') return EDITS[kind as string] ?? 1;
  const typed = codesOf(word);
  // The word may be unfinished, and its mark may run on into that of its neighbour.
  const isOneAway = (meant: number[]): boolean =>
    [0, -1, 1].some(
      (more) => editDistance(typed, meant.slice(0, typed.length + more), UNIT_COSTS) <= 1,
    );
  const starts = marks.flatMap((mark) => [mark, ...mark.split(/[^\p{L}\p{N}]+/u).slice(1)]);
  return starts.map(codesOf).some(isOneAway) ? 1 : 2;
}

/** How many of the typed characters the marked ones lack. */
function lacking(typed: string, marked: string): number {
  const left = new Map<string, number>();
  for (const character of marked) left.set(character, (left.get(character) ?? 0) + 1);
  return [...typed].filter((character) => {
    const count = left.get(character) ?? 0;
    left.set(character, count - 1);
    return count <= 0;
  }).length;
}

export function errorsIn<T>(
  { words, matches }: ExplainedHit<T>,
  { isCaseSensitive, ignoreDiacritics, useTokenSearch }: Settings,
): Errors {
  const matched = words.filter(({ kind }) => kind);
  const typed = matched.map(({ word }) => word).join('');
  const marks = matches.flatMap(({ value, ranges }) =>
    ranges.map((range) => value.slice(...range)),
  );
  const marked = marks.join('');
  const lackingBy = (fold: (text: string) => string): number => lacking(fold(typed), fold(marked));
  const always = lackingBy(plain);
  const accents = ignoreDiacritics ? 0 : lackingBy(lowered) - always;
  const edits = matched.reduce((sum, word) => sum + editsOf(word, marks), accents);
  const cases = isCaseSensitive ? lackingBy(unaccented) - always : 0;
  const share = useTokenSearch ? 1 : matched.length / words.length;
  return {
    missing: 1 - share,
    wrong: (share * edits) / typed.length,
    wrongCase: (share * cases) / typed.length,
    lacked: words.reduce((sum, { word, kind }) => sum + (kind ? 0 : word.length), 0),
    edits: edits + cases,
  };
}
