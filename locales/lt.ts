import { stemmer } from '@orama/stemmers/lithuanian';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  aš tu jis ji mes jūs jie jos mano tavo jo jų savo tas ta tai šis ši kuris kuri kas kur kaip
  kada esu yra buvo bus ir ar arba bet o kad jei nes ne taip į iš su be nuo iki per prie apie po
  ant už tarp dėl`;

/** Lithuanian. */
export const lt: Locale = defineLocale({
  code: 'lt',
  stopwords: words(STOPWORDS),
  stem: stemmer,
});
