// Text as Fuse.js compares it, under `isCaseSensitive` and `ignoreDiacritics`.
import { foldAccents, lowerCase } from '../text/fold.js';
import type { Range } from '../text/scan.js';
import type { IFuseOptions } from './types.js';

export type Folding = Pick<IFuseOptions<never>, 'isCaseSensitive' | 'ignoreDiacritics'>;

/** Accents that are characters of their own, and the vowel signs of Hebrew and Arabic. */
const LOOSE_ACCENTS = /(?=\p{M})[\u02ff-\u036f\u0590-\u06ff]/gu;

/** Without accents, a unit for a unit. */
export const unaccented = (text: string): string =>
  text.replace(/[\u00c0-\u052f\u1e00-\u1fff]/g, (letter) => {
    const lower = letter.toLowerCase();
    const plain = foldAccents(lower);
    if (plain.length !== 1) return letter;
    return lower === letter ? plain : plain.toUpperCase();
  });

/** In lower case, a unit for a unit, whatever stands around it. */
export const lowered = (text: string): string => lowerCase(text).replaceAll('ς', 'σ');

export function fold(text: string, { isCaseSensitive, ignoreDiacritics }: Folding): string {
  const cased = isCaseSensitive ? text : lowered(text);
  if (!ignoreDiacritics || !/[^ -~]/.test(cased)) return cased;
  return unaccented(cased).replace(LOOSE_ACCENTS, '').replaceAll('ß', 'ss');
}

/** Takes ranges of the folded text back to the text itself. */
export function unfold(ranges: Range[], text: string, folding: Folding): Range[] {
  if (!folding.ignoreDiacritics || !/[ßẞ\p{M}]/u.test(text)) return ranges;
  const sources = text.split('').flatMap((unit, at) => Array.from(fold(unit, folding), () => at));
  return ranges.map(([start, end]) => [
    sources[start],
    Math.max(sources[end - 1] + 1, sources[end] ?? text.length),
  ]);
}
