import { stemmer } from '@orama/stemmers/swedish';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  en ett den det de denna detta dessa jag mig du dig han honom hon henne vi oss ni er dem sig
  min din sin hans hennes deras vem vad som är var har hade blev blir kan ska skulle att och
  eller men om när då eftersom inte också så av från för i med på till vid efter mellan utan`;

/** Swedish. */
export const sv: Locale = defineLocale({
  code: 'sv',
  stopwords: words(STOPWORDS),
  stem: stemmer,
});
