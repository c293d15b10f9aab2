import { words } from './words.js';

/**
 * Keeps a grammar from taking apart the words that only look inflected, as `news` does in English.
 * Their own forms lead to them and no further.
 */
export function keepingWhole(
  list: string,
  lemmasOf: (word: string) => string[],
  spell: (text: string) => string = (text) => text,
): (word: string) => string[] {
  let whole: Set<string> | undefined;
  const wrongLemmas = new Map<string, string[]>();
  return (word) => {
    whole ??= new Set(words(spell(list)));
    if (whole.has(spell(word))) return [];
    const lemmas = lemmasOf(word);
    const own = lemmas.find((lemma) => whole?.has(lemma));
    if (own === undefined) return lemmas;
    const wrong = wrongLemmas.get(own) ?? lemmasOf(own);
    wrongLemmas.set(own, wrong);
    return lemmas.filter((lemma) => !wrong.includes(lemma));
  };
}
