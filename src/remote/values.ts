// What an index on a server reads from a field's texts, whatever it then stores.
import { appendTo, combinations } from '../arrays.js';
import { ATOM, NEXT_VALUE, tagOfEntry, termOfEntry } from '../search/analysis/entries.js';
import { type AliasList, Vocabulary } from '../search/analysis/vocabulary.js';
import type { FieldSchema, Texts } from '../search/field.js';

/** How many characters of a row are kept by their sounds, and in how many ways to read them. */
export const SPOKEN_ATOMS = 8;
const MAX_READINGS = 8;

const MARKED_WORD =
  /(?<![\p{L}\p{N}])(?:[-+#@.][\p{L}\p{N}]+|[\p{L}\p{N}]+[-%°♯♭](?![\p{L}\p{N}]))/gu;

/** A text's words that have a symbol before or after them: `#design`, `-watch` for `--watch`, `20%`. */
export const markedKeys = (text: string): string[] => text.toLowerCase().match(MARKED_WORD) ?? [];

/** The first characters of a key. */
export const cutKey = (key: string, length: number): string =>
  key.length > length ? [...key.slice(0, 2 * length)].slice(0, length).join('') : key;

/** An item's text in one field, or one element of an array. */
export interface Value {
  readonly text: string;
  readonly entries: Int32Array;
  /** The terms of its atoms, by position. */
  readonly atoms: readonly number[];
}

function byTerm({ keys, terms }: AliasList): Map<number, string[]> {
  const lists = new Map<number, string[]>();
  for (const [at, term] of terms.entries()) appendTo(lists, term, keys[at]);
  return lists;
}

/** One field of some items, analysed as a field tree would hold it. */
export class FieldValues {
  readonly vocabulary: Vocabulary;
  readonly #texts: readonly Texts[];
  readonly #starts = [0];
  readonly #forms: Map<number, string[]>;
  readonly #sounds: Map<number, string[]>;

  constructor(field: FieldSchema, texts: readonly Texts[]) {
    this.#texts = texts;
    this.vocabulary = new Vocabulary(field);
    for (const text of texts) {
      this.vocabulary.read(text);
      this.#starts.push(this.vocabulary.entries.length);
    }
    this.#forms = byTerm(this.vocabulary.forms);
    this.#sounds = byTerm(this.vocabulary.readings);
  }

  countEntries(item: number): number {
    return this.#starts[item + 1] - this.#starts[item];
  }

  valuesOf(item: number): Value[] {
    const all = this.vocabulary.entries.array.subarray(this.#starts[item], this.#starts[item + 1]);
    const texts = this.#texts[item];
    let from = 0;
    return (typeof texts === 'string' ? [texts] : texts).map((text) => {
      const end = all.indexOf(NEXT_VALUE, from);
      const entries = all.subarray(from, end < 0 ? all.length : end);
      const atoms: number[] = [];
      for (const entry of entries) if (tagOfEntry(entry) === ATOM) atoms.push(termOfEntry(entry));
      from = end + 1;
      return { text, entries, atoms };
    });
  }

  formsOf(term: number): readonly string[] {
    return this.#forms.get(term) ?? [];
  }

  /** The ways to read the atoms from a position on, in full and by first letters. None if they have no readings. */
  soundsAt(atoms: readonly number[], position: number): [full: string[], letters: string[]] {
    const { keys } = this.vocabulary;
    const spoken = this.#sounds.size > 0 ? atoms.slice(position, position + SPOKEN_ATOMS) : [];
    if (!spoken.some((term) => this.#sounds.has(term))) return [[], []];
    const readings = spoken.map((term) => this.#sounds.get(term) ?? [keys[term]]);
    const letters = spoken.map((term) => [
      ...new Set(this.#sounds.get(term)?.map(([first]) => first) ?? [keys[term]]),
    ]);
    return [combinations(readings, MAX_READINGS), combinations(letters, MAX_READINGS)];
  }
}
