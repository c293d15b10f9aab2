import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { check, ITERABLE, STRING, STRINGS } from '../../src/validate.js';
import { defineLanguage } from '../shared/define.js';
import { CHINESE_KINDS } from './kinds/index.js';
import { measureWords } from './kinds/measure-words.js';
import { pinyinOf } from './pinyin.js';
import { commonForm } from './scripts.js';
import type { Segmenter } from './segmenter.js';
import { STOPWORDS } from './stopwords.js';
import { parseDictionary, UserWords } from './user-words.js';

/** What the Chinese locales differ in. */
interface Edition {
  readonly code: string;
  /** The user's words are added to it. */
  readonly version: string;
  readonly normalize: Locale['normalize'];
  readonly getSegmenter: () => Segmenter;
}

interface OwnWords {
  words?: Iterable<string> | undefined;
  dictionary?: string | undefined;
}

export const OWN_WORDS = { words: ITERABLE, dictionary: STRING };

/** `caller` is the public call that has checked the options by OWN_WORDS, for an error to name. */
export function defineChinese(
  caller: string,
  { words = [], dictionary }: OwnWords,
  { code, version, normalize, getSegmenter }: Edition,
): Locale {
  const own = [...words, ...(dictionary ? parseDictionary(dictionary) : [])];
  check(`The option "words" of ${caller}`, own, STRINGS, 'INVALID_OPTION');
  const userWords = own.length > 0 ? new UserWords(own) : undefined;
  return defineLanguage(
    {
      code,
      ampersand: ['和'],
      version: [version, ...own].join(' '),
      segment: (text) => getSegmenter().segment(text, userWords),
      normalize,
      stopwords: STOPWORDS,
      readings: pinyinOf,
      // A character alone has no word to settle which variant it is, so they all fold to one.
      fold: (word) => foldAccents(word.length === 1 ? commonForm(word) : word),
    },
    [...CHINESE_KINDS, measureWords],
  );
}
