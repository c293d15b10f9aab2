// A measure word after "which", "this" or "every" says as little as that word does: 哪位, 这种, 每家.
import type { Kind } from '../../../src/search/match/kind.js';
import { countNeeded } from '../../../src/search/query/query.js';

const DETERMINER = /^[哪这這那每某各]$/;
const MEASURE = /^[个個位种種家项項条條本支座部名类類款首所件次届屆张張场場间間辆輛只隻些]$/;

/** Makes such a word a stopword, unless the query has no other. */
export const measureWords: Kind = {
  bind: () => undefined,
  readQuery(words) {
    for (const [at, word] of words.entries()) {
      const isMeasure = at > 0 && DETERMINER.test(words[at - 1].text) && MEASURE.test(word.text);
      if (isMeasure && words[at - 1].optional && !word.literal && countNeeded(words) > 1)
        word.optional = true;
    }
  },
};
