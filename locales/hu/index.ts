import { stemmer } from '@orama/stemmers/hungarian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  a az egy én te ő mi ti ők ez ezt azt ezek azok aki ami amely ki hol hogyan mikor van vannak
  volt lesz és vagy de hogy ha mert mint is nem sem csak már még meg el között nélkül után
  szerint által engem téged őt minket őket nekem neked neki nekünk nekik ennek annak ebben abban
  akik amit amelyek amikor ahol miért mit milyen itt ott minden vagyok vagyunk voltak volna
  lenne nincs pedig azonban vagyis tehát sőt így úgy nagyon majd be fel le alatt előtt felett
  mellett miatt ellen számára`;

/** The locale for Hungarian. */
export const hu: Locale = defineLanguage({
  code: 'hu',
  ampersand: ['és'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  stem: stemmer,
  keys: lemmasOf,
});
