import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { ARABIC_DIGITS, DIGITS, translate, withoutArabicVowels } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { kinds } from './kinds.js';

const STOPWORDS = `
  من تو او ما شما آنها این آن خود که چه کجا چرا چگونه است هست هستند بود بودند شد شده را و یا اما
  ولی اگر چون تا هم نیز نه از به با در بر برای بدون هر وی ایشان آنان اینها همان همین همه هیچ
  کدام کسی چیزی اینجا آنجا هستم هستی هستیم هستید نیست باشد باشند بوده شود شدند خواهد باید می ها
  های ای زیرا پس بلکه فقط بی روی میان درباره`;

const unify = translate(`كيىۀة${ARABIC_DIGITS}`, `کییهه${DIGITS}${DIGITS}`);

/**
 * The locale for Persian. It treats the Arabic and Persian forms of letters and digits as equal.
 */
export const fa: Locale = defineLanguage(
  {
    code: 'fa',
    ampersand: ['و'],
    stopwords: words(STOPWORDS),
    normalize: (text) => unify(withoutArabicVowels(text)),
    keys: lemmasOf,
  },
  kinds,
);
