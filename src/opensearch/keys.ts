// How the keys of all searched fields are written in the one field of a document that holds them:
//
//     kind  field  key
//
// So one clause can ask for a word in any number of fields.
import { cutKey } from '../remote/values.js';
import type { FieldSchema } from '../search/field.js';
import { classAt, UNSPACED } from '../text/characters.js';

export const KEYS = 'keys';

/**
 * A kind of key, with the most characters that it keeps: Lucene's tokenizers cut a term at 255. Its
 * starts up to a length are keys too, since as prefixes they would stand for a great many.
 */
export type KeyKind = readonly [letter: string, length: number, starts?: number];
export const WORD: KeyKind = ['w', 64, 2];
/** A word that the item has only with accents, inside a compound or in the name of a folder. */
export const MINOR: KeyKind = ['o', 64];
/** A word as it is spelt, where that is not its key. */
export const SPELLING: KeyKind = ['a', 64, 1];
export const FORM: KeyKind = ['f', 64];
export const FIRST_LETTERS: KeyKind = ['i', 8, 8];
/** A word with the symbol before or after it. */
export const MARKED: KeyKind = ['m', 16];
/** The atoms from one on, run together. It finds phrases, joined words and runs of characters. */
export const RUN: KeyKind = ['r', 16, 2];
/** The same by their readings, and by the first letters of those. */
export const SOUND: KeyKind = ['s', 16, 2];
export const SOUND_LETTERS: KeyKind = ['t', 8, 2];
/** A value's atoms run together. It has the starts of their readings too. */
export const HEAD: KeyKind = ['h', 32, 3];
/** The start of a value's second atom. Only its starts are written. */
export const SECOND: KeyKind = ['n', 3, 3];
/** In a script without spaces: two characters of which the first starts a word, or the second ends one. */
export const OPENING: KeyKind = ['p', 2];
export const CLOSING: KeyKind = ['q', 2];

/** Thai, Lao, Burmese and Khmer come before this, and spell a syllable with several characters. */
const AFTER_CLUSTERS = 0x2000;
/** As many Chinese or Japanese characters say as much as a run of letters does. */
const DENSE_RUN = 6;

/** What would end a term, or has no form in UTF-8. */
const UNSAFE = /[\s\p{Cc}\p{Surrogate}]/gu;

export const isUnspaced = (key: string): boolean => classAt(key, 0) === UNSPACED;

/** How many characters a key of this kind keeps, if it starts as this one does. */
export const lengthOf = (kind: KeyKind, key: string): number =>
  kind === RUN && key.charCodeAt(0) >= AFTER_CLUSTERS && isUnspaced(key) ? DENSE_RUN : kind[1];

export const safeKey = (kind: KeyKind, key: string): string =>
  cutKey(key, lengthOf(kind, key)).replace(UNSAFE, '\ufffd');

/** Stands for a field in its keys. */
export const codeOf = ({ index }: FieldSchema): number => 0x30 + index;

export const termOf = (kind: KeyKind, field: FieldSchema, key: string): string =>
  kind[0] + String.fromCharCode(codeOf(field)) + safeKey(kind, key);

/** The kind of its short starts. */
export const startOf = ([letter, , starts = 0]: KeyKind): KeyKind => [letter.toUpperCase(), starts];
