import { stemmer } from '@orama/stemmers/finnish';
import { defineLocale, type Locale } from '../src/text/locale.js';
import { words } from './shared/words.js';

const STOPWORDS = `
  minä sinä hän me te he minun sinun hänen meidän se ne sen sitä tämä tuo nämä joka jotka mikä
  mitä kuka missä miten milloin olen olet on olemme olette ovat oli olivat ollut en et ei eivät
  ja tai vai mutta että jos kun koska kuin myös niin kanssa ilman`;

/** Finnish. */
export const fi: Locale = defineLocale({
  code: 'fi',
  stopwords: words(STOPWORDS),
  stem: stemmer,
});
