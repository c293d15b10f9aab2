import { foldAccents } from '../../src/text/fold.js';
import type { Locale } from '../../src/text/locale.js';
import { check, checkOptions, ITERABLE, STRING, STRINGS } from '../../src/validate.js';
import { defineLanguage } from '../shared/define.js';
import { CHINESE_KINDS } from './kinds/index.js';
import { measureWords } from './kinds/measure-words.js';
import { normalize } from './normalize.js';
import { pinyinOf } from './pinyin.js';
import { commonForm } from './scripts.js';
import { getSegmenter, type SegmentMode } from './shared.js';
import { STOPWORDS } from './stopwords.js';
import { parseDictionary, UserWords } from './user-words.js';

export type { SegmentMode };

export interface ChineseOptions {
  /** Words that are never cut. */
  words?: Iterable<string> | undefined;
  /** More of them, in jieba's format: on each line a word, and perhaps a frequency and a tag. */
  dictionary?: string | undefined;
  /** `'lexicon'` takes the lexicon's most probable path, which is faster and finds no new words. */
  mode?: SegmentMode | undefined;
}

/** Makes a Chinese locale with the user's own words, or with the faster way to segment. */
export function createChinese(options: ChineseOptions = {}): Locale {
  checkOptions('createChinese', options, {
    words: ITERABLE,
    dictionary: STRING,
    mode: [(value) => value === 'model' || value === 'lexicon', '"model" or "lexicon"'],
  });
  const { words = [], dictionary, mode = 'model' } = options;
  const own = [...words, ...(dictionary ? parseDictionary(dictionary) : [])];
  check('The option "words" of createChinese', own, STRINGS, 'INVALID_OPTION');
  const userWords = own.length > 0 ? new UserWords(own) : undefined;
  return defineLanguage(
    {
      code: 'zh',
      ampersand: ['和'],
      version: [mode, ...own].join(' '),
      segment: (text) => getSegmenter(mode).segment(text, userWords),
      normalize,
      stopwords: STOPWORDS,
      readings: pinyinOf,
      // A character alone has no word to settle which variant it is, so they all fold to one.
      fold: (word) => foldAccents(word.length === 1 ? commonForm(word) : word),
    },
    [...CHINESE_KINDS, measureWords],
  );
}

/** Chinese, in either script. */
export const zh: Locale = /* @__PURE__ */ createChinese();
