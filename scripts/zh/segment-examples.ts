import { Features } from '../../locales/zh/features.js';
import { narrow } from '../../locales/zh/normalize.js';
import { readUnits } from '../../locales/zh/units.js';
import type { Window } from '../../locales/zh/window.js';
import type { Example } from '../labelling/perceptron.js';
import { startsOf, toSegmentExample } from '../labelling/segment-example.js';
import type { Sentence } from './corpus.js';

export function toExample({ text, words }: Sentence, window: Window): Example {
  window.dropBefore(window.end);
  readUnits(narrow(text), window.lexicon.ids, (id, start, end) => window.push(id, start, end));
  window.lookUp();
  const features = new Features(window);
  features.followPath();
  return toSegmentExample(window, features, startsOf(text, words));
}
