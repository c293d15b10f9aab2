import { lowestBit, type PackedModel } from '../../../locales/shared/labelling/packed-model.js';
import { type LabelScheme, Viterbi } from './viterbi.js';
import { Weights } from './weights.js';
import { MARGIN, ROW_LENGTH, type WordRow } from './word-row.js';

/** By a set of labels, the words that may take only those, with spaces between them. */
export type LabelDictionary = Readonly<Record<number, string>>;

export interface PackedWordModel {
  readonly dictionary: LabelDictionary;
  readonly model: PackedModel;
}

/** What a model looks at. Training and labelling must agree on it. */
export interface WordFeatures {
  readonly row: WordRow;
  /** The slots of the word that was last described. */
  readonly slots: Int32Array;
  /** Call it once the row is read. It gives the labels that each word may take, from the first. */
  prepare(): Int32Array;
  describe(place: number): void;
}

/** A dictionary by the words' keys. `overrule` sees each word as the row's first. */
export function readDictionary(
  dictionary: LabelDictionary,
  row: WordRow,
  overrule?: () => number | undefined,
): Map<number, number> {
  const byKey = new Map<number, number>();
  for (const [labels, words] of Object.entries(dictionary)) {
    for (const word of words.split(' ')) {
      row.read([word]);
      byKey.set(row.keys[MARGIN], overrule?.() ?? Number(labels));
    }
  }
  return byKey;
}

/** Gives each word of a row a label. */
export class SequenceModel {
  readonly #weights: Weights;
  readonly #labelCount: number;
  readonly #features: WordFeatures;
  readonly #viterbi: Viterbi;

  constructor(packed: PackedModel, scheme: LabelScheme, features: WordFeatures) {
    this.#weights = new Weights(packed);
    this.#labelCount = packed.labelCount;
    this.#features = features;
    this.#viterbi = new Viterbi(scheme, Int32Array.from(packed.transitions), ROW_LENGTH + 1);
  }

  /** The label of each word in the features' row, from the first. The result is reused. */
  label(): Uint8Array {
    const features = this.#features;
    const { length } = features.row;
    const { scores } = this.#viterbi;
    const allowed = features.prepare();
    for (let at = 0, start = 0; at < length; at++, start += this.#labelCount) {
      const labels = allowed[at];
      if ((labels & (labels - 1)) === 0) {
        scores[start + lowestBit(labels)] = 0;
      } else {
        features.describe(MARGIN + at);
        this.#weights.sum(features.slots, labels, scores, start);
      }
    }
    return this.#viterbi.solve(allowed, length);
  }
}
