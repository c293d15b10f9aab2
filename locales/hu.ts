import { stemmer } from '@orama/stemmers/hungarian';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  a az egy én te ő mi ti ők ez ezt azt ezek azok aki ami amely ki hol hogyan mikor van vannak
  volt lesz és vagy de hogy ha mert mint is nem sem csak már még meg el között nélkül után
  szerint által`;

/** Hungarian. */
export const hu: Locale = defineLocale({
  code: 'hu',
  stopwords: words(STOPWORDS),
  stem: stemmer,
});
