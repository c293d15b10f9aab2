import { packedLexicon } from '../../data/zh-lexicon.js';
import { packedSegmenter } from '../../data/zh-segmenter.js';
import { ChineseLexicon } from './lexicon.js';
import { Segmenter } from './segmenter.js';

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
