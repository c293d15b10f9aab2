// Two query words that make one term in another form: `tooth brushes` for toothbrush.
import { keyLength, sharedStart } from '../../trie/keys.js';
import { termOf } from '../analysis/terms.js';
import { grade } from '../match/grade.js';
import { ANY_LETTERS, type Kind } from '../match/kind.js';
import { markWord } from '../match/marks.js';
import { checkPairs, pairsOf } from '../match/rows.js';
import { MIN_INFLECTED, termsOfOtherForms } from './forms.js';

const SPLIT_FORM = grade('split', 58, markWord);

export const splitForms: Kind = {
  bind(word) {
    const { locale } = word.field;
    const pairs = pairsOf(word, (_, tail) => tail.codes.length >= MIN_INFLECTED);
    if (pairs.length === 0) return undefined;
    return {
      // Every form keeps the first word and the first letter of the second.
      propose: (lookups) =>
        lookups.terms(SPLIT_FORM, {
          cost: 0,
          find: (words) =>
            pairs.flatMap(({ codes, head }) => {
              const { from, end } = words.withPrefix(codes.slice(0, head.codes.length + 1));
              return [from, end];
            }),
        }),
      check(text) {
        const forms: (readonly number[] | undefined)[] = [];
        return checkPairs(
          text,
          pairs,
          SPLIT_FORM,
          pairs[0].head === word ? 0 : ANY_LETTERS,
          (term, { codes, head, tail }, index) => {
            if (head.letters & ~text.keys.letters[term]) return false;
            const shared = sharedStart(text.keys, term, codes);
            const isSpelt = shared === codes.length && shared === keyLength(text.keys, term);
            if (shared <= head.codes.length || isSpelt) return false;
            forms[index] ??= termsOfOtherForms(
              text,
              termOf(head.typed.text + tail.typed.text, locale),
            );
            return forms[index].includes(term);
          },
        );
      },
    };
  },
};
