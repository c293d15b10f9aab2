import { stemmer } from '@orama/stemmers/lithuanian';
import type { Locale } from '../../src/text/locale.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';

const STOPWORDS = `
  aš tu jis ji mes jūs jie jos mano tavo jo jų savo tas ta tai šis ši kuris kuri kas kur kaip
  kada esu yra buvo bus ir ar arba bet o kad jei nes ne taip į iš su be nuo iki per prie apie po
  ant už tarp dėl man mane tau tave jam jį jai ją mums mus jums jiems juos mūsų jūsų save sau to
  tą tos tuo šio šią šie kurie kurios kurio kodėl čia ten visi esi esame būti būtų nėra bei
  tačiau nors kai kol tik dar jau net pat nei pagal prieš pas virš`;

/** The locale for Lithuanian. */
export const lt: Locale = defineLanguage({
  code: 'lt',
  ampersand: ['ir'],
  decimalSign: ',',
  stopwords: words(STOPWORDS),
  stem: stemmer,
  keys: lemmasOf,
});
