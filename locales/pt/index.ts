import { stemmer } from '@orama/stemmers/portuguese';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { SHORT_FORMS } from './short-forms.js';

const STOPWORDS = `
  o a os as um uma uns umas este esta isto esse essa isso eu tu ele ela nós eles elas você me te
  se lhe meu minha seu sua que quem qual onde como quando é foi está estão tem e ou mas porque
  nem não também ao à aos às com de do da dos das em no na nos nas entre até para por pelo pela
  sem estes estas esses essas aquele aquela aquilo vós vocês mim ti lhes meus minhas teu tua
  seus suas nosso nossa todo toda todos todas cada quais cujo ser sou somos eram foram sido será
  estar estou estava ter têm tinha há mais já muito tão pois embora aqui ali num numa neste
  nesta deste desta dele dela pelos pelas sobre sob desde contra após`;

/**
 * The locale for Portuguese. The word `são` is not a stopword, because many names start with it.
 */
export const pt: Locale = defineLanguage(
  {
    code: 'pt',
    ampersand: ['e'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: lemmasOf,
  },
  SHORT_FORMS,
);
