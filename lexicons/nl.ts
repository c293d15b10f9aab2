import { packedWords } from '../data/lexicon-nl.js';
import { words } from '../locales/shared/words.js';
import type { Lexicon } from '../src/lexicon/lexicon.js';
import { unpackWords } from '../src/lexicon/packed-words.js';

// Prefixes and verb particles; suffixes and diminutives; endings with the consonant before them.
const AFFIXES = `
  be- ge- ver- ont- her- aarts- wan- oor- mis- aan- uit- toe- over- onder- met- ter-
  pro- pre- con- trans-
  -aar -aars -naar -naars -laar -raar -achtig -achtige -baar -bare -dom -erij -ijen -heid -heden
  -ige -ing -ingen -isme -ist -isten -lijk -lijke -ling -lingen -loos -loze -nis -nissen
  -schap -schappen -ster -sters -tie -ties -zaam -zame -jes -tje -tjes -pje -pjes -kje -kjes
  -ende -eren -ers -ste -sten -der -ter -ben -den -gen -ken -len -men -nen -pen -ren -sen -ten -ven -zen`;

/**
 * Dutch words in all their forms, from OpenTaal, with estimated frequencies. Pass it to
 * `splitWords` or `SpellChecker`.
 */
export const lexicon: Lexicon = {
  words: unpackWords(packedWords),
  links: ['s', 'e', 'en', 'er'],
  affixes: words(AFFIXES),
};
