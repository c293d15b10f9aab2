import { packedBoundaries } from '../../data/ja-segmenter.js';
import { modelSegmenter } from '../shared/boundaries/segmenter.js';
import { JAPANESE } from './units.js';

/** Cuts Japanese into words, in the same way in every runtime. */
export const segment: (text: string) => string[] = /* @__PURE__ */ modelSegmenter(
  JAPANESE,
  packedBoundaries,
);
