import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { parseRules } from '../shared/grammar/rules.js';
import { words } from '../shared/words.js';
import { IRREGULAR, lemmasOf } from './grammar.js';

const STOPWORDS = `
  die n hierdie daardie dit dat ek my jy jou u hy hom sy ons julle hulle wie wat waar hoe is was
  het sal sou word kan moet en of maar want omdat as dan nie ook so te aan by deur in met na om
  onder oor op sonder tot tussen uit van vir voor myne joune haar se wees gewees gehad kon moes
  wil sulke elke alle geen iets niks watter wanneer waarom hier daar toe sodat terwyl al nog wel
  nou teen tydens sedert`;

const COMPOUNDS = compounds({
  links: 's e er',
  stems: '-aC: -aaC; -eC: -eeC; -oC: -ooC; -uC: -uuC; -w: -f; -e: -g',
  irregular: () => parseRules([IRREGULAR]),
});

/** The locale for Afrikaans. */
export const af: Locale = defineLanguage(
  {
    code: 'af',
    ampersand: ['en'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    keys: lemmasOf,
  },
  COMPOUNDS,
);
