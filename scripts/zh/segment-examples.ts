import { MARGIN } from '../../locales/shared/labelling/labels.js';
import { Features } from '../../locales/zh/features.js';
import { isHan, readUnits } from '../../locales/zh/units.js';
import { narrow } from '../../locales/zh/width.js';
import type { Window } from '../../locales/zh/window.js';
import type { Example } from '../labelling/perceptron.js';
import { startsOf, toSegmentExample } from '../labelling/segment-example.js';
import type { Sentence } from './corpus.js';

/** One example for each run of Han characters, since the segmenter sees no more than that. */
export function toExamples({ text, words }: Sentence, window: Window): Example[] {
  const features = new Features(window);
  const wordStarts = startsOf(text, words);
  const examples: Example[] = [];
  const endRun = (): void => {
    if (window.end - MARGIN > 1) {
      window.lookUp();
      features.followPath();
      examples.push(toSegmentExample(window, features, wordStarts));
    }
    window.dropBefore(window.end);
  };
  readUnits(narrow(text), window.lexicon.ids, (id, start, end) => {
    if (!isHan(id)) return;
    if (!window.reaches(start)) endRun();
    window.push(id, start, end);
  });
  endRun();
  return examples;
}
