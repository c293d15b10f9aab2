import { cutAtoms, cutTokens } from '../../text/cut.js';
import { spell } from '../../text/fold.js';
import { DEFAULT_LOCALE } from '../../text/locale.js';
import { type Range, type RunKind, scanRuns } from '../../text/scan.js';
import type { FieldSchema, Texts } from '../schema.js';
import { formsOf, keyOf } from '../terms.js';
import { ATOM, INITIALS, MAX_COMPOUND_ATOMS, NEXT_VALUE, tagOfEntry, toEntry } from './entries.js';
import { chooseInitials, INITIALS_MARK, initialOf, letterOf, MAX_INITIALS } from './initials.js';
import { IntList } from './int-list.js';
import { Interner } from './interner.js';

/** Tells a compound's part from the same word on its own. It is in no word. */
const PART_MARK = '\n';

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
  readonly #terms = new Interner();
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
    this.#text = text;
    this.#initialCount = 0;
    scanRuns(text, this.#readRun);
    if (this.#initialCount < 2 || !this.#field.abbreviations) return;
    for (const way of chooseInitials(this.#initials, this.#initialCount)) {
      const letters = [INITIALS_MARK];
      for (let position = 0; position < this.#initialCount; position++) {
        if ((way >> position) & 1) letters.push(letterOf(this.#initials[position]));
      }
      const key = String.fromCodePoint(...letters);
      const term = this.#terms.idOf(key);
      if (term === this.keys.length) this.#addTerm(key, key, false);
      this.entries.push(toEntry(term, INITIALS));
    }
  }

  readonly #readRun = (start: number, end: number, kind: RunKind): void => {
    const run = this.#runs.idOf(this.#text, start, end);
    if (run + 1 === this.#pieceStarts.length) this.#analyse(this.#runs.strings[run], kind);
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
    const atoms = cutAtoms(run, kind);
    const words: Range[] =
      kind === 'unspaced' ? cutTokens(run, kind, this.#field.locale) : [[0, run.length]];
    let next = 0;
    for (const word of words) {
      const first = next;
      while (next < atoms.length && atoms[next][0] < word[1]) next++;
      const count = next - first;
      if (count > 1 && count <= MAX_COMPOUND_ATOMS) this.#addPiece(run, word, count, false);
      for (let atom = first; atom < next; atom++) this.#addPiece(run, atoms[atom], ATOM, count > 1);
    }
    this.#pieceStarts.push(this.#pieces.length);
  }

  #addPiece(run: string, range: Range, tag: number, isPart: boolean): void {
    const { locale } = this.#field;
    const word = run.slice(range[0], range[1]);
    const spelling = spell(word, locale.normalize);
    const term = this.#terms.idOf(isPart ? PART_MARK + spelling : spelling);
    if (term === this.keys.length) {
      const key = keyOf(spelling, locale);
      this.#addTerm(spelling, key, isPart);
      if (locale !== DEFAULT_LOCALE) this.#addForms(term, formsOf({ spelling, key }, locale));
    }
    this.#pieces.push(toEntry(term, tag));
    this.#pieces.push(initialOf(word, this.keys[term], locale));
  }

  #addTerm(spelling: string, key: string, isPart: boolean): void {
    this.keys.push(key);
    this.spellings.push(spelling === key ? '' : spelling);
    this.parts.push(isPart ? 1 : 0);
  }

  #addForms(term: number, forms: readonly string[]): void {
    for (const form of forms) {
      this.formKeys.push(form);
      this.formTerms.push(term);
    }
  }
}
