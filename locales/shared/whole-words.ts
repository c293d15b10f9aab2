import { words } from './words.js';

/** Tells the words that only look inflected, as `news` does in English. No rule applies to them. */
export function wholeWords(
  list: string,
  spell: (text: string) => string = (text) => text,
): (word: string) => boolean {
  let whole: Set<string> | undefined;
  return (word) => {
    whole ??= new Set(words(spell(list)));
    return whole.has(spell(word));
  };
}
