import { stemmer } from '@orama/stemmers/finnish';
import type { Locale } from '../../src/text/locale.js';
import { compounds } from '../shared/compounds/index.js';
import { defineLanguage } from '../shared/define.js';
import { parseRules } from '../shared/grammar/rules.js';
import { words } from '../shared/words.js';
import { lemmasOf } from './grammar.js';
import { FORMS } from './irregular.js';

const STOPWORDS = `
  minä sinä hän me te he minun sinun hänen meidän se ne sen sitä tämä tuo nämä joka jotka mikä
  mitä kuka missä miten milloin olen olet on olemme olette ovat oli olivat ollut en et ei eivät
  ja tai vai mutta että jos kun koska kuin myös niin kanssa ilman minua minulla sinua häntä
  hänellä meitä heitä heidän teidän siitä siinä sille tämän tätä tässä näiden niiden niitä nuo
  jonka jota jossa joiden mitkä miksi kaikki olla ole olisi olleet emme ette sekä eli vaan
  vaikka jotta sillä siis vain jo vielä mukaan ennen jälkeen`;

const COMPOUNDS = compounds({
  links: 'n',
  stems: `
    -k: -kkV; -p: -ppV; -t: -ttV; -d: -tV; -nn: -ntV; -ll: -ltV; -rr: -rtV; -mm: -mpV
    -ng: -nkV; -v: -pV; -: -kV -s -n; -e: -ki; -s: -nen; -d -t: -si; -t: -de; -nt: -nne`,
  irregular: () => parseRules([FORMS]),
});

/** The locale for Finnish. */
export const fi: Locale = defineLanguage(
  {
    code: 'fi',
    ampersand: ['ja'],
    decimalSign: ',',
    stopwords: words(STOPWORDS),
    stem: stemmer,
    keys: lemmasOf,
  },
  COMPOUNDS,
);
