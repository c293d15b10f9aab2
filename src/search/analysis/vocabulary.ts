// Analyses the texts of a field into terms and entries.
import { cutAtoms, cutClusters, cutWords } from '../../text/cut.js';
import { spell } from '../../text/fold.js';
import { DEFAULT_LOCALE, inflects } from '../../text/locale.js';
import { type RunKind, scanRuns, UNSPACED_RUN } from '../../text/scan.js';
import type { FieldSchema, Texts } from '../field.js';
import {
  AFTER_START,
  ATOM,
  BEFORE_END,
  IN_FOLDER,
  IN_WORD,
  INITIALS,
  MAX_COMPOUND_ATOMS,
  NEXT_VALUE,
  tagOfEntry,
  toEntry,
  WHOLE_NAME,
} from './entries.js';
import {
  chooseInitials,
  INITIALS_MARK,
  initialOf,
  letterOf,
  MAX_INITIALS,
  NO_INITIAL,
} from './initials.js';
import { IntList } from './int-list.js';
import { type FileName, findFileName } from './paths.js';
import { formsOf, termOf } from './terms.js';

/** Additional keys for terms, such as their stems, as parallel arrays of keys and terms. */
export interface AliasList {
  readonly keys: string[];
  readonly terms: number[];
}

const NO_FILE: FileName = [-1, -1];
const NO_READINGS: readonly string[] = [];
/** The most common kind of run, which needs no splitting or folding. */
const SIMPLE_WORD = /^(?![IVXLCDM]?[ivxlcdm]*$)[A-Z]?[a-z]+$/;
/** A number, a Roman numeral or an ampersand. */
const MAY_HAVE_READINGS = /[\d&]|^[ivxlcdm]+$/;

/**
 * Converts a field's texts to entries, and numbers the terms in order of first occurrence. Each
 * distinct run is only analysed once.
 */
export class Vocabulary {
  // The first three arrays are indexed by term.
  readonly keys: string[] = [];
  readonly spellings: string[] = [];
  readonly places: number[] = [];
  readonly forms: AliasList = { keys: [], terms: [] };
  readonly readings: AliasList = { keys: [], terms: [] };
  readonly entries = new IntList();

  readonly #field: FieldSchema;
  readonly #shared = new Map<string, number>();
  readonly #unspacedWords = new Map<string, number[]>();
  /**
   * For each run, the index in `#pieces` at which its entries start. Each entry there is followed
   * by its initial, and NEXT_VALUE ends the run.
   */
  readonly #runs = new Map<string, number>();
  readonly #pieces: number[] = [];

  // The value that is being read, and the initials of its first atoms.
  #text = '';
  #fileName = NO_FILE;
  readonly #initials = new Int32Array(MAX_INITIALS);
  #initialCount = 0;

  constructor(field: FieldSchema) {
    this.#field = field;
  }

  read(texts: Texts): void {
    if (typeof texts === 'string') {
      this.#readValue(texts);
      return;
    }
    for (let index = 0; index < texts.length; index++) {
      if (index > 0) this.entries.push(NEXT_VALUE);
      this.#readValue(texts[index]);
    }
  }

  #readValue(text: string): void {
    this.#text = text;
    this.#fileName = findFileName(text) ?? NO_FILE;
    this.#initialCount = 0;
    scanRuns(text, this.#readRun, true);
    if (this.#initialCount >= 2 && this.#field.abbreviations) this.#readInitials();
  }

  #readInitials(): void {
    for (const way of chooseInitials(this.#initials, this.#initialCount)) {
      let key = String.fromCharCode(INITIALS_MARK);
      for (let position = 0; position < this.#initialCount; position++) {
        if ((way >> position) & 1) key += String.fromCodePoint(letterOf(this.#initials[position]));
      }
      const term = this.#shared.get(key) ?? this.#addTerm(key, key, 0);
      this.#shared.set(key, term);
      this.entries.push(toEntry(term, INITIALS));
    }
  }

  readonly #readRun = (start: number, end: number, kind: RunKind): void => {
    const text = this.#text;
    const [nameStart, nameEnd] = this.#fileName;
    const isName = start === nameStart && end >= nameEnd;
    const place = start < nameStart ? IN_FOLDER : isName ? WHOLE_NAME : 0;
    const extension = start < nameEnd && nameEnd < end ? end - nameEnd : 0;
    // A run never contains a space, so a cache key with a suffix cannot collide with a plain run.
    const run = text.slice(start, end);
    const name = place | extension ? `${run} ${place} ${extension}` : run;
    const pieces = this.#pieces;
    let at = this.#runs.get(name);
    if (at === undefined) {
      at = pieces.length;
      this.#analyse(run, kind, place, extension);
      pieces.push(NEXT_VALUE);
      this.#runs.set(name, at);
    }
    for (; pieces[at] !== NEXT_VALUE; at += 2) {
      this.entries.push(pieces[at]);
      if (tagOfEntry(pieces[at]) === ATOM && this.#initialCount < MAX_INITIALS) {
        this.#initials[this.#initialCount++] = pieces[at + 1];
      }
    }
  };

  /** `extension` is the length of the file extension that ends the run, or 0. */
  #analyse(run: string, kind: RunKind, place: number, extension: number): void {
    const { locale } = this.#field;
    if (locale === DEFAULT_LOCALE && SIMPLE_WORD.test(run)) {
      const key = run.toLowerCase();
      this.#addPiece(this.#addTerm(key, key, place), ATOM, run);
      return;
    }
    if (kind === UNSPACED_RUN) {
      for (const range of cutWords(run, locale))
        this.#analyseUnspaced(run.slice(...range), place & IN_FOLDER);
      return;
    }
    const atoms = cutAtoms(run, kind);
    const hasStem = extension > 0 && atoms.some(([, end]) => end === run.length - extension);
    if (atoms.length <= MAX_COMPOUND_ATOMS) {
      const own = hasStem ? 0 : place;
      this.#addPiece(this.#addWord(run, own), atoms.length > 1 ? atoms.length : ATOM, run);
    }
    // Also index the file name without its extension.
    if (hasStem) this.#analyse(run.slice(0, -extension), kind, place, 0);
    for (const [start, end] of atoms.length > 1 ? atoms : []) {
      if (hasStem && end <= run.length - extension) continue;
      const part = run.slice(start, end);
      this.#addPiece(this.#share(part, IN_WORD | (place & IN_FOLDER)), ATOM, part);
    }
  }

  /**
   * The characters' place flags record the word's boundaries, so the whole word only needs a term
   * if the locale gives it forms.
   */
  #analyseUnspaced(word: string, folder: number): void {
    const name = folder ? `${word}/` : word;
    let entries = this.#unspacedWords.get(name);
    if (!entries) {
      const { locale, pinyin } = this.#field;
      const atoms = cutClusters(word);
      const { length } = atoms;
      const readings = pinyin ? locale.readings(spell(word, locale.normalize)) : [];
      entries = atoms.map((range, at) => {
        const place = folder | (at > 0 ? AFTER_START : 0) | (at + 1 < length ? BEFORE_END : 0);
        return toEntry(this.#share(word.slice(...range), place, readings[at]), ATOM);
      });
      if (length > 1 && length <= MAX_COMPOUND_ATOMS && inflects(locale)) {
        entries.unshift(toEntry(this.#addWord(word, folder), length));
      }
      this.#unspacedWords.set(name, entries);
    }
    for (const entry of entries) {
      this.#pieces.push(entry, NO_INITIAL);
    }
  }

  #addPiece(term: number, tag: number, word: string): void {
    this.#pieces.push(toEntry(term, tag), initialOf(word, this.keys[term], this.#field.locale));
  }

  /** Returns the term of an atom, shared by all runs that contain it. */
  #share(atom: string, place: number, readings = NO_READINGS): number {
    const name = `${place} ${atom} ${readings}`;
    const term = this.#shared.get(name) ?? this.#addWord(atom, place, readings);
    this.#shared.set(name, term);
    return term;
  }

  #addWord(word: string, place: number, readings = NO_READINGS): number {
    const { locale } = this.#field;
    const term = termOf(word, locale);
    const id = this.#addTerm(term.spelling, term.key, place);
    // A single character of a longer word has no forms: the 見 in 見学 is not a verb.
    const isWord = word.length > 1 || !(place & IN_WORD);
    if ((isWord && inflects(locale)) || MAY_HAVE_READINGS.test(term.spelling))
      addAliases(this.forms, formsOf(term, locale), id);
    addAliases(this.readings, readings, id);
    return id;
  }

  #addTerm(spelling: string, key: string, place: number): number {
    this.spellings.push(spelling === key ? '' : spelling);
    this.places.push(place);
    return this.keys.push(key) - 1;
  }
}

function addAliases(list: AliasList, keys: readonly string[], term: number): void {
  for (const key of keys) {
    list.keys.push(key);
    list.terms.push(term);
  }
}
