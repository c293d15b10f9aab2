import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { withoutElision } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  el la els les l d un una uns unes aquest aquesta aquell aquella això jo tu ell ella nosaltres
  vosaltres ells elles em et es ens us li ho hi en meu teu seu seva qui què que on com quan és
  són era ha han he i o però si perquè ni no també a al als amb de del dels des entre per pel
  sense sobre fins aquests aquestes aquells aquelles allò vostè meva teva seus seves nostre
  nostra vostre tot tota tots totes cada qual quin quina ser sóc ets som sou eren estat està
  estan va van havia hem heu haver més molt ja doncs mentre pels cap contra durant sota`;

/** The locale for Catalan. It drops elided words, such as `l'`. */
export const ca: Locale = defineLanguage({
  code: 'ca',
  ampersand: ['i'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  normalize: withoutElision('l d m n s t'),
  keys: lemmasOf,
});
