// Words that only look inflected get no keys: the French `lit` is a bed, and no form of `lire`.
import { words } from '../words.js';

type LemmasOf = (word: string) => string[];

/** A test for the words of a list. `spell` brings it into the spelling in which words are asked about. */
export function lookAlikes(
  list: string,
  spell: (text: string) => string = (text) => text,
): (word: string) => boolean {
  let known: ReadonlySet<string> | undefined;
  return (word) => {
    known ??= new Set(words(spell(list)));
    return known.has(word);
  };
}

/** Keeps a grammar from the words of a list. */
export function exceptLookAlikes(list: string, lemmasOf: LemmasOf): LemmasOf {
  const isLookAlike = lookAlikes(list);
  return (word) => (isLookAlike(word) ? [] : lemmasOf(word));
}
