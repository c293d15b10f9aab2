import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { foldFinals, lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  אני אתה את הוא היא אנחנו אתם הם הן זה זאת זו אלה מי מה איפה איך מתי אשר של על אל עם מן בין בלי
  עד כי אם או אבל גם רק לא אין יש היה הייתה היו כל לו לה לי שלי שלו שלה אותי אותך אותו אותה
  אותנו אותם לך לנו להם שלך שלנו שלהם בו בה בהם אלו זהו למה מדוע כאן יהיה תהיה להיות אינו אינה
  כמו כך כדי כאשר אז אך עוד כבר מאוד לפני אחרי אצל תחת`;

const POINTS = /(?=\p{M})[\u0590-\u05ff]/gu;

/**
 * The locale for Hebrew. It ignores vowel points, and treats final letter forms as ordinary letters
 * so that a prefix finds its word.
 */
export const he: Locale = defineLanguage(
  {
    code: 'he',
    stopwords: words(STOPWORDS),
    normalize: (text) => text.replace(POINTS, ''),
    keys: lemmasOf,
    fold: (word) => foldFinals(foldAccents(word)),
  },
  kinds,
);
