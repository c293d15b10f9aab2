import { packedBoundaries } from '../../data/th-segmenter.js';
import { modelSegmenter } from '../shared/boundaries/segmenter.js';
import { THAI } from './units.js';

/** Cuts Thai into words, in the same way in every runtime. */
export const segment: (text: string) => string[] = /* @__PURE__ */ modelSegmenter(
  THAI,
  packedBoundaries,
);
