import { packedLexicon } from '../../data/zh-lexicon.js';
import { packedSegmenter } from '../../data/zh-segmenter.js';
import { ChineseLexicon } from './lexicon.js';
import { Segmenter } from './segmenter.js';

/**
 * How Chinese text is segmented. `'model'` uses the trained model, which also recognizes new words.
 * `'lexicon'` chooses the most probable sequence of known words, which is faster.
 */
export type SegmentMode = 'model' | 'lexicon';

// Decoded on first use, and shared by all that reads Chinese.
let lexicon: ChineseLexicon | undefined;
const segmenters: Partial<Record<SegmentMode, Segmenter>> = {};

export function getLexicon(): ChineseLexicon {
  lexicon ??= new ChineseLexicon(packedLexicon);
  return lexicon;
}

export function getSegmenter(mode: SegmentMode): Segmenter {
  segmenters[mode] ??= new Segmenter(getLexicon(), mode === 'model' ? packedSegmenter : undefined);
  return segmenters[mode];
}
