import { packedLightLexicon } from '../../data/zh-light-lexicon.js';
import type { Locale } from '../../src/text/locale.js';
import { checkOptions } from '../../src/validate.js';
import { defineChinese, OWN_WORDS } from '../zh/define.js';
import { ChineseLexicon, LONE_FREQUENCY, levelOf } from '../zh/lexicon.js';
import { Segmenter } from '../zh/segmenter.js';
import { simplify } from '../zh/simplify.js';
import { convert } from './convert.js';

export interface ChineseLightOptions {
  /** Words that are never cut. */
  words?: Iterable<string> | undefined;
  /** More of them, in jieba's format: on each line a word, and perhaps a frequency and a tag. */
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

/** Makes a light Chinese locale with the user's own words. */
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

/** Chinese for a search box: either script and pinyin, with a short list of words and no model. */
export const zhLight: Locale = /* @__PURE__ */ createChineseLight();
