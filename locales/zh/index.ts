import type { Locale } from '../../src/text/locale.js';
import { checkOptions } from '../../src/validate.js';
import { defineChinese, OWN_WORDS } from './define.js';
import { normalize } from './normalize.js';
import { getSegmenter, type SegmentMode } from './shared.js';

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
    ...OWN_WORDS,
    mode: [(value) => value === 'model' || value === 'lexicon', '"model" or "lexicon"'],
  });
  const { mode = 'model' } = options;
  return defineChinese('createChinese', options, {
    code: 'zh',
    version: mode,
    normalize,
    getSegmenter: () => getSegmenter(mode),
  });
}

/** Chinese, in either script. */
export const zh: Locale = /* @__PURE__ */ createChinese();
