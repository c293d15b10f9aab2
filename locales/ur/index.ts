import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { ARABIC_DIGITS, DIGITS, translate, withoutArabicVowels } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  میں ہم تم آپ وہ یہ اس ان میرا اپنا اپنے جو کون کیا کہاں کیسے کب ہے ہیں ہوں تھا تھی تھے ہو کا
  کی کے کو سے پر نے تک لیے اور یا لیکن کہ اگر تو بھی ہی نہیں نہ ایک مجھے ہمیں اسے انہیں انہوں
  میری میرے ہمارا ہمارے اپنی جس جن کوئی کچھ سب ہر کیوں یہاں وہاں جب تب تھیں ہوگا ہوتا ہوتی ہوا
  ہوئی ہوئے رہا رہی رہے گا گی گے گیا و مگر کیونکہ بلکہ`;

const unify = translate(`كيىه${ARABIC_DIGITS}`, `کییہ${DIGITS}${DIGITS}`);

/** The locale for Urdu. It treats the Arabic and Urdu forms of letters and digits as equal. */
export const ur: Locale = defineLanguage(
  {
    code: 'ur',
    ampersand: ['اور'],
    stopwords: words(STOPWORDS),
    normalize: (text) => unify(withoutArabicVowels(text)),
    keys: lemmasOf,
  },
  kinds,
);
