import { stemmer } from '@orama/stemmers/swedish';
import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { parseRules } from '../shared/grammar/rules.js';
import { words } from '../shared/words.js';
import { rootsOf } from './grammar.js';
import { NOUNS } from './irregular.js';

const STOPWORDS = `
  en ett den det de denna detta dessa jag mig du dig han honom hon henne vi oss ni er dem sig
  min din sin hans hennes deras vem vad som är var har hade blev blir kan ska skulle att och
  eller men om när då eftersom inte också så av från för i med på till vid efter mellan utan
  mitt mina ditt dina sitt sina våra ert man vilken vilket vilka hur varför här där alla allt
  varje någon något några ingen inget vara varit ha haft bli blivit kunde skall vill måste än
  både samt medan ju bara över under mot hos genom ur ut upp`;

const COMPOUNDS = compounds({
  links: 's e a o u',
  stems: '-: -el -en -er -um',
  irregular: () => parseRules([NOUNS]),
});

/** The locale for Swedish. */
export const sv: Locale = defineLanguage(
  {
    code: 'sv',
    ampersand: ['och'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: rootsOf,
  },
  COMPOUNDS,
);
