import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  já ty on ona ono my vy oni mě mi tě ho mu ji jim se si ten ta to tento tato toto který která
  které kdo co kde jak kdy jsem jsi je jsme jste jsou byl byla bylo byli bude by a i nebo ale že
  aby když protože ne také v ve na s z ze k ke o u do od po pro při za bez mezi před`;

/** Czech. */
export const cs: Locale = defineLocale({
  code: 'cs',
  stopwords: words(STOPWORDS),
});
