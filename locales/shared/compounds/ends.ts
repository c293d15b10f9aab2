// The word, in any form, as the end of a compound: `bok` for kokböcker. Candidates are the terms that
// hold one of the word's stems, and each one's end is then read as a word of its own.
import { appendTo, filterRanges } from '../../../src/arrays.js';
import { formsOf, type Term, termOf } from '../../../src/search/analysis/terms.js';
import { type Grade, grade, type Mark, POOR } from '../../../src/search/match/grade.js';
import { ANY_LETTERS, type Kind, type Letters } from '../../../src/search/match/kind.js';
import { markInKey } from '../../../src/search/match/marks.js';
import { USUAL } from '../../../src/search/query/need.js';
import { codePoints } from '../../../src/text/characters.js';
import type { Locale } from '../../../src/text/locale.js';
import {
  codesOfKey,
  countLetters,
  type Keys,
  keyHasAt,
  keyLength,
  lettersOf,
} from '../../../src/trie/keys.js';
import { lemmasBy } from '../grammar/index.js';
import type { Rule } from '../grammar/rules.js';

/** Where a word's forms do not start as it does. */
export interface Stems {
  /** Rules that give a stem for the way that a key ends, as `-z: -s` gives `huiz` for huis. */
  readonly stems?: string;
  readonly irregular?: () => readonly Rule[];
  /** All that a typed word may lose, for a language whose keys also cut off much else. */
  readonly plural?: RegExp;
}

/** The fewest letters of a compound's first part, and of a stem that can be looked for inside terms. */
const MIN_PART = 3;
const MAX_ENDING = 7;
/** As inside any word, one of this many letters may be there by chance. */
const WEAK_UP_TO = 4;
const CLASSES = { V: 'a e i o u y', C: 'b d f g k l m n p r s t v' };
const LAST_VOWEL = /(?<=...)[aeiouy]$/;
const LETTERS = /^[a-z]+$/;

/** A compound is a kind of what its end names, so this ranks above the word's letters elsewhere inside. */
const QUALITY = 57;

const markLast = (length: number): Mark =>
  markInKey((mark, { text, term }) => {
    const to = keyLength(text.keys, term);
    return [mark(to - length, to)];
  });

const BEST = grade('infix', QUALITY, markLast(0));

/** An end is weak if it or the word is short, and ranks lower if it is not spelt as the word is. */
function gradeOfEnd(end: string, word: string): Grade {
  const weakUpTo = end.length > WEAK_UP_TO ? WEAK_UP_TO : POOR - 1;
  return grade('infix', QUALITY, markLast([...end].length), weakUpTo, Number(end !== word));
}

/** Finds one word at the end of terms. */
class EndFinder {
  readonly stems: readonly (readonly number[])[];
  readonly #letters: readonly number[];
  readonly #key: string;
  readonly #forms: readonly string[];
  readonly #locale: Locale;
  /** By the end of a term, which many share. */
  readonly #grades = new Map<string, Grade | undefined>();

  constructor(key: string, forms: readonly string[], stems: readonly string[], locale: Locale) {
    const shortest = [...new Set(stems)].filter(
      (stem) => !stems.some((other) => other !== stem && stem.startsWith(other)),
    );
    this.stems = shortest.map(codePoints);
    this.#letters = this.stems.map(lettersOf);
    this.#key = key;
    this.#forms = forms;
    this.#locale = locale;
  }

  /** How many of a word's letters a term that has one of the stems may lack. */
  mayLack(letters: number): Letters {
    const counts = this.#letters.map((own) => countLetters(letters & ~own));
    return Math.min(Math.max(0, ...counts), ANY_LETTERS) as Letters;
  }

  gradeOf(keys: Keys, term: number): Grade | undefined {
    const length = keyLength(keys, term);
    for (let index = 0; index < this.stems.length; index++) {
      if (this.#letters[index] & ~keys.letters[term]) continue;
      const stem = this.stems[index];
      const last = length - stem.length;
      for (let at = Math.max(MIN_PART, last - MAX_ENDING); at <= last; at++) {
        const found =
          keyHasAt(keys, term, at, stem) &&
          this.#readEnd(String.fromCodePoint(...codesOfKey(keys, term).slice(at)));
        if (found) return found;
      }
    }
    return undefined;
  }

  #readEnd(key: string): Grade | undefined {
    if (!this.#grades.has(key)) {
      const isWanted = (form: string): boolean => this.#forms.includes(form);
      const isForm = isWanted(key) || formsOf({ spelling: key, key }, this.#locale).some(isWanted);
      this.#grades.set(key, isForm ? gradeOfEnd(key, this.#key) : undefined);
    }
    return this.#grades.get(key);
  }
}

export function compoundEnds({ stems = '', irregular, plural }: Stems): Kind {
  const otherStems = lemmasBy({
    classes: CLASSES,
    steps: { stem: { rules: [stems], minStem: 1 } },
  });
  /** By key: a lemma's irregular forms, and the lemma of such a form. */
  let relatives: Map<string, string[]> | undefined;

  function relativesOf(key: string, locale: Locale): readonly string[] {
    if (!relatives) {
      relatives = new Map();
      for (const rule of irregular?.() ?? []) {
        const [lemma, form] = [rule.lemma, rule.form].map((word) => termOf(word, locale).key);
        appendTo(relatives, lemma, form);
        appendTo(relatives, form, lemma);
      }
    }
    return relatives.get(key) ?? [];
  }

  function finderOf(word: Term, locale: Locale): EndFinder {
    const own = [word.key, ...formsOf(word, locale)];
    const shortest = plural ? word.key.replace(plural, '').length : 0;
    const forms = own
      .filter(({ length }) => length >= Math.max(shortest, MIN_PART))
      .concat(own.flatMap((form) => relativesOf(form, locale)));
    const starts = forms
      .flatMap((form) => [form.replace(LAST_VOWEL, ''), ...otherStems(form)])
      .filter(({ length }) => length >= MIN_PART);
    return new EndFinder(word.key, forms, starts, locale);
  }

  return {
    when: USUAL,
    bind({ isSpelt, letters, term: word, field: { locale } }) {
      if (!isSpelt || word.key.length < MIN_PART || !LETTERS.test(word.key)) return undefined;
      // Made on first use, since a word is also bound just to see which kinds it would get.
      let made: EndFinder | undefined;
      const finder = (): EndFinder => {
        made ??= finderOf(word, locale);
        return made;
      };
      return {
        propose: (lookups) =>
          lookups.terms(BEST, {
            cost: 0.02,
            find: (words) =>
              filterRanges(
                finder().stems.flatMap((stem) => words.containing(stem)),
                (term) => !!finder().gradeOf(words.keys, term),
              ),
          }),
        check: ({ keys }) => ({
          letters: finder().mayLack(letters),
          best: BEST,
          grade: (term) => finder().gradeOf(keys, term),
        }),
      };
    },
  };
}
