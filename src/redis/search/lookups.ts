// Turns what the kinds of match propose into the prefixes of postings under which the matches lie.

import { distinctBy } from '../../arrays.js';
import { markedKeys } from '../../remote/values.js';
import {
  type BoundWord,
  EXACT,
  FOLDED_EXACT,
  type Grade,
  type Lookups,
  levelOf,
  type RowSearch,
  type RowStart,
  RUN_WORDS,
  type SearchWord,
  type TermSearch,
  type Under,
  WORD as WORD_GRADE,
} from '../../search/finder.js';
import { takes } from '../../search/match/grade.js';
import { UNSPACED_RUN } from '../../text/scan.js';
import {
  FIRST_LETTERS,
  FORM,
  HEAD,
  type Kind,
  MARKED,
  prefixOf,
  RUN,
  SOUND,
  SOUND_LETTERS,
  WHOLE_VALUE,
  WHOLE_WORD,
  WORD,
} from './postings.js';
import type { Words } from './words.js';

export interface Lookup {
  readonly prefix: string;
  /** The best grade of a match found by it, and what that is worth. */
  readonly grade: Grade;
  readonly level: number;
  /** The prefix ends inside the key, so its postings do not come best first. */
  readonly isOpen: boolean;
  /** The grades of its postings tell on the match. They do not for a prefix or a typo. */
  readonly isGraded: boolean;
  /** It only finds sooner what another lookup has, so its first page is enough. */
  readonly isShortcut?: boolean;
  /** Few of its postings are matches, so only its first page is read. */
  readonly isRough?: boolean;
  /** It is one of the many that typos and abbreviations give. */
  readonly isNear?: boolean;
  /** For an infix: the text that all of its lookups have in common. */
  readonly needle?: string;
}

const KEYS: Record<Under, readonly [Kind, isOpen: boolean]> = {
  word: [WORD, false],
  prefix: [WORD, true],
  form: [FORM, false],
  initials: [FIRST_LETTERS, false],
  'initials prefix': [FIRST_LETTERS, true],
};
const ROWS: Record<RowStart[0], Kind> = {
  keys: RUN,
  readings: SOUND,
  'reading initials': SOUND_LETTERS,
};

// A shorter start fits a large part of the index, and a longer word has rarer ones to go by.
const MIN_RARE_START = 3;
const MAX_SHORT_WORD = 8;

const keyOf = (codes: readonly number[]): string =>
  String.fromCodePoint(...codes.slice(0, WORD[1]));

function lookup(word: SearchWord, grade: Grade, kind: Kind, key: string, isOpen = false): Lookup {
  // A symbol is posted as it is spelt.
  return {
    prefix: prefixOf(kind, word.field, key || word.spelling) + (isOpen ? '' : '\t'),
    grade,
    level: levelOf(grade, word),
    isOpen,
    isGraded: grade.kind === 'exact' || grade.kind === 'word',
  };
}

/** A shortcut is read before the lookup whose best postings it has. */
const shortcut = (found: Lookup, more = ''): Lookup => ({
  ...found,
  prefix: found.prefix + more,
  level: found.level + 0.5,
  isShortcut: true,
});

/** The lookups of one word in one field. */
export class WordLookups implements Lookups {
  /** Those that can be made without knowing the index's words. */
  readonly plain: Lookup[] = [];
  readonly #word: SearchWord;
  readonly #searches: (readonly [Grade, TermSearch])[] = [];
  readonly #isExhaustive: boolean;

  /** `isExhaustive` gives no rough lookup, but all that a guessed row may lie under, to be read whole. */
  constructor({ word, matchers }: BoundWord, isExhaustive = false) {
    this.#word = word;
    this.#isExhaustive = isExhaustive;
    for (const matcher of matchers) matcher.propose(this);
    const key = keyOf(word.codes);
    const isUnspaced = word.typed.kind === UNSPACED_RUN;
    // A character inside a word has no posting as a word, but only as the start of a run.
    if (isUnspaced) this.plain.push(lookup(word, RUN_WORDS, RUN, key, true));
    for (const marked of markedKeys(word.typed.marked)) {
      const found = lookup(word, EXACT, MARKED, marked);
      // It ranks above even a whole value that lacks the symbol.
      this.plain.push(shortcut({ ...found, level: found.level + 1 }));
    }
    if (word.all.length > 1) return;
    const accents = word.spelling ? '1' : '';
    this.plain.push(shortcut(lookup(word, EXACT, WORD, key), WHOLE_VALUE + accents));
    if (accents) this.plain.push(shortcut(lookup(word, WORD_GRADE, WORD, key), `${WHOLE_WORD}1`));
    if (isUnspaced) this.plain.push(shortcut(lookup(word, EXACT, RUN, key), `${WHOLE_WORD}00`));
  }

  /** The best level that takes a search of the index's words; 0 if none does. */
  get searchedLevel(): number {
    return Math.max(0, ...this.#searches.map(([grade]) => levelOf(grade, this.#word)));
  }

  /** The lookups that those searches give. */
  searched(words: Words): Lookup[] {
    const word = this.#word;
    return this.#searches.flatMap(([grade, search]) => {
      const { needle } = search;
      const sign = needle
        ? { needle: prefixOf(WORD, word.field, keyOf(needle)).slice(2) }
        : { isNear: true };
      return words.search(word.field, search).map(([key, isOpen, own = grade]) => ({
        ...lookup(word, own, WORD, key, isOpen),
        ...sign,
      }));
    });
  }

  key(grade: Grade, under: Under, codes: readonly number[]): void {
    const word = this.#word;
    if (!takes(word, grade)) return;
    const [kind, isOpen] = KEYS[under];
    this.plain.push(lookup(word, grade, kind, keyOf(codes), isOpen));
    if (under === 'prefix' && word.all.length === 1 && codes.length <= HEAD[1]) {
      const best = word.typed.kind === UNSPACED_RUN ? RUN_WORDS : grade;
      this.plain.push(shortcut(lookup(word, best, HEAD, keyOf(codes))));
    }
  }

  terms(grade: Grade, search: TermSearch): void {
    if (takes(this.#word, grade)) this.#searches.push([grade, search]);
  }

  rows(grade: Grade, { starts, keeps }: RowSearch): void {
    const word = this.#word;
    if (!takes(word, grade)) return;
    for (const [of, text] of starts?.() ?? [])
      this.plain.push(lookup(word, grade, ROWS[of], text, true));
    if (starts) return;
    if (this.#isExhaustive) this.plain.push(...coverRows(word, grade, keeps));
    else
      for (const [kind, text] of guessRows(word.codes, keeps))
        this.plain.push({ ...lookup(word, grade, kind, text, true), isRough: true });
  }
}

/**
 * A row of atoms that is like a word starts as it does, or has a word that starts as its end does.
 * The longest come first, since the fewest items have them.
 */
function guessRows(word: readonly number[], keeps: number | undefined): [Kind, string][] {
  const rows: [Kind, string][] = [];
  const shortest = keeps ?? (word.length > MAX_SHORT_WORD ? MIN_RARE_START : 1);
  for (let length = word.length; length >= shortest; length--) {
    const start = keyOf(word.slice(0, length));
    rows.push([RUN, start]);
    if (keeps) continue;
    rows.push([WORD, start]);
    if (length >= MIN_RARE_START) rows.push([WORD, keyOf(word.slice(-length))]);
  }
  return rows;
}

/** Every such row starts as the word does, unless it is an infix, or its last atom is the word's end. */
function coverRows(word: SearchWord, grade: Grade, keeps: number | undefined): Lookup[] {
  const { codes } = word;
  const start = lookup(word, grade, RUN, keyOf(codes.slice(0, keeps ?? 1)), true);
  if (keeps) return [start];
  const ends = codes.slice(1).map((_, at) => lookup(word, grade, WORD, keyOf(codes.slice(at + 1))));
  return grade.kind === 'infix' ? ends : [start, ...ends];
}

/** The items that have the words next to each other, which rank before others that have them. */
export function phraseLookups([{ word }]: readonly BoundWord[]): Lookup[] {
  const key = keyOf(word.all.flatMap(({ codes }) => codes));
  return [
    shortcut(lookup(word, EXACT, RUN, key), `${WHOLE_WORD}00`),
    shortcut(lookup(word, FOLDED_EXACT, RUN, key, true)),
  ];
}

/** Best first, and each prefix once. */
export const inOrder = (lookups: readonly Lookup[]): Lookup[] =>
  distinctBy(
    lookups.toSorted((a, b) => b.level - a.level),
    ({ prefix }) => prefix,
  );
