// Fuse.js's threshold is the share of a query's characters that may be wrong. This tells it for a hit.
import { STARTED_TYPO } from '../search/kinds/typos.js';
import type { ExplainedHit, WordMatch } from '../search/types.js';
import { foldAccents } from '../text/fold.js';
import type { IFuseOptions } from './types.js';

type Settings = Pick<
  IFuseOptions<never>,
  'isCaseSensitive' | 'ignoreDiacritics' | 'useTokenSearch'
>;

/** Without accents, a unit for a unit, so that offsets carry over. */
export const unaccented = (text: string): string =>
  text.replace(/[\u00c0-\u052f\u1e00-\u1fff]/g, (letter) => {
    const lower = letter.toLowerCase();
    const plain = foldAccents(lower);
    if (plain.length !== 1) return letter;
    return lower === letter ? plain : plain.toUpperCase();
  });

export const lowered = (text: string): string =>
  text.replace(/\p{Lu}/gu, (letter) => letter.toLowerCase().slice(0, letter.length));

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

/** The shares of the query that a hit lacks, has wrong, and has in another case. */
export function errorsIn<T>(
  { words, matches }: ExplainedHit<T>,
  { isCaseSensitive, ignoreDiacritics, useTokenSearch }: Settings,
): { missing: number; wrong: number; wrongCase: number } {
  const matched = words.filter(({ kind }) => kind);
  const typed = matched.map(({ word }) => word).join('');
  const marked = matches
    .flatMap(({ value, ranges }) => ranges.map((range) => value.slice(...range)))
    .join('');
  const lackingBy = (fold: (text: string) => string): number => lacking(fold(typed), fold(marked));
  const always = lackingBy((text) => unaccented(lowered(text)));
  const accents = ignoreDiacritics ? 0 : lackingBy(lowered) - always;
  const edits = matched.reduce((sum, word) => sum + editsOf(word), accents);
  const share = useTokenSearch ? 1 : matched.length / words.length;
  return {
    missing: 1 - share,
    wrong: (share * edits) / typed.length,
    wrongCase: isCaseSensitive ? (share * (lackingBy(unaccented) - always)) / typed.length : 0,
  };
}
