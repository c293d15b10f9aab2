import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  ja ty on ona ono my wy oni one mnie mi cię go mu jej jego ich im się ten ta to te który która
  które kto co gdzie jak kiedy jestem jest są był była było będzie by i a lub albo ale że żeby
  jeśli bo czy nie też w we na z ze do od o po dla przy przez za bez między ciebie tobie niego
  niej nim nas nam was wam nich je mój moja twój nasz wasz swój swoje tego tej tym tych tę
  którzy którego której których którym wszystko wszyscy każdy dlaczego tu tam być jesteś
  jesteśmy byli były będą oraz ani lecz jednak więc aby gdy ponieważ jako niż tak także również
  już jeszcze tylko u ku przed pod nad według`;

/** The locale for Polish. */
export const pl: Locale = defineLanguage({
  code: 'pl',
  ampersand: ['i'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  keys: lemmasOf,
});
