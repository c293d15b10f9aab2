import type { PackedVocabulary } from '../../locales/shared/boundaries/vocabulary.js';
import type { Sentence } from './corpus.js';

// The classes of words, less one.
const RARE = 0;
const COMMON = 1;
const GRAMMATICAL = 2;

const COMMON_COUNT = 4;
const GRAMMATICAL_TAGS = ['ADP', 'AUX', 'CCONJ', 'PART', 'SCONJ'];
const MAX_SHARED = 9;

export const isOwnScript = (word: string): boolean =>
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
  return byClass.map((words) => frontCode(words.sort()));
}

function classOf(tags: readonly string[]): number {
  const grammatical = tags.filter((tag) => GRAMMATICAL_TAGS.includes(tag));
  if (grammatical.length > tags.length / 2) return GRAMMATICAL;
  return tags.length >= COMMON_COUNT ? COMMON : RARE;
}

const frontCode = (words: readonly string[]): string =>
  words
    .map((word, at) => {
      let shared = 0;
      while (shared < MAX_SHARED && word[shared] === words[at - 1]?.[shared]) shared++;
      return shared + word.slice(shared);
    })
    .join('');
