import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { parseRules } from '../shared/grammar/rules.js';
import { words } from '../shared/words.js';
import { lemmasOf, STEMS } from './grammar.js';

const STOPWORDS = `
  mina ma sina sa tema ta meie me teie te nemad nad minu sinu oma see need seda selle kes mis
  mida kus kuidas millal olen oled on oleme olete oli olid ei ja ning või aga kuid et kui sest
  ka nii siis ega ilma koos kohta jaoks mind mul mulle sind sul teda tal talle meid neid nende
  nendele seal siin kõik iga mille kelle milline miks kuhu olema olnud olin pole oleks ehk vaid
  siiski veel juba ainult nagu kas üle enne vahel poolt`;

const COMPOUNDS = compounds({
  links: '',
  stems: '-s: -ne; -k: -kk; -p: -pp; -t: -tt; -g: -k; -b: -p; -d: -t; -v: -b',
  irregular: () => parseRules([STEMS]),
});

/** The locale for Estonian. */
export const et: Locale = defineLanguage(
  {
    code: 'et',
    ampersand: ['ja'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    keys: lemmasOf,
  },
  COMPOUNDS,
);
