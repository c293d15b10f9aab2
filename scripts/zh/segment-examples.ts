import {
  BEGIN,
  END,
  FEATURE_COUNT,
  Features,
  labelAt,
  MIDDLE,
  SINGLE,
} from '../../locales/zh/features.js';
import { narrow } from '../../locales/zh/normalize.js';
import { readUnits } from '../../locales/zh/units.js';
import { MARGIN, type Window } from '../../locales/zh/window.js';
import type { LabelScheme } from '../../src/zh/labelling/viterbi.js';
import type { Sentence } from './corpus.js';
import type { Example } from './perceptron.js';

const ANY = 0b1111;
const OPEN = (1 << BEGIN) | (1 << MIDDLE);
const CLOSED = (1 << END) | (1 << SINGLE);
const FIRST = (1 << BEGIN) | (1 << SINGLE);

export const SEGMENT_SCHEME: LabelScheme = {
  count: 4,
  initial: SINGLE,
  predecessors: [CLOSED, OPEN, OPEN, CLOSED],
};

/** A sentence's features and right labels. Where its words and the units disagree, the units win. */
export function toExample({ text, words }: Sentence, window: Window): Example {
  window.dropBefore(window.end);
  readUnits(narrow(text), window.lexicon.ids, (id, start, end) => window.push(id, start, end));
  window.lookUp();
  const features = new Features(window);
  features.followPath();

  const wordStarts = new Set<number>();
  let offset = 0;
  for (const word of words) {
    offset = text.indexOf(word, offset);
    wordStarts.add(offset);
    offset += word.length;
  }
  const length = window.end - MARGIN;
  const joinable = window.joinable.slice(MARGIN, window.end);
  const slots = new Int32Array(length * FEATURE_COUNT);
  const labels = new Uint8Array(length);
  for (let from = 0, to = 1; from < length; from = to++) {
    while (joinable[to] === 1 && !wordStarts.has(window.starts[MARGIN + to])) to++;
    for (let unit = from; unit < to; unit++) {
      labels[unit] = labelAt(unit - from, to - from);
      features.describe(MARGIN + unit);
      slots.set(features.slots, unit * FEATURE_COUNT);
    }
  }
  const allowed = Int32Array.from(
    joinable,
    (joins, unit) => (joins ? ANY : FIRST) & (unit === length - 1 ? CLOSED : ANY),
  );
  return { slots, allowed, labels };
}
