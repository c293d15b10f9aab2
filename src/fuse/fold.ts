// Text as Fuse.js compares it, under `isCaseSensitive` and `ignoreDiacritics`.
import { foldAccents, lowerCase } from '../text/fold.js';
import type { Range } from '../text/scan.js';
import { mergeRanges } from './found.js';
import type { IFuseOptions } from './types.js';

export type Folding = Pick<IFuseOptions<never>, 'isCaseSensitive' | 'ignoreDiacritics'>;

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

const NOT_ASCII = /[^ -~]/;

/** As in Fuse.js, every combining mark is a diacritic, and Hangul falls into its letters. */
export function fold(text: string, { isCaseSensitive, ignoreDiacritics }: Folding): string {
  const cased = isCaseSensitive ? text : lowered(text);
  if (!ignoreDiacritics || !NOT_ASCII.test(cased)) return cased;
  return unaccented(cased.normalize('NFD').replace(/\p{M}/gu, '')).replaceAll('ß', 'ss');
}

/** Takes ranges of the folded text back to the text itself, to whole letters with their marks. */
export function unfold(ranges: Range[], text: string, folding: Folding): Range[] {
  if (!folding.ignoreDiacritics || !NOT_ASCII.test(text)) return ranges;
  const sources: Range[] = [];
  for (const { 0: letter, index } of text.matchAll(/\P{M}\p{M}*/gu)) {
    for (let units = fold(letter, folding).length; units > 0; units--)
      sources.push([index, index + letter.length]);
  }
  return mergeRanges(ranges.map(([start, end]) => [sources[start][0], sources[end - 1][1]]));
}
