import { words } from './words.js';

type LemmasOf = (word: string) => string[];

/** Keeps a grammar from words that only look inflected: the French `lit` is a bed, not `lire`. */
export function exceptLookAlikes(lookAlikes: string, lemmasOf: LemmasOf): LemmasOf {
  let skipped: ReadonlySet<string> | undefined;
  return (word) => {
    skipped ??= new Set(words(lookAlikes));
    return skipped.has(word) ? [] : lemmasOf(word);
  };
}
