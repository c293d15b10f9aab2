import { stemmer } from '@orama/stemmers/spanish';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { SHORT_FORMS } from './short-forms.js';

const STOPWORDS = `
  el la los las lo un una unos unas este esta estos estas esto ese esa eso yo tú él ella
  nosotros ellos ellas usted me te se nos le les mi tu su sus que qué quien quién cual donde
  como cómo cuando es son fue está están ha han he y e o u pero si porque ni no también muy a al
  con de del desde en entre hasta para por sin esos esas aquel aquella aquello vosotros ustedes
  os mí ti mis tus nuestro nuestra nuestros nuestras todo toda todos todas cada cuál cuyo dónde
  cuándo ser soy eres somos eran fueron sido estar estoy estaba has hemos había haber hay más ya
  tan aunque sino pues mientras aquí allí ante contra durante hacia según sobre tras`;

/** The locale for Spanish. */
export const es: Locale = defineLanguage(
  {
    code: 'es',
    ampersand: ['y'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: lemmasOf,
  },
  SHORT_FORMS,
);
