import type { Ranked } from '../rank/ranking.js';
import { valueAt } from '../store/field-tree.js';
import { atomsOf, markMatch } from './marks.js';

/** The query with each word replaced by what it matched in one hit, in lower case. */
export function toSuggestion<T>({ placement: { matches }, index }: Ranked<T>): string {
  const words: string[] = [];
  matches.forEach((match, word) => {
    if (!match || match === matches[word - 1]) return;
    const value = valueAt(match.probe.tree.texts[index], match.value);
    const atoms = atomsOf(value);
    // Initials may skip words, so their marks tell where they end.
    const last =
      match.grade.kind === 'initials' ? markMatch(match, value, atoms).at(-1)?.[0] : undefined;
    const end = atoms.find((atom) => atom[0] === last) ?? atoms[match.end - 1];
    const text = value.slice(atoms[match.start][0], end[1]);
    words.push(text.replaceAll('İ', 'i').toLowerCase());
  });
  return words.join(' ');
}
