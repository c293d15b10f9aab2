import { APOSTROPHES } from './characters.js';

/** Latin letters that NFKC does not change and that fold one by one, so they skip normalization. */
const PLAIN = /^[\w.À-ıĴ-ľŁ-ňŊ-žȘ-țḀ-ẙẠ-ỹ]*$/;
const INVISIBLE = /[\p{Cf}\p{Variation_Selector}\p{Emoji_Modifier}]/gu;

// Accents, and the optional vowel signs of Hebrew and Arabic. The marks of Indic scripts, Thai
// and kana spell different words, so they stay.
const ACCENTS =
  /(?=\p{M})[\u02ff-\u036f\u0590-\u06ff\u1aaf-\u1aff\u1dbf-\u1dff\u20cf-\u20ff]|\u0640/gu;

// Letters that Unicode does not decompose.
const BASE_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  ð: 'd',
  ø: 'o',
  þ: 'th',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŋ: 'n',
  œ: 'oe',
  ŧ: 't',
  ə: 'e',
  ς: 'σ',
};

const foldedLetters = /* @__PURE__ */ new Map<number, string>();

/**
 * Returns a word in lower case and NFKC, with its accents. Stopword lists and stemmers use this
 * form. `normalize` runs before the case changes, as Turkish requires.
 */
export function spell(word: string, normalize: (text: string) => string): string {
  if (PLAIN.test(word)) return normalize(word).toLowerCase();
  const visible = word.replace(INVISIBLE, '').replace(APOSTROPHES, "'");
  return normalize(visible.normalize('NFKC')).toLowerCase();
}

/** Converts to lower case and keeps the length. `İ` would otherwise become two characters. */
export const lowerCase = (text: string): string => text.replaceAll('İ', 'i').toLowerCase();

/** Removes the accents from a lower-case word: `crème` becomes `creme`, `łódź` becomes `lodz`. */
export function foldAccents(word: string): string {
  if (!PLAIN.test(word)) return foldAny(word);
  let folded = '';
  let copied = 0;
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    if (code < 0x80) continue;
    const letter = foldedLetters.get(code) ?? foldAny(word[at]);
    foldedLetters.set(code, letter);
    folded += word.slice(copied, at) + letter;
    copied = at + 1;
  }
  return folded + word.slice(copied);
}

function foldAny(word: string): string {
  const bare = word.normalize('NFD').replace(ACCENTS, '');
  return (
    bare.replace(/[ß-ς]/g, (letter) => BASE_LETTERS[letter] ?? letter).normalize('NFC') || word
  );
}
