import { stemmer } from '@orama/stemmers/turkish';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { translate } from './shared/letters.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  bir bu şu o ben sen biz siz onlar benim senin onun bunu ona kim ne nerede nasıl neden ve veya
  ya ama fakat çünkü eğer ki de da mi mı mu mü değil ile için gibi kadar göre her hiç`;

/** Turkish. `I` is the capital of `ı`, and `İ` of `i`. */
export const tr: Locale = defineLocale({
  code: 'tr',
  stopwords: words(STOPWORDS),
  normalize: translate('Iİ', 'ıi'),
  // An apostrophe parts a name from its endings: İstanbul'da.
  stem: (word) => stemmer(word.split("'")[0]),
});
