import DoubleMetaphone from 'natural/lib/natural/phonetics/double_metaphone.js';
import { packedWords } from '../data/lexicon-en.js';
import { words } from '../locales/shared/words.js';
import type { Lexicon } from '../src/lexicon/lexicon.js';
import { unpackWords } from '../src/lexicon/packed-words.js';

// With the function words, which are too common to mean anything inside another word.
const AFFIXES = `
  the- and- are- was- you- his- her- not- has- had- -the -and -are -was -you -his -her -not
  com- con- dis- for- inter- mis- non- per- pre- pro- sub- trans-
  -able -age -ages -ally -ant -ants -ate -ated -ates -ent -ers -est -hood -ing -ings -ion -ions -ish
  -ism -ist -less -let -ling -ness -ship -some -ted -red -led -wise`;

const metaphone = new DoubleMetaphone();

/**
 * American and British English words with their frequencies, for `splitWords` and `SpellChecker`.
 */
export const lexicon: Lexicon = {
  words: unpackWords(packedWords),
  affixes: words(AFFIXES),
  sounds: (word) => metaphone.process(word),
};
