import { words } from './words.js';

/**
 * Tells the words that only look inflected, as `news` does in English. `spell` brings the list
 * into the spelling in which words are asked about.
 */
export function wholeWords(
  list: string,
  spell: (text: string) => string = (text) => text,
): (word: string) => boolean {
  let whole: Set<string> | undefined;
  return (word) => {
    whole ??= new Set(words(spell(list)));
    return whole.has(word);
  };
}
