import { mix, type UnitReader } from './script.js';

/**
 * Words by class, the first of which is 1. Each string has its words in order, and before each a
 * digit: the number of letters that it shares with the word before it, which are left out.
 */
export type PackedVocabulary = readonly string[];

/** The class of what only starts a word. */
export const NO_WORD = 0;

function unpack(packed: string): string[] {
  let word = '';
  return (packed.match(/\d\D+/g) ?? []).map((entry) => {
    word = word.slice(0, Number(entry[0])) + entry.slice(1);
    return word;
  });
}

/** The class of every word and every start of one, by the `mix` of its units' ids. */
export type Vocabulary = ReadonlyMap<number, number>;

export function readVocabulary(packed: PackedVocabulary, reader: UnitReader): Vocabulary {
  const classes = new Map<number, number>();
  packed.forEach((words, index) => {
    for (const word of unpack(words)) {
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
