import { stemmer } from '@orama/stemmers/danish';
import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { parseRules } from '../shared/grammar/rules.js';
import { words } from '../shared/words.js';
import { rootsOf } from './grammar.js';
import { NOUNS } from './irregular.js';

const STOPWORDS = `
  en et den det de denne dette disse jeg mig du dig han ham hun hende vi os i jer dem sig min
  din sin hans hendes vores deres hvem hvad hvor som der er var har havde blev bliver kan skal
  vil og eller men at fordi hvis når da ikke også så af fra for med om på til ved efter mellem
  uden mit mine dit dine sit sine man hvilken hvilke hvordan hvorfor hvornår her alle alt hver
  nogen noget nogle ingen være været have haft blive blevet kunne skulle ville end både mens jo
  kun over under mod hos gennem ud op`;

const COMPOUNDS = compounds({
  links: 's e er',
  stems: '-: -el -en -er -um; -k: -kkel; -m: -mmel -mmer; -s: -ssel; -t: -ttel',
  irregular: () => parseRules([NOUNS]),
});

/** The locale for Danish. It matches `aa` with `å`, so Aarhus finds Århus. */
export const da: Locale = defineLanguage(
  {
    code: 'da',
    ampersand: ['og'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: rootsOf,
    fold: (word) => foldAccents(word).replaceAll('aa', 'a'),
  },
  COMPOUNDS,
);
