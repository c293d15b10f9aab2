// Turns what the kinds of match propose into clauses on a document's terms.
import { appendTo } from '../arrays.js';
import { cutKey, markedKeys } from '../remote/values.js';
import type { FieldSchema } from '../search/field.js';
import {
  type BoundWord,
  EXACT,
  type Grade,
  type Lookups,
  type Outline,
  type RowSearch,
  type RowStart,
  type SearchWord,
  type TermSearch,
  type Under,
} from '../search/finder.js';
import { POOR } from '../search/match/grade.js';
import {
  allOf,
  anyOf,
  type Clause,
  keyStart,
  keyTerms,
  leaf,
  pattern,
  without,
} from './clauses.js';
import {
  CLOSING,
  FIRST_LETTERS,
  FORM,
  HEAD,
  isUnspaced,
  KEYS,
  type KeyKind,
  lengthOf,
  MARKED,
  MINOR,
  OPENING,
  RUN,
  SOUND,
  SOUND_LETTERS,
  SPELLING,
  safeKey,
  termOf,
  WORD,
} from './keys.js';
import { anyCharacter, withGaps, withOneEdit, withOwnLetters, withVowels } from './patterns.js';
import { type Question, questionsOf } from './questions.js';
import { GRAM, gramField, MAX_PATTERN_LENGTH } from './terms.js';

/** The documents that may have one grade of match for a word in one field. */
export interface Lookup {
  readonly field: FieldSchema;
  readonly grade: Grade;
  /** The grade's, or less if the clause takes worse matches too. */
  readonly quality: number;
  readonly clause: Clause;
  /** Many of its documents have no such match. */
  readonly isRough?: boolean;
  /** It only sets apart the better documents of another lookup. */
  readonly isRefinement?: boolean;
  /** The word or form that it is for, if BM25 can count that. */
  readonly counted?: string;
}

const ROWS: Record<RowStart[0], KeyKind> = {
  keys: RUN,
  readings: SOUND,
  'reading initials': SOUND_LETTERS,
};

/** The quality of the best loose match. */
export const MAX_LOOSE = 50;
/** What a word loses that has other accents or lies inside a compound, and a prefix with other accents. */
const MINOR_LOSS = 3;
/** Rough lookups stand below those of typos, whose documents they would crowd out. */
const ROUGH_QUALITY = 20;
/** A pattern for a longer word takes long to compile, and no fewer keys. */
const MAX_PATTERN_WORD = 15;
/** The last group of a number has at least so many digits. */
const MIN_GROUP = 2;
/** How many of the nearest words a list has, and how many such lists a query. */
const NEAREST_WORDS = 50;
const MAX_LISTS = 4;
/** How many shapes one pattern takes. Lucene's work to compile it can double with each. */
const SHAPES_PER_PATTERN = 4;
const MAX_SHAPE_LENGTH = MAX_PATTERN_LENGTH / (SHAPES_PER_PATTERN + 1);

const textOf = (codes: readonly number[]): string =>
  String.fromCodePoint(...codes.slice(0, WORD[1]));

/** How much trouble is taken over a word. */
export interface Effort {
  /** Which grades are looked for. All by default. */
  readonly wants?: ((grade: Grade) => boolean) | undefined;
  /**
   * A typo in the first letter is not looked for, which spares reading most of the dictionary. Nor
   * is a loose outline, which takes many patterns.
   */
  readonly isQuick?: boolean;
}

/** It leaves out what costs the server most, and leads no list that has a better match. */
export const QUICK: Effort = { wants: ({ weakUpTo }) => weakUpTo < POOR, isQuick: true };

export function lookupsOf({ word, matchers }: BoundWord, effort: Effort = {}): Lookup[] {
  const lookups = new WordLookups(word, effort);
  for (const matcher of matchers) matcher.propose(lookups);
  return lookups.found;
}

class WordLookups implements Lookups {
  readonly found: Lookup[] = [];
  readonly #word: SearchWord;
  readonly #wants: (grade: Grade) => boolean;
  readonly #isQuick: boolean;

  constructor(word: SearchWord, { wants = () => true, isQuick = false }: Effort) {
    this.#word = word;
    this.#wants = wants;
    this.#isQuick = isQuick;
    for (const marked of markedKeys(word.typed.marked))
      this.#add(EXACT, keyTerms(MARKED, word.field, marked), { isRefinement: true });
  }

  key(grade: Grade, under: Under, codes: readonly number[], gradeOf?: unknown): void {
    if (!this.#wants(grade)) return;
    const { field, spelling } = this.#word;
    // A symbol is written as it is spelt.
    const key = textOf(codes) || spelling;
    const counted = safeKey(WORD, key);
    const isSpelt = spelling !== '' && codes.length > 0;
    if (under === 'form') this.#add(grade, keyTerms(FORM, field, key), { counted });
    else if (under === 'initials') this.#add(grade, keyTerms(FIRST_LETTERS, field, key));
    else if (under === 'initials prefix') this.#add(grade, keyStart(FIRST_LETTERS, field, key));
    else if (under === 'prefix' && isSpelt && gradeOf)
      this.#add(grade, keyStart(SPELLING, field, spelling), { isRefinement: true });
    else if (under === 'prefix') this.#add(grade, keyStart(WORD, field, key));
    else if (grade.kind !== 'word') this.#add(grade, keyTerms(WORD, field, key), { counted });
    else {
      const any = keyTerms(WORD, field, key);
      const asTyped = isSpelt
        ? keyTerms(SPELLING, field, spelling)
        : without(any, keyTerms(MINOR, field, key));
      this.#add(grade, any, { counted, quality: grade.quality - MINOR_LOSS });
      this.#add(grade, asTyped, { isRefinement: true });
    }
  }

  terms(grade: Grade, search: TermSearch): void {
    if (!this.#wants(grade)) return;
    if (search.outline) {
      this.#addOutline(grade, search.outline);
      return;
    }
    const questions = questionsOf(search);
    for (const question of questions) {
      // Their answers are sifted further by a word's forms, which the server does not know.
      const isRough =
        question.extent === 'inside' ? !search.needle : isOneOfTwo(question, questions);
      this.#add(grade, this.#answer(question), { isRough });
    }
    if (questions.length > 0) return;
    const { field, codes } = this.#word;
    const key = textOf(codes);
    if (grade.kind === 'abbreviation')
      this.#add(grade, pattern(WORD, field, (grade.weakUpTo < POOR ? withVowels : withGaps)(key)));
    else if (grade.kind === 'typo' && search.gradeOf) {
      // A word spelt by ear may be a few edits away, but it has mostly the right letters.
      this.#add(grade, this.#answer({ extent: 'word', key: codes, edits: 2 }));
      for (const spare of [1, 2])
        this.#add(grade, pattern(WORD, field, withOwnLetters(key, spare)), {
          isRough: true,
          quality: ROUGH_QUALITY - 2 * spare,
        });
    }
  }

  rows(grade: Grade, { starts, keeps, outline }: RowSearch): void {
    if (!this.#wants(grade)) return;
    const { field, codes } = this.#word;
    const key = textOf(codes);
    if (outline) this.#addOutline(grade, outline);
    else if (starts) for (const [of, text] of starts()) this.#addRow(grade, ROWS[of], text);
    else if (keeps) {
      const start = cutKey(key, keeps);
      const row = without(keyStart(RUN, field, start), keyStart(WORD, field, start));
      this.#add(grade, row, { isRough: true });
    } else if (grade.kind === 'abbreviation') {
      const rows = [HEAD, RUN].map((kind) => pattern(kind, field, withGaps(key)));
      this.#add(grade, anyOf(rows), { isRough: true });
    } else if (grade.kind === 'typo') {
      const row = pattern(RUN, field, `${withOneEdit(cutKey(key, MAX_PATTERN_WORD))}.*`);
      // It also takes the words that only start so, which stand lower.
      this.#add(grade, row, { quality: grade.quality - 2 * MINOR_LOSS });
    } else {
      // The row ends as the word does.
      const ends = codes.slice(MIN_GROUP - 1).map((_, at) => textOf(codes.slice(at)));
      const rows = ends.slice(1, -MIN_GROUP).map((end) => keyStart(RUN, field, end));
      this.#add(grade, anyOf([keyTerms(WORD, field, ...ends), ...rows]), { isRough: true });
    }
  }

  #add(grade: Grade, clause: Clause, more: Partial<Lookup> = {}): void {
    const quality = more.isRough ? Math.min(grade.quality, ROUGH_QUALITY) : grade.quality;
    this.found.push({ field: this.#word.field, grade, quality, clause, ...more });
  }

  #addRow(grade: Grade, kind: KeyKind, text: string): void {
    const { field, term } = this.#word;
    const row = keyStart(kind, field, text);
    if (kind !== RUN || !isUnspaced(text)) this.#add(grade, row);
    // No run starts at a value's last character.
    else if (cutKey(text, 1) === text) this.#add(grade, keyStart(WORD, field, text));
    else if (text !== term.key || !['word', 'prefix'].includes(grade.kind)) {
      this.#add(grade, row);
    } else {
      const edges = [keyTerms(OPENING, field, text)];
      if (grade.kind === 'word') edges.push(keyTerms(CLOSING, field, [...text].slice(-2).join('')));
      this.#add(grade, allOf([row, ...edges]), { isRefinement: true });
    }
  }

  #answer({ extent, key: codes, edits }: Question): Clause {
    const { field } = this.#word;
    const key = textOf(codes);
    if (extent === 'inside') {
      const needle = safeKey(WORD, key);
      const type = codes.length < GRAM ? 'prefix' : 'match_phrase';
      return leaf({ [type]: { [gramField(field)]: needle } });
    }
    if (edits === 0) return (extent === 'word' ? keyTerms : keyStart)(WORD, field, key);
    if (extent === 'word' && edits > 1) return this.#fuzzy(key, edits);
    // Of two edits in a start, one mostly lies in its last letters.
    const start = cutKey(key, Math.min(codes.length - (edits - 1) * GRAM, MAX_PATTERN_WORD));
    const rest = extent === 'word' && start === key ? '' : '.*';
    return pattern(WORD, field, withOneEdit(start, Number(this.#isQuick)) + rest);
  }

  /** Listing the nearest words takes half the time of taking all, but each of them counts as a clause. */
  #fuzzy(key: string, fuzziness: number): Clause {
    const { field, all } = this.#word;
    const lists = all.length * (field.index + 1) <= MAX_LISTS;
    const fuzzy = {
      value: termOf(WORD, field, key),
      fuzziness,
      prefix_length: termOf(WORD, field, '').length,
      rewrite: lists ? `top_terms_boost_${NEAREST_WORDS}` : 'constant_score',
    };
    return { query: { fuzzy: { [KEYS]: fuzzy } }, size: lists ? NEAREST_WORDS : 1 };
  }

  #addOutline(grade: Grade, outline: () => Outline): void {
    if (this.#isQuick && grade.quality <= MAX_LOOSE) return;
    const { extent, shapes } = outline();
    const { field } = this.#word;
    const patterns = new Map<KeyKind, string[]>();
    for (const { characters, isOpen } of shapes) {
      // No run starts at a value's last atom.
      const kind = extent === 'row' && characters.length > 1 ? RUN : WORD;
      const length = extent === 'inside' ? GRAM : lengthOf(kind, textOf(characters[0].slice(-1)));
      const goesOn = isOpen || extent !== 'word';
      const source = characters.slice(0, length).map(anyCharacter).join('') + (goesOn ? '.*' : '');
      if (source.length < MAX_SHAPE_LENGTH) appendTo(patterns, kind, source);
    }
    for (const [kind, sources] of patterns) {
      const distinct = [...new Set(sources)];
      for (let at = 0; at < distinct.length; at += SHAPES_PER_PATTERN) {
        const value = `(${distinct.slice(at, at + SHAPES_PER_PATTERN).join('|')})`;
        if (extent !== 'inside') this.#add(grade, pattern(kind, field, value));
        else this.#add(grade, leaf({ regexp: { [gramField(field)]: { value, flags: 'NONE' } } }));
      }
    }
  }
}

/** Whether both the words that equal its key and the longer ones are asked for. */
const isOneOfTwo = ({ key }: Question, all: readonly Question[]): boolean =>
  all.filter((other) => other.key === key).length > 1;
