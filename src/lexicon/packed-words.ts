/** Sorted words with their frequencies, in three strings that compress well. */
export interface PackedWords {
  /** A digit per word: how much of its start it shares with the word before. */
  readonly shared: string;
  /** The rest of each word, and a space. */
  readonly rests: string;
  /** A digit per word: the logarithm of its frequency, in steps of LEVEL_RATIO. */
  readonly levels: string;
}

/** The character for the digit 0. Those after it need no escape in a string, up to 56. */
export const ZERO = 0x23;
export const LEVEL_RATIO = 1.5;

/** Decodes anew on every pass, so the words take no memory between passes. */
export function unpackWords({ shared, rests, levels }: PackedWords): Iterable<[string, number]> {
  return {
    *[Symbol.iterator]() {
      let word = '';
      for (let index = 0, start = 0; index < shared.length; index++) {
        const end = rests.indexOf(' ', start);
        word = word.slice(0, shared.charCodeAt(index) - ZERO) + rests.slice(start, end);
        start = end + 1;
        yield [word, LEVEL_RATIO ** (levels.charCodeAt(index) - ZERO)];
      }
    },
  };
}
