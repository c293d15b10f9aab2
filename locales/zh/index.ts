import type { Locale } from '../../src/text/locale.js';
import { checkOptions } from '../../src/validate.js';
import { defineChinese, OWN_WORDS } from './define.js';
import { normalize } from './normalize.js';
import { getSegmenter, type SegmentMode } from './shared.js';

export type { SegmentMode };

/** The options of `createChinese`. */
export interface ChineseOptions {
  /** Words that are never split, in either script. */
  words?: Iterable<string> | undefined;
  /**
   * More words that are never split, as text in jieba's format. Each line has a word, optionally
   * followed by a frequency and a tag.
   */
  dictionary?: string | undefined;
  /**
   * How text is segmented. `'lexicon'` is faster, but does not recognize words that the lexicon
   * lacks. Defaults to `'model'`.
   */
  mode?: SegmentMode | undefined;
}

/**
 * Creates a Chinese locale with your own words, or with the faster segmentation mode.
 *
 * @example
 * import { createChinese } from 'polytrie/locales/zh';
 *
 * const locale = createChinese({ words: ['科学院', '云计算'] });
 * locale.segment('科学院的云计算'); // ['科学院', '的', '云计算']
 */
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

/**
 * The locale for Simplified and Traditional Chinese. It segments text with a trained model, and
 * also matches pinyin and homophones. For a smaller download, use `zhLight`.
 *
 * @example
 * import { fuzzySearch } from 'polytrie';
 * import { zh } from 'polytrie/locales/zh';
 *
 * zh.segment('我们去郊游'); // ['我们', '去', '郊游']
 * fuzzySearch(['贵州茅台', '五粮液'], 'gzmt', { locale: zh })[0].item; // '贵州茅台'
 */
export const zh: Locale = /* @__PURE__ */ createChinese();
