import { foldAccents } from '../../src/text/fold.js';

/** Replaces each character of `from` by the one at the same place in `to`. */
export function translate(from: string, to: string): (text: string) => string {
  const any = new RegExp(`[${from}]`, 'g');
  return (text) => text.replace(any, (letter) => to[from.indexOf(letter)]);
}

/** The default folding, except for letters that are letters of their own to the language. */
export function foldExcept(letters: string): (word: string) => string {
  const others = new RegExp(`[^${letters}]+`, 'g');
  return (word) => word.replace(others, foldAccents);
}

/** Drops a short word that has lost its vowel to the next one, as in `l'homme`. */
export function withoutElision(elided: string): (word: string) => string {
  const start = new RegExp(`^(?:${elided.replaceAll(' ', '|')})'(?=.)`, 'i');
  return (word) => word.replace(start, '');
}

/** The vowel signs of the Arabic script, and the stroke that stretches a word. */
export const withoutArabicVowels = (text: string): string =>
  text.replace(/[\u064b-\u0652]|\u0670|\u0640/g, '') || text;

export const ARABIC_DIGITS = '٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹';
export const DIGITS = '0123456789';
