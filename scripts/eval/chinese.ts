import { Jieba } from '@node-rs/jieba';
import { dict } from '@node-rs/jieba/dict.js';
import { createChinese, zh } from '../../locales/zh/index.js';
import { isKeptAside, readSentences, wordF1 } from '../zh/corpus.js';

type Segment = (text: string) => string[];

export const SEGMENTERS: Record<string, () => Segment> = {
  polytrie: () => zh.segment,
  'lexicon only': () => createChinese({ mode: 'lexicon' }).segment,
  // Its dictionary is Simplified, so it gets Simplified text.
  jieba() {
    const jieba = Jieba.withDict(dict);
    return (text) => jieba.cut(zh.normalize(text), true);
  },
};

/** Word F1 on text that the model was not trained on. */
export function scoreSegmenter(data: string, segment: Segment): Record<string, number> {
  const read = (file: string) => readSentences(data, `zh_${file}-ud-test.conllu`);
  return {
    GSDSimp: wordF1(read('gsdsimp'), segment),
    'GSD, Traditional': wordF1(read('gsd'), segment),
    'HK, kept aside': wordF1(read('hk').filter(isKeptAside), segment),
    'CFL, kept aside': wordF1(read('cfl').filter(isKeptAside), segment),
  };
}
