import { defineLocale, type Locale } from '../src/text/locale.js';
import { DIGITS, translate } from './shared/letters.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  আমি আমরা তুমি তোমরা আপনি সে তিনি তারা আমার তোমার তার তাদের এই ওই সেই এটা এটি যে যা যার কে কি
  কী কোন কেন কোথায় এবং ও আর বা অথবা কিন্তু যদি তবে তাই না নয় নেই হয় ছিল আছে থেকে জন্য দিয়ে
  সঙ্গে মধ্যে একটি`;

/** Bengali. Vowel signs spell different words, so they stay. */
export const bn: Locale = defineLocale({
  code: 'bn',
  stopwords: words(STOPWORDS),
  normalize: translate('০১২৩৪৫৬৭৮৯', DIGITS),
});
