import { PolytrieError } from '../../src/errors.js';
import { classAt, DIGIT, MARK } from '../../src/text/characters.js';
import { lowerCase } from '../../src/text/fold.js';
import { packTrie } from '../../src/trie/pack.js';
import { type PackedTrie, TrieWalk } from '../../src/trie/packed-trie.js';
import { describe } from '../../src/validate.js';
import { commonForm } from './scripts.js';
import { latinEnd } from './units.js';
import { narrow } from './width.js';

/** Matching costs a text's length times the longest word's. */
const MAX_WORD_LENGTH = 100;

const FREQUENCY = /^\d+(?:\.\d+)?$/;
const TAG = /^(?:[a-z]{1,4}|[A-Z]g|PER|LOC|ORG|TIME)$/;

const keyOf = (character: string): string => commonForm(lowerCase(character));

/** The words of a dictionary in jieba's format: on each line a word, a frequency and a tag. */
export function parseDictionary(dictionary: string): string[] {
  return dictionary.split(/\r\n?|\n/).flatMap((line) => {
    const fields = line.trim().split(/\s+/);
    const isNumber = (at: number): boolean =>
      fields.length > -at && FREQUENCY.test(fields.at(at) as string);
    // Both are optional, and the word may have spaces. Any last field is a tag after a frequency.
    if (fields.length > 1 && !isNumber(-1) && (isNumber(-2) || TAG.test(fields.at(-1) as string)))
      fields.pop();
    // To jieba, a frequency of 0 says that it is no word.
    return isNumber(-1) && Number(fields.pop()) === 0 ? [] : fields.join(' ');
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
    const walk = new TrieWalk(this.#trie);
    let found = start;
    /** No word may end before this, inside a Latin word, a number or an address. */
    let earliest = start;
    for (let end = start; end < text.length; ) {
      const character = String.fromCodePoint(text.codePointAt(end) as number);
      if (!walk.step(keyOf(character).codePointAt(0) as number)) break;
      if (end >= earliest && classAt(text, end) <= DIGIT) earliest = latinEnd(text, end);
      end += character.length;
      const { from, equalEnd } = walk.keys;
      if (from < equalEnd && end >= earliest && classAt(text, end) !== MARK) found = end;
    }
    return found;
  }
}
