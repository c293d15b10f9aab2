import { FIRST_LETTER, type PackedVocabulary } from '../../locales/shared/boundaries/vocabulary.js';
import { writeNumbers } from '../../src/digits.js';
import type { Sentence } from './corpus.js';

// The classes of words, less one.
const RARE = 0;
const COMMON = 1;
const GRAMMATICAL = 2;

const COMMON_COUNT = 4;
const GRAMMATICAL_TAGS = ['ADP', 'AUX', 'CCONJ', 'PART', 'SCONJ'];

const isOwnScript = (word: string): boolean =>
  /^(?:(?=[\p{L}\p{M}])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}])+$/u.test(word);

/** The words of the sentences and the listed ones, each in its class. */
export function packVocabulary(
  sentences: readonly Sentence[],
  listed: readonly string[],
): PackedVocabulary {
  const tagsByWord = new Map<string, string[]>(listed.map((word) => [word, []]));
  for (const { words, tags } of sentences) {
    words.forEach((word, at) => {
      if (!tagsByWord.get(word)?.push(tags[at])) tagsByWord.set(word, [tags[at]]);
    });
  }
  const byClass: string[][] = [[], [], []];
  for (const [word, tags] of tagsByWord) if (isOwnScript(word)) byClass[classOf(tags)].push(word);
  const alphabet = alphabetOf(byClass.flat());
  return {
    alphabet,
    words: byClass.map((words) => writeNumbers(frontCode(words.sort(), alphabet))),
  };
}

function classOf(tags: readonly string[]): number {
  const grammatical = tags.filter((tag) => GRAMMATICAL_TAGS.includes(tag));
  if (grammatical.length > tags.length / 2) return GRAMMATICAL;
  return tags.length >= COMMON_COUNT ? COMMON : RARE;
}

function alphabetOf(words: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const letter of words.join('').split('')) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([letter]) => letter)
    .join('');
}

const frontCode = (words: readonly string[], alphabet: string): number[] =>
  words.flatMap((word, at) => {
    let shared = 0;
    while (shared < FIRST_LETTER - 1 && word[shared] === words[at - 1]?.[shared]) shared++;
    const rest = word.slice(shared).split('');
    return [shared, ...rest.map((letter) => FIRST_LETTER + alphabet.indexOf(letter))];
  });
