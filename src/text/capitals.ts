// Recognises a stopword that is a name because it is in capitals: IT, WHO, the A of Vitamin A.
import { isStopword, type Locale } from './locale.js';

/** How many characters to examine on each side of the word, within its line. */
const REACH = 40;
/** A longer stopword in capitals is usually emphasis and not a name. */
const CAPITALS = /^\p{Lu}{1,3}$/u;
const WORD_BEFORE = /(\p{L}+)[ -]$/u;
const BETWEEN_CAPITALS = /\p{Lu}{2}\P{L}*\n\P{L}*\p{Lu}{2}/u;
/** Between two words, these are meant as the operators of other search engines, not as names. */
const OPERATORS = ['AND', 'OR', 'NOT'];

/** Returns whether a word's capitals mark a name. They do not if the text around is in capitals. */
export function showsName(text: string, start: number, end: number, locale: Locale): boolean {
  const word = text.slice(start, end);
  if (!CAPITALS.test(word)) return false;
  const before = text.slice(Math.max(0, start - REACH), start).replace(/^.*\n/s, '');
  const after = text.slice(end, end + REACH).replace(/\n.*/s, '');
  const around = `${before}\n${after}`;
  const isShouted = /\p{Ll}/u.test(around) ? BETWEEN_CAPITALS.test(around) : /\p{Lu}/u.test(around);
  if (isShouted || (OPERATORS.includes(word) && before.trim() && after.trim())) return false;
  if (word.length > 1) return true;
  // A single capital may just start a sentence, so it only counts after a word, as in Vitamin A.
  // English always capitalises I, so the word before an I must have a capital too.
  const head = WORD_BEFORE.exec(before)?.[1];
  return !!head && !isStopword(head, locale) && (word !== 'I' || /^\p{Lu}/u.test(head));
}
