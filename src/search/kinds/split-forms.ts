// Matches two query words to another form of one term: `tooth brushes` finds toothbrush.
import { keyLength, sharedStart } from '../../trie/keys.js';
import { termOf } from '../analysis/terms.js';
import { grade, type Split } from '../match/grade.js';
import { ANY_LETTERS, type Kind } from '../match/kind.js';
import { markWord } from '../match/marks.js';
import { keepSplits, pairsOf } from '../match/rows.js';
import type { SearchWord } from '../query/search-word.js';
import { MIN_INFLECTED, termsOfOtherForms } from './forms.js';

const SPLIT_FORM = grade('split', 58, markWord);

/**
 * Returns how many letters every form must start with: the first word and one more letter. A short
 * first word is a prefix of too many terms, so it needs three more.
 */
const keptOf = ({ codes: { length } }: SearchWord): number =>
  length + (length < MIN_INFLECTED ? MIN_INFLECTED : 1);

export const splitForms: Kind = {
  bind(word) {
    const { all, field } = word;
    const pairs = pairsOf(word, (_, tail) => tail.codes.length >= MIN_INFLECTED);
    if (pairs.length === 0) return undefined;
    return {
      propose: (lookups) =>
        lookups.terms(SPLIT_FORM, {
          cost: 0,
          find: (words) =>
            pairs.flatMap(({ codes, first }) => {
              const { from, end } = words.withPrefix(codes.slice(0, keptOf(all[first])));
              return [from, end];
            }),
        }),
      check(text) {
        const forms: (readonly number[] | undefined)[] = [];
        const isForm = (term: number, { codes, first }: Split, index: number): boolean => {
          const head = all[first];
          if (head.letters & ~text.keys.letters[term]) return false;
          const shared = sharedStart(text.keys, term, codes);
          const isSpelt = shared === codes.length && shared === keyLength(text.keys, term);
          if (shared < keptOf(head) || isSpelt) return false;
          forms[index] ??= termsOfOtherForms(
            text,
            termOf(head.typed.text + all[first + 1].typed.text, field.locale),
          );
          return forms[index].includes(term);
        };
        return {
          letters: pairs[0].first === word.index ? 0 : ANY_LETTERS,
          read: (place) =>
            keepSplits(
              text,
              place,
              pairs,
              (pair, index) => isForm(place.term, pair, index) && SPLIT_FORM,
            ),
        };
      },
    };
  },
};
