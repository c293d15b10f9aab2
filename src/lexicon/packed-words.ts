import { NumberReader } from '../digits.js';

/** Sorted words with their frequencies, in three strings that compress well. */
export interface PackedWords {
  /** A number per word: how much of its start it shares with the word before. */
  readonly shared: string;
  /** The rest of each word, and a space. */
  readonly rests: string;
  /** A number per word: the logarithm of its frequency, in steps of LEVEL_RATIO. */
  readonly levels: string;
}

export const LEVEL_RATIO = 1.5;
const MAX_LEVEL = 64;

/** Decodes anew on every pass, so the words take no memory between passes. */
export function unpackWords(packed: PackedWords): Iterable<[string, number]> {
  return {
    *[Symbol.iterator]() {
      const shared = new NumberReader(packed.shared);
      const levels = new NumberReader(packed.levels);
      const frequencies = Array.from({ length: MAX_LEVEL }, (_, level) => LEVEL_RATIO ** level);
      for (let word = '', start = 0; !shared.isDone; ) {
        const end = packed.rests.indexOf(' ', start);
        word = word.slice(0, shared.next()) + packed.rests.slice(start, end);
        start = end + 1;
        yield [word, frequencies[levels.next()]];
      }
    },
  };
}
