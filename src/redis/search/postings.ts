// An item's postings are members of one sorted set, which Redis keeps in the order of their bytes:
//
//     kind  field  key  tab  grade  position  boost  length  tally  order
//
// So every lookup is a prefix, and the postings of one key come best first. The tally is what
// relevance needs: the number of entries in the field, and how often the key is among them.
import { cutKey, FieldValues, markedKeys, SPOKEN_ATOMS, type Value } from '../../remote/values.js';
import {
  AFTER_START,
  ATOM,
  IN_FOLDER,
  IN_WORD,
  INITIALS,
  tagOfEntry,
  termOfEntry,
  WHOLE_NAME,
} from '../../search/analysis/entries.js';
import type { FieldSchema, Texts } from '../../search/field.js';
import { classAt, UNSPACED } from '../../text/characters.js';
import { descending } from '../sortable.js';

// The kinds of posting, each with the most characters that its key keeps.
export type Kind = readonly [letter: string, length: number];
export const WORD: Kind = ['w', 64];
export const FORM: Kind = ['f', 64];
export const FIRST_LETTERS: Kind = ['i', 8];
/** The first few characters of a value. Its postings give the best hits of a short prefix. */
export const HEAD: Kind = ['h', 3];
/** The atoms from one on, run together. It finds phrases, joined words and runs of characters. */
export const RUN: Kind = ['r', 16];
/** The same by their readings, and by the first letters of those. */
export const SOUND: Kind = ['s', 24];
export const SOUND_LETTERS: Kind = ['t', SPOKEN_ATOMS];
/** A word with the symbol before or after it, which a query that has the symbol puts first. */
export const MARKED: Kind = ['m', 16];
/** One for each field that has any entries, whose key is a colon and their number. It has no other part. */
export const ENTRIES: Kind = ['n', 16];

// A grade is one of these, and then 1 if the word has accents, or else 0. A file's whole name
// stands with whole values, and a word of a folder with parts of words.
export const WHOLE_VALUE = 'a';
export const WHOLE_WORD = 'b';
const PART_OF_WORD = 'c';
export const PLAIN_GRADE = `${WHOLE_WORD}0`;

export const ORDER_LENGTH = 10;
/** Three digits of base 36, and a count from `a` for 1. That is a capital if only folders have the key. */
export const TALLY_LENGTH = 4;
const MAX_ENTRIES = 36 ** 3 - 1;
const MAX_COUNT = 26;
/** That of a head, which is never weighed. Its many ties so stay in the order of insertion. */
const NO_TALLY = '000a';
const LAST_POSITION = 15;
const MAX_LENGTH = 36 ** 2 - 1;

/** What would end a key or a posting, or has no form in UTF-8. */
const UNSAFE = /[\p{Cc}\p{Surrogate}]/gu;

/** What the postings of a key start with, and those of every key that goes on from it. */
export function prefixOf([letter, length]: Kind, field: FieldSchema, key: string): string {
  return (
    letter + String.fromCharCode(0x30 + field.index) + cutKey(key, length).replace(UNSAFE, '\ufffd')
  );
}

/** Thai, Lao, Burmese and Khmer come before this. One of their clusters may be the start of another. */
const AFTER_CLUSTERS = 0x2000;

/** Whether this atom, inside a word, has no posting as a word. The runs that start with it tell as much. */
export const isRunOfOne = (key: string): boolean =>
  classAt(key, 0) === UNSPACED && key.charCodeAt(0) >= AFTER_CLUSTERS;

/** For each item its postings, less their order, each after a line break. `boosts` is empty for none. */
export function postingsOf(
  fields: readonly FieldSchema[],
  items: readonly (readonly Texts[])[],
  boosts: readonly number[],
): string[] {
  const postings = items.map(() => '');
  for (const field of fields) {
    const reader = new FieldReader(
      field,
      items.map((texts) => texts[field.index]),
    );
    for (let item = 0; item < items.length; item++) {
      postings[item] += reader.postingsOf(item, boosts.length > 0 ? descending(boosts[item]) : '');
    }
  }
  return postings;
}

const COUNTS = new RegExp(`\n${ENTRIES[0]}[^\n]*|\\w{${TALLY_LENGTH}}(?=\n|$)`, 'g');

/** An item's postings as they were before they held any counts. */
export const withoutCounts = (postings: string): string => postings.replace(COUNTS, '');

/** What an item has of one key. */
interface Occurrences {
  /** The grade and rank of the best. */
  rest: string;
  count: number;
  isInFolders: boolean;
}

/** Turns one field's entries, as a field tree would hold them, into postings. */
class FieldReader {
  readonly #field: FieldSchema;
  readonly #values: FieldValues;
  /** By prefix, for the item that is being read. */
  readonly #found = new Map<string, Occurrences>();
  #rank = '';
  #isInFolder = false;

  constructor(field: FieldSchema, texts: readonly Texts[]) {
    this.#field = field;
    this.#values = new FieldValues(field, texts);
  }

  postingsOf(item: number, boost: string): string {
    this.#found.clear();
    for (const value of this.#values.valuesOf(item)) {
      this.#rank = boost + Math.min(value.text.length, MAX_LENGTH).toString(36).padStart(2, '0');
      this.#readValue(value);
      for (const key of markedKeys(value.text)) this.#add(MARKED, key, 0);
    }
    const entryCount = this.#values.countEntries(item);
    if (entryCount === 0) return '';
    const size = Math.min(entryCount, MAX_ENTRIES).toString(36).padStart(3, '0');
    let postings = `\n${prefixOf(ENTRIES, this.#field, `:${entryCount}`)}\t`;
    for (const [prefix, { rest, count, isInFolders }] of this.#found) {
      const letter = String.fromCharCode((isInFolders ? 0x40 : 0x60) + Math.min(count, MAX_COUNT));
      postings += `\n${prefix}\t${rest}${prefix[0] === HEAD[0] ? NO_TALLY : size + letter}`;
    }
    return postings;
  }

  #add(kind: Kind, key: string, position: number, grade = PLAIN_GRADE): void {
    const prefix = prefixOf(kind, this.#field, key);
    const rest = grade + Math.min(position, LAST_POSITION).toString(16) + this.#rank;
    const known = this.#found.get(prefix);
    if (known) {
      if (rest < known.rest) known.rest = rest;
      known.count++;
      known.isInFolders &&= this.#isInFolder;
    } else this.#found.set(prefix, { rest, count: 1, isInFolders: this.#isInFolder });
  }

  #readValue({ entries, atoms }: Value): void {
    const { keys, spellings, places } = this.#values.vocabulary;
    let position = 0;
    for (const entry of entries) {
      const [term, tag] = [termOfEntry(entry), tagOfEntry(entry)];
      const key = keys[term];
      this.#isInFolder = (places[term] & IN_FOLDER) !== 0;
      if (tag === INITIALS) {
        this.#add(FIRST_LETTERS, key.slice(1), 0);
        continue;
      }
      const isWhole = position === 0 && (tag || 1) === atoms.length;
      const isMinor = places[term] & (IN_WORD | IN_FOLDER);
      const place = isMinor
        ? PART_OF_WORD
        : isWhole || places[term] & WHOLE_NAME
          ? WHOLE_VALUE
          : WHOLE_WORD;
      const isUnspaced = classAt(key, 0) === UNSPACED;
      // Symbols have no key. Under one posting, a rare one would be looked for among them all.
      if (!isRunOfOne(key) || !(places[term] & IN_WORD))
        this.#add(WORD, key || spellings[term], position, place + Number(spellings[term] !== ''));
      for (const form of this.#values.formsOf(term)) this.#add(FORM, form, position);
      const head = position === 0 ? [...key.slice(0, 2 * HEAD[1])].slice(0, HEAD[1]) : [];
      for (let length = 1; length <= head.length; length++) {
        const start = head.slice(0, length).join('');
        if (start !== key || isUnspaced) this.#add(HEAD, start, 0);
      }
      if (tag !== ATOM) continue;
      if (isUnspaced || position + 1 < atoms.length) this.#readRun(atoms, position);
      position++;
    }
  }

  #readRun(atoms: readonly number[], position: number): void {
    const { keys, places } = this.#values.vocabulary;
    const run = atoms.slice(position, position + RUN[1]);
    const grade = `${places[run[0]] & AFTER_START ? PART_OF_WORD : WHOLE_WORD}0`;
    this.#add(RUN, run.map((term) => keys[term]).join(''), position, grade);
    const [sounds, letters] = this.#values.soundsAt(atoms, position);
    for (const sound of sounds) this.#add(SOUND, sound, position);
    for (const sound of letters) this.#add(SOUND_LETTERS, sound, position);
  }
}
