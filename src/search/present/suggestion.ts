import type { Range } from '../../text/scan.js';
import type { Match } from '../match/probe.js';
import { inOneValue } from '../rank/placement.js';
import type { Ranked } from '../rank/ranking.js';
import { valueAt } from '../store/field-tree.js';
import { atomsOf, markMatch } from './marks.js';

/** The query with each word replaced by what it matched in one hit, in lower case. */
export function toSuggestion<T>({ placement, index }: Ranked<T>): string {
  const parts = [...new Set(placement.matches)].flatMap((match) => {
    if (!match) return [];
    const value = valueAt(match.probe.tree.texts[index], match.value);
    const [start, end] = wordsOf(match, value);
    return { match, start, end, text: value.slice(start, end) };
  });
  // Initials that are spelt out may take in a word that was typed as well.
  const isRepeat = (part: (typeof parts)[number]): boolean =>
    parts.some(
      (other) =>
        other !== part &&
        inOneValue(other.match, part.match) &&
        other.start <= part.start &&
        part.end <= other.end,
    );
  const words = parts.filter((part) => !isRepeat(part)).map(({ text }) => text);
  return words.join(' ').replaceAll('İ', 'i').toLowerCase();
}

/** From the start of the first word that a match touches to the end of the last. */
function wordsOf(match: Match, value: string): Range {
  const atoms = atomsOf(value);
  if (match.grade.kind !== 'initials') return [atoms[match.start][0], atoms[match.end - 1][1]];
  const marks = markMatch(match, value, atoms);
  const marked = atoms.filter(([start]) => marks.some((mark) => mark[0] === start));
  return [marked[0][0], marked[marked.length - 1][1]];
}
