import { packedLightLexicon } from '../../data/zh-light-lexicon.js';
import type { Locale } from '../../src/text/locale.js';
import { checkOptions } from '../../src/validate.js';
import { defineChinese, OWN_WORDS } from '../zh/define.js';
import { ChineseLexicon, LONE_FREQUENCY, levelOf } from '../zh/lexicon.js';
import { Segmenter } from '../zh/segmenter.js';
import { simplify } from '../zh/simplify.js';
import { convert } from './convert.js';

/** The options of `createChineseLight`. */
export interface ChineseLightOptions {
  /** Words that are never split, in either script. */
  words?: Iterable<string> | undefined;
  /**
   * More words that are never split, as text in jieba's format. Each line has a word, optionally
   * followed by a frequency and a tag.
   */
  dictionary?: string | undefined;
}

// Decoded on first use.
let segmenter: Segmenter | undefined;

function getSegmenter(): Segmenter {
  segmenter ??= new Segmenter(
    new ChineseLexicon(packedLightLexicon),
    undefined,
    levelOf(LONE_FREQUENCY),
  );
  return segmenter;
}

/**
 * Creates a locale like `zhLight` with your own words.
 *
 * @example
 * import { createChineseLight } from 'polytrie/locales/zh-light';
 *
 * const locale = createChineseLight({ words: ['滨江区', '长河'] });
 * locale.segment('滨江区长河街道'); // ['滨江区', '长河', '街道']
 */
export function createChineseLight(options: ChineseLightOptions = {}): Locale {
  checkOptions('createChineseLight', options, OWN_WORDS);
  return defineChinese('createChineseLight', options, {
    // It cuts other words than `zh`, so a stored index must tell which of them it needs.
    code: 'zh-light',
    version: 'lexicon',
    normalize: (text) => simplify(text, convert),
    getSegmenter,
  });
}

/**
 * A small Chinese locale for a search box. Like `zh`, it matches both scripts and pinyin, but it
 * segments text with a short word list and no model.
 *
 * @example
 * import { fuzzySearch } from 'polytrie';
 * import { zhLight } from 'polytrie/locales/zh-light';
 *
 * fuzzySearch(['重庆银行', '贵州茅台'], '重慶', { locale: zhLight })[0].item; // '重庆银行'
 */
export const zhLight: Locale = /* @__PURE__ */ createChineseLight();
