import type { Kind } from '../../src/search/match/kind.js';
import { showsName } from '../../src/text/capitals.js';
import type { Locale } from '../../src/text/locale.js';
import { rangesOfWords } from './word-ranges.js';

/** An index ignores case, so a text that has the word may only have the stopword. */
const SHARE_OF_NAME = 0.5;

/** Makes a query's stopword count as any other word if its capitals show a name. */
export const namesInCapitals = (locale: Locale): Kind => ({
  bind: () => undefined,
  readQuery(words, text) {
    for (const [at, [start, end]] of rangesOfWords(words, text).entries()) {
      const word = words[at];
      if (!word.optional || !showsName(text, start, end, locale)) continue;
      word.optional = false;
      word.share = SHARE_OF_NAME;
    }
  },
});
