import { stemmer } from '@orama/stemmers/romanian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { translate } from '../shared/letters.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  un o unei unui cel cea acest această eu tu el ea noi voi ei ele mă te se îl îi le meu său lui
  lor care cine ce unde cum când sunt este e fost am au a al ale și sau dar că să dacă nici nu
  cu de din în la pe pentru prin fără între după unor niște cei cele acesta aceasta acești
  aceste acel acea asta mine tine ne vă îmi își mea tău sa săi sale nostru vostru tot toate toți
  fiecare aici acolo fi ești suntem era erau fie ai are avea va vor ar iar însă ori deci
  deoarece ca decât mai foarte doar deja spre sub peste despre până`;

/** The locale for Romanian. It treats a cedilla and a comma under `s` or `t` as equal. */
export const ro: Locale = defineLanguage({
  code: 'ro',
  ampersand: ['și'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  // The stemmer knows the older spelling, with cedillas.
  normalize: translate('șțȘȚ', 'şţŞŢ'),
  stem: stemmer,
  keys: lemmasOf,
});
