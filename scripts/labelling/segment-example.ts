import {
  BEGIN,
  END,
  labelAt,
  MARGIN,
  MIDDLE,
  SINGLE,
} from '../../locales/shared/labelling/labels.js';
import type { UnitFeatures } from '../../locales/shared/labelling/segment-model.js';
import type { LabelScheme } from '../../src/zh/labelling/viterbi.js';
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

/** The units of a text. The arrays are by place. */
interface Units {
  readonly end: number;
  readonly starts: Int32Array;
  readonly joinable: Uint8Array;
}

/** The offset of each word in a text that has them all, in order. */
export function startsOf(text: string, words: readonly string[]): number[] {
  let end = 0;
  return words.map((word) => {
    const start = text.indexOf(word, end);
    end = start + word.length;
    return start;
  });
}

/** A text's features and right labels. Where its words and the units disagree, the units win. */
export function toSegmentExample(
  units: Units,
  features: UnitFeatures,
  wordStarts: readonly number[],
): Example {
  const length = units.end - MARGIN;
  const width = features.slots.length;
  const joinable = units.joinable.slice(MARGIN, units.end);
  const slots = new Int32Array(length * width);
  const labels = new Uint8Array(length);
  for (let from = 0, to = 1; from < length; from = to++) {
    while (joinable[to] === 1 && !wordStarts.includes(units.starts[MARGIN + to])) to++;
    for (let unit = from; unit < to; unit++) {
      labels[unit] = labelAt(unit - from, to - from);
      features.describe(MARGIN + unit);
      slots.set(features.slots, unit * width);
    }
  }
  const allowed = Int32Array.from(
    joinable,
    (joins, unit) => (joins ? ANY : FIRST) & (unit === length - 1 ? CLOSED : ANY),
  );
  return { slots, allowed, labels };
}
