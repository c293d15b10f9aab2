import { stemmer } from '@orama/stemmers/serbian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  ja ti on ona ono mi vi oni one me te ga mu ih im se taj ta to ovaj ova ovo koji koja koje tko
  što gdje kako kada sam si je smo ste su bio bila će bi i ili ali a da ako jer ne ni u na s sa
  z za od do iz o po k pri bez između mene meni tebe njega nje njoj nas nam vas vam njih moj
  tvoj njegov njezin naš vaš njihov svoj svoje tog toga tom ovog ove koju kojeg kojem kojima svi
  sve svaki zašto kad tu tamo biti bilo bili nije nisu ću ćemo već još samo također tako kao
  nego dok li nad pod pred prema kroz nakon oko zbog kod`;

/**
 * The locale for Croatian. It uses the Snowball stemmer for Serbian, which covers both languages.
 */
export const hr: Locale = defineLanguage({
  code: 'hr',
  ampersand: ['i'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  stem: stemmer,
  keys: lemmasOf,
});
