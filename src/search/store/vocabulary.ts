import { cutAtoms, cutTokens } from '../../text/cut.js';
import { spell } from '../../text/fold.js';
import { DEFAULT_LOCALE } from '../../text/locale.js';
import { type Range, type RunKind, scanRuns } from '../../text/scan.js';
import type { FieldSchema, Texts } from '../schema.js';
import { formsOf, keyOf } from '../terms.js';
import { ATOM, INITIALS, MAX_COMPOUND_ATOMS, NEXT_VALUE, toEntry } from './entries.js';
import { chooseInitials, INITIALS_MARK, MAX_INITIALS, type Role, roleOf } from './initials.js';

/** One entry of a run. */
interface Piece {
  readonly entry: number;
  /** Undefined for a compound. */
  readonly role: Role | undefined;
  readonly initial: string;
}

/**
 * Reads a field's texts into entries, and numbers the terms as it first meets them. A run is
 * analysed once, however often it occurs.
 */
export class Vocabulary {
  readonly keys: string[] = [];
  readonly spellings: string[] = [];
  readonly parts: number[] = [];
  /** Stems and further forms, each beside the term that it belongs to. */
  readonly formKeys: string[] = [];
  readonly formTerms: number[] = [];
  readonly entries: number[] = [];

  readonly #field: FieldSchema;
  readonly #terms = new Map<string, number>();
  readonly #partTerms = new Map<string, number>();
  readonly #runs = new Map<string, readonly Piece[]>();

  constructor(field: FieldSchema) {
    this.#field = field;
  }

  read(texts: Texts): void {
    if (typeof texts === 'string') {
      this.#readValue(texts);
      return;
    }
    texts.forEach((text, index) => {
      if (index > 0) this.entries.push(NEXT_VALUE);
      this.#readValue(text);
    });
  }

  #readValue(text: string): void {
    const leading: Piece[] = [];
    scanRuns(text, (start, end, kind) => {
      const run = text.slice(start, end);
      for (const piece of this.#runs.get(run) ?? this.#analyse(run, kind)) {
        this.entries.push(piece.entry);
        if (piece.role && leading.length < MAX_INITIALS) leading.push(piece);
      }
    });
    if (leading.length < 2 || !this.#field.abbreviations) return;
    for (const positions of chooseInitials(leading.map(({ role }) => role as Role))) {
      let key = INITIALS_MARK;
      for (const position of positions) key += leading[position].initial;
      this.entries.push(toEntry(this.#terms.get(key) ?? this.#add(key, key, false), INITIALS));
    }
  }

  #analyse(run: string, kind: RunKind): readonly Piece[] {
    const atoms = cutAtoms(run, kind);
    const compounds: Range[] =
      kind === 'unspaced' ? cutTokens(run, kind, this.#field.locale) : [[0, run.length]];
    const pieces: Piece[] = [];
    let next = 0;
    for (const [start, end] of compounds) {
      const first = next;
      while (next < atoms.length && atoms[next][0] < end) next++;
      const count = next - first;
      if (count > 1 && count <= MAX_COMPOUND_ATOMS) {
        pieces.push(this.#piece(run.slice(start, end), count, false));
      }
      for (let atom = first; atom < next; atom++) {
        pieces.push(this.#piece(run.slice(atoms[atom][0], atoms[atom][1]), ATOM, count > 1));
      }
    }
    this.#runs.set(run, pieces);
    return pieces;
  }

  #piece(word: string, tag: number, isPart: boolean): Piece {
    const { locale } = this.#field;
    const spelling = spell(word, locale.normalize);
    let term = (isPart ? this.#partTerms : this.#terms).get(spelling);
    if (term === undefined) {
      const key = keyOf(spelling, locale);
      term = this.#add(spelling, key, isPart);
      for (const form of locale === DEFAULT_LOCALE ? [] : formsOf({ spelling, key }, locale)) {
        this.formKeys.push(form);
        this.formTerms.push(term);
      }
    }
    const [initial = ''] = this.keys[term];
    const role = tag === ATOM ? roleOf(word, locale) : undefined;
    return { entry: toEntry(term, tag), role, initial };
  }

  #add(spelling: string, key: string, isPart: boolean): number {
    const term = this.keys.length;
    this.keys.push(key);
    this.spellings.push(spelling === key ? '' : spelling);
    this.parts.push(isPart ? 1 : 0);
    (isPart ? this.#partTerms : this.#terms).set(spelling, term);
    return term;
  }
}
