// Matches another form of a word, using the locale's stems and keys: `runs` finds running.
import { codePoints } from '../../text/characters.js';
import { DEFAULT_LOCALE } from '../../text/locale.js';
import { keyLength } from '../../trie/keys.js';
import type { FieldText } from '../analysis/field-text.js';
import { formsOf, type Term } from '../analysis/terms.js';
import { grade } from '../match/grade.js';
import { ANY_LETTERS, type Kind } from '../match/kind.js';
import type { TermGrade } from '../match/lookups.js';
import { markWord } from '../match/marks.js';
import { withSlips } from '../match/spelling.js';
import { OWN_FORMS } from '../query/need.js';

const FORM = grade('form', 80, markWord);

/** An ampersand matches the word that it stands for, and ranks above other forms. */
const AND = grade('form', 90, markWord);

/** Forms whose edit cost from the typed word reaches this limit all rank equally. */
const MAX_SLIPS = 15;

/** In joined or split words, the minimum length of a last word that matches in another form. */
export const MIN_INFLECTED = 3;

/** Returns the terms that share a form with a word. `others` has its forms, except its key. */
export function termsOfOtherForms(
  text: FieldText,
  word: Term,
  others = formsOf(word, text.field.locale),
): readonly number[] {
  let terms = text.termsWith('form', word.key);
  for (const form of others)
    terms = terms.concat(text.termsWith('form', form), text.termsWith('key', form));
  return terms;
}

export const forms: Kind = {
  when: OWN_FORMS,
  bind({ typed, term: own, codes, all, digits, field: { locale } }) {
    // A number in a code is literal, but must still match with or without leading zeros.
    if (typed.literal && digits === 0) return undefined;
    // A locale's forms are computed on first use, because a word may be bound only to test
    // which kinds apply to it.
    let others = locale === DEFAULT_LOCALE ? formsOf(own, locale) : undefined;
    if (others?.length === 0 && digits === 0 && own.key !== 'and') return undefined;
    // `occuring` has the stem of occur, but is more likely to be a misspelling of occurring.
    const gradeOf: TermGrade = ({ keys }, term) =>
      keyLength(keys, term) === 0
        ? AND
        : all.length > 1
          ? FORM
          : withSlips(FORM, codes, keys, term, MAX_SLIPS);
    return {
      propose(lookups) {
        lookups.key(FORM, 'form', codes, gradeOf);
        others ??= formsOf(own, locale);
        for (const form of others.map(codePoints)) {
          lookups.key(FORM, 'form', form, gradeOf);
          lookups.key(FORM, 'word', form, gradeOf);
        }
      },
      check(text) {
        const terms = termsOfOtherForms(text, own, others);
        if (terms.length === 0) return undefined;
        return {
          letters: ANY_LETTERS,
          best: AND,
          grade: (term) => (terms.includes(term) ? gradeOf(text, term) : undefined),
        };
      },
    };
  },
};
