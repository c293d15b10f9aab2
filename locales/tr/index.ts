import { stemmer } from '@orama/stemmers/turkish';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { translate } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  bir bu şu o ben sen biz siz onlar benim senin onun bunu ona kim ne nerede nasıl neden ve veya
  ya ama fakat çünkü eğer ki de da mi mı mu mü değil ile için gibi kadar göre her hiç beni bana
  seni sana onu bizi bize sizi size onları onlara bizim sizin onların bunun buna bunlar şunu
  kendi hangi niçin burada orada bazı tüm bütün çok daha en ise olan olarak olduğu idi imiş hem
  ancak yani diye bile sadece ayrıca önce sonra karşı beri dolayı`;

/** The locale for Turkish. It treats `I` as the capital of `ı`, and `İ` as the capital of `i`. */
export const tr: Locale = defineLanguage({
  code: 'tr',
  ampersand: ['ve'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  normalize: translate('Iİ', 'ıi'),
  // An apostrophe parts a name from its endings: İstanbul'da.
  stem: (word) => stemmer(word.split("'")[0]),
  keys: lemmasOf,
});
