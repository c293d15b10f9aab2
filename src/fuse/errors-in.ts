// Fuse.js's threshold is the share of a query's characters that may be wrong. This tells it for a hit.
import { STARTED_TYPO } from '../search/kinds/typos.js';
import type { ExplainedHit, WordMatch } from '../search/types.js';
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

function editsOf({ kind, quality }: WordMatch): number {
  if (kind === 'abbreviation') return 2;
  if (kind === 'typo') return quality >= STARTED_TYPO.quality ? 1 : 2;
  if (kind === 'split') return 0.5;
  return kind === 'joined' || kind === 'initials' || kind === 'homophone' ? 1 : 0;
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
  const marked = matches
    .flatMap(({ value, ranges }) => ranges.map((range) => value.slice(...range)))
    .join('');
  const lackingBy = (fold: (text: string) => string): number => lacking(fold(typed), fold(marked));
  const always = lackingBy((text) => unaccented(lowered(text)));
  const accents = ignoreDiacritics ? 0 : lackingBy(lowered) - always;
  const edits = matched.reduce((sum, word) => sum + editsOf(word), accents);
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
