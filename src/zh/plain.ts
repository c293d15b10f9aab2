import { narrow } from '../../locales/zh/normalize.js';
import { commonForm } from '../../locales/zh/scripts.js';

const HAN = /[\u3400-\u9fff]/g;

/** One spelling for both scripts, to compare by. It is as long as the text, so offsets carry over. */
export const plain = (text: string): string =>
  narrow(text).replace(HAN, (character) => {
    const form = commonForm(character);
    return form.length === 1 ? form : character;
  });

/** Tests a plain word against a list that has white space between its words. */
// @__NO_SIDE_EFFECTS__
export function oneOf(list: string): (word: string | undefined) => boolean {
  let words: Set<string | undefined> | undefined;
  return (word) => {
    words ??= new Set(plain(list).trim().split(/\s+/));
    return words.has(word);
  };
}
