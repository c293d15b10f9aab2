// Two query words that make one term in another form or with a typo: `tooth brushes` for
// toothbrush, `note bok` for notebook.
import { inflects } from '../../text/locale.js';
import { automatonFor, MAX_EDIT_WORD_LENGTH } from '../../trie/edit-automaton.js';
import { keyLength, sharedStart } from '../../trie/keys.js';
import { atomsOfEntry, INITIALS, tagOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { termOf } from '../analysis/terms.js';
import { type Grade, grade, type Split, weak } from '../match/grade.js';
import {
  ANY_LETTERS,
  type Kind,
  type Letters,
  type PlaceCheck,
  WORDS_LACKING,
} from '../match/kind.js';
import { markWord } from '../match/marks.js';
import type { SearchWord } from '../query/search-word.js';
import { termsOfOtherForms } from './forms.js';
import { maySplit } from './splits.js';
import { mayBeMistyped } from './typos.js';

const SPLIT_FORM = grade('split', 58, markWord);
const SPLIT_TYPO = weak(grade('typo', 37, markWord));

/** A shorter word is itself little more than an ending or a typo of its neighbour. */
const MIN_PART = 2;
const MIN_INFLECTED = 3;
const MIN_TYPO = 6;

interface Pair extends Split {
  readonly head: SearchWord;
  readonly tail: SearchWord;
}

/** The word with the one before it, and with the one after it. */
function pairsOf(
  { all, index }: SearchWord,
  fits: (head: SearchWord, tail: SearchWord) => boolean,
): Pair[] {
  const pairs: Pair[] = [];
  for (let first = Math.max(0, index - 1); first <= index && first + 1 < all.length; first++) {
    const head = all[first];
    const tail = all[first + 1];
    if (maySplit(head) && maySplit(tail) && fits(head, tail))
      pairs.push({ first, end: first + 2, codes: head.codes.concat(tail.codes), head, tail });
  }
  return pairs;
}

const checkPairs = (
  { entries }: FieldText,
  pairs: readonly Pair[],
  grade: Grade,
  letters: Letters,
  matches: (term: number, pair: Pair, index: number) => boolean,
): PlaceCheck => ({
  letters,
  read(place) {
    const { at, term, position } = place;
    let isMatch = false;
    for (let index = 0; index < pairs.length && tagOfEntry(entries[at]) !== INITIALS; index++) {
      if (!matches(term, pairs[index], index)) continue;
      place.keep(grade, position, position + atomsOfEntry(entries[at]), pairs[index]);
      isMatch = true;
    }
    return isMatch;
  },
});

export const splitForms: Kind = {
  bind(word) {
    const { locale } = word.field;
    const pairs = inflects(locale)
      ? pairsOf(word, (_, tail) => tail.codes.length >= MIN_INFLECTED)
      : [];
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

const mayHaveTypo = (head: SearchWord, tail: SearchWord): boolean =>
  [head, tail].every((part) => mayBeMistyped(part) && part.codes.length >= MIN_PART) &&
  !(head.typed.isKnown && tail.typed.isKnown) &&
  head.codes.length + tail.codes.length >= MIN_TYPO &&
  head.codes.length + tail.codes.length <= MAX_EDIT_WORD_LENGTH;

export const splitTypos: Kind = {
  when: WORDS_LACKING,
  bind(word) {
    const pairs = pairsOf(word, mayHaveTypo);
    if (pairs.length === 0) return undefined;
    const automata = pairs.map(({ codes }) => automatonFor(codes, 1));
    return {
      propose: (lookups) =>
        lookups.terms(SPLIT_TYPO, {
          cost: 0.15,
          find: (words) => pairs.flatMap(({ codes }) => words.near(codes, 1).whole[1]),
        }),
      check: (text) =>
        checkPairs(text, pairs, SPLIT_TYPO, 1, (term, pair, index) => {
          const { codes, keyStarts } = text.keys;
          if (Math.abs(keyLength(text.keys, term) - pair.codes.length) > 1) return false;
          return automata[index].compare(codes, keyStarts[term], keyStarts[term + 1]).whole === 1;
        }),
    };
  },
};
