import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { words } from '../shared/words.js';
import { rootsOf } from './forms.js';
import { PLURAL_ROOTS } from './irregular.js';
import { SHORT_FORMS } from './short-forms.js';
import { stem } from './stem.js';

// Function words only. `haar`, `waren`, `weer` and `meer` are missing on purpose: they are also
// hair, goods, weather and a lake. `s`, `t` and `n` are what is left of `'s`, `'t` and `'n`.
const STOPWORDS = `
  de het een s t n dit dat deze die zo'n zulk zulke elk elke ieder iedere alle alles geen niet
  ik me mij mijn m'n je jij jou jouw u uw hij hem zijn z'n zij ze d'r wij we ons onze jullie hen hun
  men zich zichzelf elkaar iets niets iemand niemand
  wie wat welk welke waar wanneer waarom hoe er hier daar
  ben bent is was geweest heb hebt heeft hebben had hadden
  word wordt worden werd werden geworden zal zult zullen zou zouden
  kan kunt kunnen kon konden moet moeten moest moesten
  en of maar want dus omdat doordat zodat als dan toen terwijl hoewel indien noch
  zo te ook al nog wel toch nu
  aan bij door in met na naar om onder op over per sinds tegen ten ter tijdens tot tussen uit van
  vanaf via voor zonder`;

const COMPOUNDS = compounds({
  links: 's e en er',
  stems: '-z: -s; -v: -f; -aC: -aaC; -eC: -eeC; -oC: -ooC; -uC: -uuC',
  // With the consonant that -en doubles: potten.
  plural: /(?<=...)(?:(?:(?<=(.))\1)?en|(?<=[aiou]|[ij]e|e[lmnr])s)$/,
  irregular: () => [...PLURAL_ROOTS].flatMap(([root, [lemma]]) => ({ lemma, form: root })),
});

/**
 * The locale for Dutch. It uses Porter's stemmer, and also knows forms that the stemmer misses,
 * such as `huizen` and `schreef`.
 */
export const nl: Locale = defineLanguage(
  {
    code: 'nl',
    ampersand: ['en'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    // An apostrophe keeps a vowel long before an ending, so the ending can simply go: auto's.
    stem: (word) => stem(word.endsWith("'s") ? word.slice(0, -2) : word),
    keys: rootsOf,
  },
  [...SHORT_FORMS, ...COMPOUNDS],
);
