import { stemmer } from '@orama/stemmers/norwegian';
import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { parseRules } from '../shared/grammar/rules.js';
import { words } from '../shared/words.js';
import { rootsOf } from './grammar.js';
import { NOUNS } from './irregular.js';

const STOPWORDS = `
  en ei et den det de denne dette disse jeg meg du deg han ham hun henne vi oss dere dem seg min
  din sin hans hennes deres hvem hva hvor som er var har hadde ble blir kan skal vil å og eller
  men at fordi hvis når da ikke også så av fra for i med om på til ved etter mellom uten mitt
  mine ditt dine sitt sine vårt våre man hvilken hvilke hvordan hvorfor her der alle alt hver
  noen noe ingen være vært ha hatt bli blitt kunne skulle ville må enn både mens jo bare over
  under mot hos gjennom ut opp`;

const COMPOUNDS = compounds({
  links: 's e',
  stems: '-: -el -en -er -um; -k: -kkel; -m: -mmel -mmer; -s: -ssel; -t: -ttel',
  irregular: () => parseRules([NOUNS]),
});

/** The locale for Norwegian Bokmål. It matches `aa` with `å`, so Aalesund finds Ålesund. */
export const nb: Locale = defineLanguage(
  {
    code: 'nb',
    ampersand: ['og'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: rootsOf,
    fold: (word) => foldAccents(word).replaceAll('aa', 'a'),
  },
  COMPOUNDS,
);
