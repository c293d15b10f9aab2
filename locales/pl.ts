import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  ja ty on ona ono my wy oni one mnie mi cię go mu jej jego ich im się ten ta to te który która
  które kto co gdzie jak kiedy jestem jest są był była było będzie by i a lub albo ale że żeby
  jeśli bo czy nie też w we na z ze do od o po dla przy przez za bez między`;

/** Polish. */
export const pl: Locale = defineLocale({
  code: 'pl',
  stopwords: words(STOPWORDS),
});
