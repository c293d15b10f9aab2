// Matches the end of a grouped number, even from inside a group: `9460718` finds 020 7946 0718.
import { keyLength, keyOf } from '../../trie/keys.js';
import { grade } from '../match/grade.js';
import { ANY_LETTERS, type Kind } from '../match/kind.js';
import { forAtoms } from '../match/rows.js';

const MIN_DIGITS = 5;

const LAST_DIGITS = grade('infix', 56, ({ start, end, word }, _, atoms) => {
  const [[, firstEnd], ...others] = atoms.slice(start, end);
  const inFirst = others.reduce((left, [from, to]) => left - (to - from), word.codes.length);
  return [[firstEnd - inFirst, firstEnd], ...others];
});

export const lastDigits: Kind = {
  bind({ codes, digits, isSpelt, term: { key } }) {
    if (!isSpelt || digits < MIN_DIGITS || digits < codes.length) return undefined;
    return {
      propose: (lookups) =>
        lookups.rows(LAST_DIGITS, {
          cost: 0.01,
          find: ({ words }) => ({
            terms: words.equalTo(codes.map((_, at) => codes.slice(at))),
          }),
        }),
      check(text) {
        const known: string[] = [];
        const textOf = (term: number): string => {
          known[term] ??= keyOf(text.keys, term, Math.min(keyLength(text.keys, term), 64));
          return known[term];
        };
        return {
          letters: ANY_LETTERS,
          read(place) {
            const first = textOf(place.term);
            if (!/^\d+$/.test(first)) return false;
            let rest = '';
            forAtoms(text, place, (term, atoms) => {
              if (atoms > 1) rest += textOf(term);
              // The word's first digit must be in the first group, so the later
              // groups start after it.
              const fits = key.includes(rest, 1);
              if (rest && fits && (first + rest).endsWith(key))
                place.keep(LAST_DIGITS, place.position, place.position + atoms);
              return fits;
            });
            return true;
          },
        };
      },
    };
  },
};
