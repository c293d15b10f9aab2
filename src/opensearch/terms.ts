// The fields of a document by which a search finds its candidates.
import { cutKey, FieldValues, markedKeys, type Value } from '../remote/values.js';
import {
  AFTER_START,
  BEFORE_END,
  IN_FOLDER,
  IN_WORD,
  INITIALS,
  tagOfEntry,
  termOfEntry,
} from '../search/analysis/entries.js';
import type { FieldSchema, Row } from '../search/field.js';
import type { Dsl } from './dsl.js';
import {
  CLOSING,
  FIRST_LETTERS,
  FORM,
  HEAD,
  isUnspaced,
  KEYS,
  type KeyKind,
  MARKED,
  MINOR,
  OPENING,
  RUN,
  SECOND,
  SOUND,
  SOUND_LETTERS,
  SPELLING,
  safeKey,
  startOf,
  termOf,
  WORD,
} from './keys.js';

/** Every word and form as often as it occurs, for BM25. */
export const textField = ({ index }: FieldSchema): string => `text${index}`;
/** The trigrams of its words after their first letter, in order. */
export const gramField = ({ index }: FieldSchema): string => `grams${index}`;
/** The length of its text, as the ranking by relevance takes it. */
export const entriesField = ({ index }: FieldSchema): string => `entries${index}`;
/** What a match in it adds to a score, to settle ties by the length of its value. */
export const tieField = ({ index }: FieldSchema): string => `tie${index}`;
/** Settles ties between equal boosts other than 0, which a score has no room for. */
export const BOOSTED_LENGTH = 'boosted_length';

export const GRAM = 3;
/** Follows each word, so that every two of its letters start a trigram. */
const WORD_END = '$';

/** A rank feature keeps nine bits, which are exact for these whole numbers. */
export const MAX_TIE = 511;
const MIN_TIE = 256;

/** A pattern may list thousands of Hangul syllables or kanji. The default allows 1,000 characters. */
export const MAX_PATTERN_LENGTH = 20_000;

/** The index settings that the mappings need. */
export const TERM_SETTINGS: Dsl = {
  max_regex_length: MAX_PATTERN_LENGTH,
  // The ranking by relevance has the same two constants.
  similarity: { words: { type: 'BM25', k1: 1.2, b: 0.8 } },
  analysis: {
    tokenizer: {
      grams: {
        type: 'ngram',
        min_gram: GRAM,
        max_gram: GRAM,
        token_chars: ['letter', 'digit', 'punctuation', 'symbol'],
      },
    },
    analyzer: { grams: { tokenizer: 'grams' } },
  },
};

export function termMappings(fields: readonly FieldSchema[]): Dsl {
  const terms = { type: 'text', analyzer: 'whitespace' };
  const number = { type: 'integer', index: false };
  return Object.fromEntries([
    [KEYS, { ...terms, index_options: 'docs', norms: false }],
    [BOOSTED_LENGTH, number],
    ...fields.flatMap((field) => [
      [textField(field), { ...terms, index_options: 'freqs', similarity: 'words' }],
      [gramField(field), { type: 'text', analyzer: 'grams', norms: false }],
      [entriesField(field), number],
      [tieField(field), { type: 'rank_feature' }],
    ]),
  ]);
}

/** By row: its part of the document. */
export function termsOf<T>(fields: readonly FieldSchema[], rows: readonly Row<T>[]): Dsl[] {
  const writers = fields.map((field) => new FieldWriter(field, rows));
  return rows.map(({ boost, texts: [first] }, item) => {
    const keys = new Set<string>();
    const document: Dsl = {};
    for (const writer of writers) writer.write(item, boost, keys, document);
    document[KEYS] = [...keys].join(' ');
    if (boost !== 0) document[BOOSTED_LENGTH] = shortestOf([first].flat());
    return document;
  });
}

const shortestOf = (texts: readonly string[]): number =>
  texts.reduce((least, { length }) => Math.min(least, length), MAX_TIE);

/** The boost comes before the length, so an item that has one is left for the sort to place. */
const tieOf = (boost: number, length: number): number =>
  boost > 0 ? MAX_TIE : boost < 0 ? MIN_TIE : Math.max(MAX_TIE - 1 - length, MIN_TIE + 1);

/** What a term gives wherever it stands. */
interface Written {
  readonly keys: readonly string[];
  readonly text: string;
  readonly grams: string;
  /** Its key of the kind `MINOR`, and whether it is so itself. */
  readonly minorKey: string;
  readonly isMinor: boolean;
}

/** The terms of a key's short starts, from a length on. */
function startTerms(kind: KeyKind, field: FieldSchema, key: string, shortest = 1): string[] {
  const own = startOf(kind);
  const terms: string[] = [];
  let start = '';
  let length = 0;
  for (const character of key) {
    if (++length > own[1]) break;
    start += character;
    if (length >= shortest) terms.push(termOf(own, field, start));
  }
  return terms;
}

/** Turns one field of some rows into their documents' terms. */
class FieldWriter<T> {
  readonly #field: FieldSchema;
  readonly #values: FieldValues;
  readonly #written: Written[] = [];

  constructor(field: FieldSchema, rows: readonly Row<T>[]) {
    this.#field = field;
    this.#values = new FieldValues(
      field,
      rows.map(({ texts }) => texts[field.index]),
    );
  }

  write(item: number, boost: number, keys: Set<string>, document: Dsl): void {
    const field = this.#field;
    const entryCount = this.#values.countEntries(item);
    if (entryCount === 0) return;
    const values = this.#values.valuesOf(item);
    const grams = new Set<string>();
    const isMinor = new Map<string, boolean>();
    let text = '';
    for (const value of values) {
      for (const entry of value.entries) {
        const term = termOfEntry(entry);
        if (tagOfEntry(entry) === INITIALS) {
          const letters = this.#values.vocabulary.keys[term].slice(1);
          keys.add(termOf(FIRST_LETTERS, field, letters));
          for (const start of startTerms(FIRST_LETTERS, field, letters, 2)) keys.add(start);
          continue;
        }
        this.#written[term] ??= this.#writeTerm(term);
        const own = this.#written[term];
        for (const key of own.keys) keys.add(key);
        text += own.text;
        grams.add(own.grams);
        isMinor.set(own.minorKey, own.isMinor && (isMinor.get(own.minorKey) ?? true));
      }
      for (const key of markedKeys(value.text)) keys.add(termOf(MARKED, field, key));
      text += this.#writeRows(value, keys);
    }
    for (const [key, isOnlySo] of isMinor) if (isOnlySo) keys.add(key);
    document[textField(field)] = text;
    document[gramField(field)] = [...grams].join('');
    document[entriesField(field)] = entryCount;
    document[tieField(field)] = tieOf(boost, shortestOf(values.map((value) => value.text)));
  }

  #writeTerm(term: number): Written {
    const field = this.#field;
    const { keys, spellings, places } = this.#values.vocabulary;
    // A symbol has no key, and is written as it is spelt.
    const key = keys[term] || spellings[term];
    const spelling = keys[term] && spellings[term];
    const forms = this.#values.formsOf(term);
    const inner = safeKey(WORD, key).slice(cutKey(key, 1).length);
    return {
      keys: [
        termOf(WORD, field, key),
        ...(spelling ? [termOf(SPELLING, field, spelling)] : []),
        ...forms.map((form) => termOf(FORM, field, form)),
        ...startTerms(WORD, field, key),
        ...startTerms(SPELLING, field, spelling),
      ],
      text: [key, ...forms].map((one) => `${safeKey(WORD, one)} `).join(''),
      grams: inner.length < GRAM - 1 || isUnspaced(key) ? '' : `${inner}${WORD_END} `,
      minorKey: termOf(MINOR, field, key),
      isMinor: spelling !== '' || (places[term] & (IN_WORD | IN_FOLDER)) !== 0,
    };
  }

  /** Adds the keys of a value's rows of atoms. Gives its pairs of characters, which BM25 takes for words. */
  #writeRows({ atoms }: Value, found: Set<string>): string {
    const { keys, places } = this.#values.vocabulary;
    const add = (kind: KeyKind, key: string): unknown => found.add(termOf(kind, this.#field, key));
    const addStarts = (kind: KeyKind, key: string, shortest?: number): void => {
      for (const start of startTerms(kind, this.#field, key, shortest)) found.add(start);
    };
    const addSounds = (kind: KeyKind, sounds: readonly string[], isHead: boolean): void => {
      for (const sound of sounds) {
        add(kind, sound);
        addStarts(kind, sound);
        if (isHead) addStarts(HEAD, sound);
      }
    };
    const spelt = atoms.filter((term) => keys[term] !== '');
    let pairs = '';
    for (const [at, term] of spelt.entries()) {
      let run = '';
      const length = 2 * (at === 0 ? HEAD : RUN)[1];
      for (let next = at; next < spelt.length && run.length < length; next++)
        run += keys[spelt[next]];
      const [sounds, letters] = this.#values.soundsAt(spelt, at);
      addSounds(SOUND, sounds, at === 0);
      addSounds(SOUND_LETTERS, letters, at === 0);
      if (at === 0) {
        add(HEAD, run);
        addStarts(HEAD, run);
      }
      if (at === 1) addStarts(SECOND, run);
      if (at + 1 === spelt.length) break;
      add(RUN, run);
      // A start that ends inside the first atom is no row.
      addStarts(RUN, run, [...keys[term]].length + 1);
      if (!isUnspaced(run)) continue;
      const pair = keys[term] + keys[spelt[at + 1]];
      pairs += `${safeKey(WORD, pair)} `;
      if (!(places[term] & AFTER_START)) add(OPENING, pair);
      if (!(places[spelt[at + 1]] & BEFORE_END)) add(CLOSING, [...pair].slice(-2).join(''));
    }
    return pairs;
  }
}
