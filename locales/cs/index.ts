import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  já ty on ona ono my vy oni mě mi tě ho mu ji jim se si ten ta to tento tato toto který která
  které kdo co kde jak kdy jsem jsi je jsme jste jsou byl byla bylo byli bude by a i nebo ale že
  aby když protože ne také v ve na s z ze k ke o u do od po pro při za bez mezi před mne mně
  tebe tobě jemu něj něm ní nás nám vás vám nich jich můj moje tvůj jeho její jejich náš váš
  svůj své svou toho tom tomu tím této tohoto kteří kterou jenž proč kam tam zde být byly bych
  budou není nejsou ani však tak jako jen již už ještě až než zda nad pod přes podle proti`;

/** The locale for Czech. */
export const cs: Locale = defineLanguage({
  code: 'cs',
  ampersand: ['a'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  keys: lemmasOf,
});
