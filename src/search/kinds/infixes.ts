// The word inside a longer one: `soft` for Microsoft.
import { gramLength } from '../../trie/infix.js';
import { indexInKey } from '../../trie/keys.js';
import { grade } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { markInKey } from '../match/marks.js';

const INFIX = grade(
  'infix',
  56,
  markInKey((mark, _, { text, term, word: { codes } }) => {
    const from = indexInKey(text.keys, term, codes);
    return [mark(from, from + codes.length)];
  }),
);

export const infixes: Kind = {
  bind({ codes, typed, isSpelt }) {
    if (!isSpelt || !(typed.leadsRun || codes.length >= gramLength(codes[0]))) return undefined;
    return {
      propose: (lookups) =>
        lookups.terms(INFIX, {
          cost: 0.01,
          find: (words) => words.containing(codes),
          needle: codes,
        }),
      check: ({ keys }) => ({
        letters: 0,
        best: INFIX,
        grade: (term) => (indexInKey(keys, term, codes) > 0 ? INFIX : undefined),
      }),
    };
  },
};
