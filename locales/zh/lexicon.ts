import { NumberReader } from '../../src/digits.js';
import { getCommonForms } from './scripts.js';

/** A trie, level by level. Each string but the first holds numbers. */
export interface PackedLexicon {
  /** The characters, the commonest first. Each is a node under the root, and its id. */
  readonly alphabet: string;
  /** By character: what kind of words it tends to be in. */
  readonly habits: string;
  readonly childCounts: string;
  /** By node below the first level: the step from its elder sibling's character id. */
  readonly labelSteps: string;
  /** By node: 0 if no word ends there, or else the word's level. */
  readonly levels: string;
  /** By word: its index in WORD_CLASSES. */
  readonly classes: string;
  /** By word: bit `n` is set if no cut may follow its character `n`. See also WHOLE_ALONE. */
  readonly bonds: string;
}

/** jieba's tags, of which the rarer ones are merged into these. */
export const WORD_CLASSES = 'x n nr nrt ns nt nz v vn a d i m t r p'.split(' ');

/** A word's level is this many times the logarithm of its frequency. */
const LEVELS_PER_LOG = 2;
export const levelOf = (frequency: number): number =>
  Math.round(Math.log(frequency) * LEVELS_PER_LOG);
/** The level of a word that made up all text. */
export const TOP_LEVEL = 36;
/** A character that is a word this often is seldom part of a name. */
export const LONE_FREQUENCY = 40_000;
/** A coarser level, for features that take several. */
export const band = (level: number): number => (level + 3) >> 2;

// Ids for what is not in the alphabet. Its characters follow them.
export const EDGE = 0;
export const RARE_HAN = 1;
export const NUMBER = 2;
export const FOREIGN = 3;
export const STOP = 4;
export const OPENING = 5;
export const CLOSING = 6;
export const SYMBOL = 7;
export const FIRST_CHARACTER = 8;

export const NO_NODE = 0;

/** In the bonds of a word of two characters: it is not cut where it stands alone. */
export const WHOLE_ALONE = 0b10;

/**
 * The Chinese words, in a trie that is stored ready to walk: packing this many at first use would
 * take longer than all else. Both scripts share one id for a character.
 */
export class ChineseLexicon {
  /** By UTF-16 unit: a character's id, which is also its node, or 0. */
  readonly ids = new Uint16Array(0x10000);
  readonly habits: Uint8Array;
  /** By node. */
  readonly levels: Uint8Array;
  readonly classes: Uint8Array;
  readonly bonds: Uint8Array;
  readonly #labels: Uint16Array;
  /** By node, with one entry more: its children run from here to the next node's first child. */
  readonly #firstChildren: Int32Array;

  constructor(packed: PackedLexicon) {
    const { alphabet } = packed;
    const { ids } = this;
    for (let at = 0; at < alphabet.length; at++)
      ids[alphabet.charCodeAt(at)] = FIRST_CHARACTER + at;
    for (const [variant, form] of getCommonForms()) {
      if (variant.length === 1) ids[variant.charCodeAt(0)] = ids[form.charCodeAt(0)];
    }
    const firstLevelEnd = FIRST_CHARACTER + alphabet.length;
    const habits = new NumberReader(packed.habits);
    this.habits = new Uint8Array(firstLevelEnd).map((_, id) =>
      id < FIRST_CHARACTER ? 255 - id : habits.next(),
    );
    const size = FIRST_CHARACTER + packed.levels.length;
    this.levels = new Uint8Array(size);
    this.classes = new Uint8Array(size);
    this.bonds = new Uint8Array(size);
    this.#labels = new Uint16Array(size);
    this.#firstChildren = new Int32Array(size + 1).fill(firstLevelEnd, 0, FIRST_CHARACTER + 1);
    this.#readNodes(packed, size);
  }

  #readNodes(packed: PackedLexicon, size: number): void {
    const childCounts = new NumberReader(packed.childCounts);
    const labelSteps = new NumberReader(packed.labelSteps);
    const packedLevels = new NumberReader(packed.levels);
    const packedClasses = new NumberReader(packed.classes);
    const packedBonds = new NumberReader(packed.bonds);
    const { levels, classes, bonds } = this;
    const labels = this.#labels;
    const firstChildren = this.#firstChildren;
    for (let node = FIRST_CHARACTER, child = firstChildren[node]; node < size; node++) {
      levels[node] = packedLevels.next();
      if (levels[node] > 0) {
        classes[node] = packedClasses.next();
        bonds[node] = packedBonds.next();
      }
      for (let left = childCounts.next(), label = FIRST_CHARACTER - 1; left > 0; left--) {
        label += labelSteps.next() + 1;
        labels[child++] = label;
      }
      firstChildren[node + 1] = child;
    }
  }

  /** The node that the character `id` leads to, or NO_NODE. */
  child(node: number, id: number): number {
    const labels = this.#labels;
    let first = this.#firstChildren[node];
    let count = this.#firstChildren[node + 1] - first;
    if (count === 0) return NO_NODE;
    // Without a branch, since no processor can guess which half it is.
    while (count > 1) {
      const half = count >>> 1;
      first += half & ((labels[first + half] - id - 1) >> 31);
      count -= half;
    }
    return labels[first] === id ? first : NO_NODE;
  }
}
