import {
  APART,
  BEGIN,
  BOUND,
  END,
  FREE,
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
/** The labels that a unit may take. */
const BY_JOINT = { [APART]: FIRST, [FREE]: ANY, [BOUND]: ANY & ~FIRST } as Record<number, number>;

export const SEGMENT_SCHEME: LabelScheme = {
  count: 4,
  initial: SINGLE,
  predecessors: [CLOSED, OPEN, OPEN, CLOSED],
};

/** The units of a text. The arrays are by place. */
interface Units {
  readonly end: number;
  readonly starts: Int32Array;
  readonly joints: Uint8Array;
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

/** A text's features and right labels. Where its words disagree with the units or their bonds, those win. */
export function toSegmentExample(
  units: Units,
  features: UnitFeatures,
  wordStarts: readonly number[],
): Example {
  const length = units.end - MARGIN;
  const width = features.slots.length;
  const joints = units.joints.slice(MARGIN, units.end);
  const continuesWord = (unit: number): boolean =>
    joints[unit] === BOUND || !wordStarts.includes(units.starts[MARGIN + unit]);
  const slots = new Int32Array(length * width);
  const labels = new Uint8Array(length);
  for (let from = 0, to = 1; from < length; from = to++) {
    while (to < length && continuesWord(to)) to++;
    for (let unit = from; unit < to; unit++) {
      labels[unit] = labelAt(unit - from, to - from);
      features.describe(MARGIN + unit);
      slots.set(features.slots, unit * width);
    }
  }
  const allowed = Int32Array.from(
    joints,
    (joint, unit) => BY_JOINT[joint] & (unit === length - 1 ? CLOSED : ANY),
  );
  return { slots, allowed, labels };
}
