// A stopword in capitals is a name: IT, WHO, the A of Vitamin A.
import { isStopword, type Locale } from './locale.js';

/** How far to look on either side, within the line. */
const REACH = 40;
/** A longer stopword in capitals is stressed, and seldom a name. */
const CAPITALS = /^\p{Lu}{1,3}$/u;
const WORD_BEFORE = /(\p{L}+)[ -]$/u;
const BETWEEN_CAPITALS = /\p{Lu}{2}\P{L}*\n\P{L}*\p{Lu}{2}/u;
/** People write these between two words, as other search engines take them. */
const OPERATORS = ['AND', 'OR', 'NOT'];

/** Whether the word from `start` to `end` is in capitals that its neighbours do not explain. */
export function showsName(text: string, start: number, end: number, locale: Locale): boolean {
  const word = text.slice(start, end);
  if (!CAPITALS.test(word)) return false;
  const before = text.slice(Math.max(0, start - REACH), start).replace(/^.*\n/s, '');
  const after = text.slice(end, end + REACH).replace(/\n.*/s, '');
  const around = `${before}\n${after}`;
  const isShouted = /\p{Ll}/u.test(around) ? BETWEEN_CAPITALS.test(around) : /\p{Lu}/u.test(around);
  if (isShouted || (OPERATORS.includes(word) && before.trim() && after.trim())) return false;
  if (word.length > 1) return true;
  // One capital may only start a sentence, so it must follow the word that it belongs to. English
  // always writes I as one, so there that word must have a capital too.
  const head = WORD_BEFORE.exec(before)?.[1];
  return !!head && !isStopword(head, locale) && (word !== 'I' || /^\p{Lu}/u.test(head));
}
