import { codePoints } from '../../text/characters.js';
import { cutClusters } from '../../text/cut.js';
import { inflects } from '../../text/locale.js';
import { EditAutomaton, MAX_EDIT_WORD_LENGTH } from '../../trie/edit-automaton.js';
import { gramLength } from '../../trie/infix.js';
import { lettersOf } from '../../trie/packed-trie.js';
import type { QueryWord } from '../query.js';
import type { FieldSchema } from '../schema.js';
import { MAX_INITIALS } from '../store/initials.js';
import { initialsOf, pairBits } from '../store/sound-pairs.js';
import { formsOf, termOf } from '../terms.js';
import { mayAbbreviate } from './abbreviations.js';

// The shortest word that gets each kind of tolerance.
const MIN_INITIALS = 2;
const MIN_ONE_TYPO = 4;
const MIN_TWO_TYPOS = 7;
/** Looking inside a value costs its length times the word's, so the word's is bounded. */
const MAX_LOOSE_LENGTH = 64;
const NUMERALS = /\p{N}/gu;

/** A query's word as one field reads it, and the kinds of match that it may have there. */
export class Pattern {
  readonly word: QueryWord;
  readonly field: FieldSchema;
  readonly key: string;
  readonly codes: readonly number[];
  readonly letters: number;
  /** Empty where the spelling is the key, as in a field tree. */
  readonly spelling: string;
  /** The keys that other forms of the word may have, its own among them. */
  readonly forms: readonly (readonly number[])[];

  /** The word, if characters may be read as it; or else empty. */
  readonly reading: string;
  /** By character: its readings, if another of the same sound may stand for it; or else empty. */
  readonly sounds: readonly (readonly string[])[];
  /** The sound pairs of an item that has these characters, or others of their sounds. */
  readonly pairs: readonly number[];

  readonly prefixes: boolean;
  readonly joins: boolean;
  readonly splits: boolean;
  readonly infixes: boolean;
  readonly initials: boolean;
  readonly abbreviations: boolean;
  readonly maxTypos: number;
  /** The typos allowed against the start of a longer term. */
  readonly maxStartedTypos: number;
  #automaton: EditAutomaton | undefined;

  constructor(word: QueryWord, field: FieldSchema) {
    const term = termOf(word.text, field.locale);
    const codes = codePoints(term.key);
    const { length } = codes;
    const tolerant = !word.literal && !word.optional && length > 0;
    const hasForms = !word.literal && inflects(field.locale);
    const loose = tolerant && length <= MAX_LOOSE_LENGTH;
    const spelt = loose && word.kind === 'spaced';
    const digits = term.key.match(NUMERALS)?.length ?? 0;
    const shortens = spelt && field.abbreviations && digits === 0;
    // One digit may be a slip of the finger. More make a number or a code.
    const mistyped = spelt && field.typos && digits <= 1 && length <= MAX_EDIT_WORD_LENGTH;

    this.word = word;
    this.field = field;
    this.key = term.key;
    this.codes = codes;
    this.letters = lettersOf(codes);
    this.spelling = term.spelling === term.key ? '' : term.spelling;
    this.forms = hasForms ? [codes, ...formsOf(term, field.locale).map(codePoints)] : [];
    this.reading = spelt && field.pinyin ? term.key : '';
    const isRead =
      field.pinyin && word.kind === 'unspaced' && cutClusters(term.key).length === length;
    const characters = isRead && length <= MAX_LOOSE_LENGTH ? [...term.key] : [];
    // A wrong character spoils its word, so each is read on its own.
    const sounds = characters.map((character) => field.locale.readings(character)[0] ?? []);
    const initials = characters.map((character, at) => initialsOf(character, sounds[at]));
    this.sounds = tolerant && field.typos && length > 1 ? sounds : [];
    this.pairs = initials.slice(1).map((second, at) => pairBits(initials[at], second));
    this.prefixes = tolerant || (word.last && !word.literal && length > 0);
    this.joins = word.kind === 'unspaced' ? length <= MAX_LOOSE_LENGTH : loose;
    this.splits = word.kind === 'spaced' && !word.literal;
    this.infixes = spelt && (word.leadsRun || length >= gramLength(codes[0]));
    this.initials = shortens && length >= MIN_INITIALS && length <= MAX_INITIALS;
    this.abbreviations = shortens && mayAbbreviate(codes);
    this.maxTypos = mistyped ? typosFor(length) : 0;
    this.maxStartedTypos = mistyped && word.last ? typosFor(length - 1) : 0;
  }

  get automaton(): EditAutomaton {
    const { codes, maxTypos } = this;
    this.#automaton ??= new EditAutomaton(codes, maxTypos === 2 ? 0 : undefined);
    return this.#automaton;
  }
}

export function typosFor(length: number): number {
  if (length >= MIN_TWO_TYPOS) return 2;
  return length >= MIN_ONE_TYPO ? 1 : 0;
}
