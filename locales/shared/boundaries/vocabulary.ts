import { NumberReader } from '../../../src/digits.js';
import { mix, type UnitReader } from './script.js';

export interface PackedVocabulary {
  /** The letters, the commonest first. */
  readonly alphabet: string;
  /**
   * By class, the first of which is 1: its words in order, as numbers. One below FIRST_LETTER starts
   * a word, with that many letters of the word before it. Any other is a letter of the alphabet.
   */
  readonly words: readonly string[];
}

export const FIRST_LETTER = 8;

/** The class of what only starts a word. */
export const NO_WORD = 0;

function unpack(packed: string, alphabet: string): string[] {
  const words: string[] = [];
  for (const numbers = new NumberReader(packed); !numbers.isDone; ) {
    const number = numbers.next();
    if (number < FIRST_LETTER) words.push(words.at(-1)?.slice(0, number) ?? '');
    else words[words.length - 1] += alphabet[number - FIRST_LETTER];
  }
  return words;
}

/** The class of every word and every start of one, by the `mix` of its units' ids. */
export type Vocabulary = ReadonlyMap<number, number>;

export function readVocabulary(packed: PackedVocabulary, reader: UnitReader): Vocabulary {
  const classes = new Map<number, number>();
  packed.words.forEach((words, index) => {
    for (const word of unpack(words, packed.alphabet)) {
      let hash = 0;
      for (let start = 0, end = reader.endOf(word, 0); end > start; ) {
        hash = mix(hash, reader.read(word.slice(start, end)).id);
        if (end === word.length) classes.set(hash, index + 1);
        else if (!classes.has(hash)) classes.set(hash, NO_WORD);
        start = end;
        end = reader.endOf(word, start);
      }
    }
  });
  return classes;
}
