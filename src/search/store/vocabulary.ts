import { cutAtoms, cutTokens } from '../../text/cut.js';
import { DEFAULT_LOCALE } from '../../text/locale.js';
import { type Range, type RunKind, scanRuns } from '../../text/scan.js';
import type { FieldSchema, Texts } from '../schema.js';
import { formsOf, termOf } from '../terms.js';
import { ATOM, INITIALS, MAX_COMPOUND_ATOMS, NEXT_VALUE, tagOfEntry, toEntry } from './entries.js';
import { chooseInitials, INITIALS_MARK, initialOf, letterOf, MAX_INITIALS } from './initials.js';
import { IntList } from './int-list.js';
import { Interner } from './interner.js';

/** Tells a compound's part from the same word on its own. It is in no word. */
const PART_MARK = '\n';
/** The commonest kind of run, which needs no cutting and no folding. */
const SIMPLE_WORD = /^[A-Z]?[a-z]+$/;
/** Whole values are remembered until the new ones outnumber the repeats by this many. */
const TRIAL_VALUES = 4096;

/**
 * Reads a field's texts into entries, and numbers the terms as it first meets them. A run is
 * analysed once, however often it occurs.
 */
export class Vocabulary {
  // By term.
  readonly keys: string[] = [];
  readonly spellings: string[] = [];
  readonly parts: number[] = [];
  /** Stems and further forms, each beside the term that it belongs to. */
  readonly formKeys: string[] = [];
  readonly formTerms: number[] = [];
  readonly entries = new IntList();

  readonly #field: FieldSchema;
  /** Where a value's entries first stand. It pays in a field of few values, such as a category. */
  #values: Map<string, Range> | undefined = new Map();
  #repeats = 0;
  readonly #shared = new Interner();
  readonly #sharedTerms: number[] = [];
  readonly #runs = new Interner();
  /** The entries of all runs, each followed by its initial, and by run where they start. */
  readonly #pieces = new IntList();
  readonly #pieceStarts = new IntList();

  // The value being read, and the initials of its first atoms.
  #text = '';
  readonly #initials = new Int32Array(MAX_INITIALS);
  #initialCount = 0;

  constructor(field: FieldSchema) {
    this.#field = field;
    this.#pieceStarts.push(0);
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
    const { entries } = this;
    const start = entries.length;
    const known = this.#values?.get(text);
    if (known) {
      for (let at = known[0]; at < known[1]; at++) entries.push(entries.array[at]);
      this.#repeats++;
      return;
    }
    this.#text = text;
    this.#initialCount = 0;
    scanRuns(text, this.#readRun);
    if (this.#initialCount >= 2 && this.#field.abbreviations) this.#readInitials();
    if (this.#values && this.#values.size > this.#repeats + TRIAL_VALUES) this.#values = undefined;
    this.#values?.set(text, [start, entries.length]);
  }

  #readInitials(): void {
    for (const way of chooseInitials(this.#initials, this.#initialCount)) {
      let key = String.fromCharCode(INITIALS_MARK);
      for (let position = 0; position < this.#initialCount; position++) {
        if ((way >> position) & 1) key += String.fromCodePoint(letterOf(this.#initials[position]));
      }
      const shared = this.#shared.idOf(key);
      this.#sharedTerms[shared] ??= this.#addTerm(key, key, false);
      this.entries.push(toEntry(this.#sharedTerms[shared], INITIALS));
    }
  }

  readonly #readRun = (start: number, end: number, kind: RunKind): void => {
    const run = this.#runs.idOf(this.#text, start, end);
    if (run + 1 === this.#pieceStarts.length) {
      this.#analyse(this.#runs.strings[run], kind);
      this.#pieceStarts.push(this.#pieces.length);
    }
    const pieces = this.#pieces.array;
    const starts = this.#pieceStarts.array;
    for (let at = starts[run]; at < starts[run + 1]; at += 2) {
      this.entries.push(pieces[at]);
      if (tagOfEntry(pieces[at]) === ATOM && this.#initialCount < MAX_INITIALS) {
        this.#initials[this.#initialCount++] = pieces[at + 1];
      }
    }
  };

  #analyse(run: string, kind: RunKind): void {
    const { locale } = this.#field;
    if (locale === DEFAULT_LOCALE && SIMPLE_WORD.test(run)) {
      const key = run.toLowerCase();
      this.#addPiece(this.#addTerm(key, key, false), ATOM, run);
      return;
    }
    const atoms = cutAtoms(run, kind);
    const words: Range[] = kind === 'unspaced' ? cutTokens(run, kind, locale) : [[0, run.length]];
    let next = 0;
    for (const [start, end] of words) {
      const first = next;
      while (next < atoms.length && atoms[next][0] < end) next++;
      const count = next - first;
      if (count <= MAX_COMPOUND_ATOMS) {
        const word = run.slice(start, end);
        const term = word === run ? this.#addWord(word, false) : this.#share(word, false);
        this.#addPiece(term, count > 1 ? count : ATOM, word);
      }
      for (let atom = first; count > 1 && atom < next; atom++) {
        const part = run.slice(atoms[atom][0], atoms[atom][1]);
        this.#addPiece(this.#share(part, true), ATOM, part);
      }
    }
  }

  #addPiece(term: number, tag: number, word: string): void {
    this.#pieces.push(toEntry(term, tag));
    this.#pieces.push(initialOf(word, this.keys[term], this.#field.locale));
  }

  /** The term of a word that different runs may hold. */
  #share(word: string, isPart: boolean): number {
    const shared = this.#shared.idOf(isPart ? PART_MARK + word : word);
    this.#sharedTerms[shared] ??= this.#addWord(word, isPart);
    return this.#sharedTerms[shared];
  }

  #addWord(word: string, isPart: boolean): number {
    const { locale } = this.#field;
    const term = termOf(word, locale);
    for (const form of locale === DEFAULT_LOCALE ? [] : formsOf(term, locale)) {
      this.formKeys.push(form);
      this.formTerms.push(this.keys.length);
    }
    return this.#addTerm(term.spelling, term.key, isPart);
  }

  #addTerm(spelling: string, key: string, isPart: boolean): number {
    this.spellings.push(spelling === key ? '' : spelling);
    this.parts.push(isPart ? 1 : 0);
    return this.keys.push(key) - 1;
  }
}
