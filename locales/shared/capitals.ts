import type { Kind } from '../../src/search/match/kind.js';
import { showsName } from '../../src/text/capitals.js';
import type { Locale } from '../../src/text/locale.js';

/** Makes a query's stopword count as any other word if its capitals show a name. */
export const namesInCapitals = (locale: Locale): Kind => ({
  bind: () => undefined,
  readQuery(words, text) {
    let end = 0;
    for (const word of words) {
      const start = text.indexOf(word.text, end);
      end = start + word.text.length;
      word.optional &&= !showsName(text, start, end, locale);
    }
  },
});
