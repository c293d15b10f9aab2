import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  mina ma sina sa tema ta meie me teie te nemad nad minu sinu oma see need seda selle kes mis
  mida kus kuidas millal olen oled on oleme olete oli olid ei ja ning või aga kuid et kui sest
  ka nii siis ega ilma koos kohta jaoks`;

/** Estonian. */
export const et: Locale = defineLocale({
  code: 'et',
  stopwords: words(STOPWORDS),
});
