import { PolytrieError } from '../../src/errors.js';
import { classAt, DIGIT, MARK } from '../../src/text/characters.js';
import { lowerCase } from '../../src/text/fold.js';
import { packTrie } from '../../src/trie/pack.js';
import { keysAt, NO_NODE, type PackedTrie, ROOT, step } from '../../src/trie/packed-trie.js';
import { describe } from '../../src/validate.js';
import { narrow } from './normalize.js';
import { commonForm } from './scripts.js';

/** Matching costs a text's length times the longest word's. */
const MAX_WORD_LENGTH = 100;

const keyOf = (character: string): string => commonForm(lowerCase(character));

/** The words of a dictionary in jieba's format: on each line a word, a frequency and a tag. */
export function parseDictionary(dictionary: string): string[] {
  return dictionary.split(/\r\n?|\n/).flatMap((line) => {
    const fields = line.trim().split(/\s+/);
    // Both are optional, and the word may have spaces.
    if (fields.length > 1 && /^[a-z]+$/.test(fields.at(-1) as string)) fields.pop();
    const frequency = fields.length > 1 && /^\d+$/.test(fields.at(-1) as string) && fields.pop();
    // To jieba, a frequency of 0 says that it is no word.
    return frequency && Number(frequency) === 0 ? [] : fields.join(' ');
  });
}

/** Words that are never cut, in either script and any letter case. */
export class UserWords {
  readonly #trie: PackedTrie;

  constructor(words: readonly string[]) {
    const keys = words.map((word) => [...narrow(word).trim()].map(keyOf).join(''));
    const long = keys.find(({ length }) => length > MAX_WORD_LENGTH);
    if (long) {
      throw new PolytrieError(
        'INVALID_OPTION',
        `The word ${describe(long)} has more than ${MAX_WORD_LENGTH} characters. Give one word a line.`,
      );
    }
    this.#trie = packTrie(keys).trie;
  }

  /** Where the longest word at `start` ends; `start` if there is none. */
  endOfLongest(text: string, start: number): number {
    const trie = this.#trie;
    let found = start;
    for (let end = start, node = ROOT, depth = 0; end < text.length; ) {
      const character = String.fromCodePoint(text.codePointAt(end) as number);
      node = step(trie, node, depth++, keyOf(character).codePointAt(0) as number);
      if (node === NO_NODE) break;
      const wasLatin = classAt(text, end) <= DIGIT;
      end += character.length;
      const next = classAt(text, end);
      const { from, equalEnd } = keysAt(trie, node, depth);
      if (from < equalEnd && next !== MARK && !(wasLatin && next <= DIGIT)) found = end;
    }
    return found;
  }
}
