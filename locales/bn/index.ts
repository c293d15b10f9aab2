import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { DIGITS, translate } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  আমি আমরা তুমি তোমরা আপনি সে তিনি তারা আমার তোমার তার তাদের এই ওই সেই এটা এটি যে যা যার কে কি
  কী কোন কেন কোথায় এবং ও আর বা অথবা কিন্তু যদি তবে তাই না নয় নেই হয় ছিল আছে থেকে জন্য দিয়ে
  সঙ্গে মধ্যে একটি আমাকে আমাদের তাকে তা তাঁর এ এর এসব সেটা যারা যখন তখন কখন কীভাবে এখানে সেখানে
  সব প্রতি কোনো হবে হচ্ছে হলো হয়েছে ছিলেন নি কারণ যেন দ্বারা কাছে উপর পর্যন্ত একটা`;

/** The locale for Bengali. It keeps vowel signs, because they distinguish words. */
export const bn: Locale = defineLanguage({
  code: 'bn',
  ampersand: ['এবং'],
  stopwords: words(STOPWORDS),
  normalize: translate('০১২৩৪৫৬৭৮৯', DIGITS),
  keys: lemmasOf,
});
