import { both } from '../../../locales/shared/labelling/packed-model.js';
import {
  band,
  type ChineseLexicon,
  EDGE,
  FIRST_CHARACTER,
  FOREIGN,
  NO_NODE,
  NUMBER,
  RARE_HAN,
  STOP,
} from '../../../locales/zh/lexicon.js';
import { OTHER_TAGS, type OtherTag } from '../tags.js';
import { tagOfOther } from './marks.js';

/** The most words that are labelled at once. It bounds the memory, whatever a sentence's length. */
export const ROW_LENGTH = 512;
/** Places before the first word and after the last, so that features can look around freely. */
export const MARGIN = 3;

const SIZE = ROW_LENGTH + 2 * MARGIN;
const MAX_LENGTH = 5;
/** Kinds from here up are no lexicon's. */
const FIRST_OTHER_KIND = 32;
const UNKNOWN_KIND = 31;
const EDGE_KIND = 30;

/** The words of a sentence as numbers, which are the same for both scripts. Arrays are by place. */
export class WordRow {
  readonly lexicon: ChineseLexicon;
  /** The words run from MARGIN to here. */
  end = MARGIN;
  readonly texts: string[] = new Array(SIZE).fill('');
  /** A hash of the word, or of its shape if it has no Chinese character. */
  readonly keys = new Int32Array(SIZE);
  /** The tag of such a word. */
  readonly otherTags: (OtherTag | 'CD' | undefined)[] = new Array(SIZE).fill(undefined);
  /** The ids of the first two characters and of the last two. */
  readonly firsts = new Uint16Array(SIZE);
  readonly seconds = new Uint16Array(SIZE);
  readonly penults = new Uint16Array(SIZE);
  readonly lasts = new Uint16Array(SIZE);
  readonly lengths = new Uint8Array(SIZE);
  /** The lexicon's nodes for the word, and for all of it but the last character. */
  readonly nodes = new Int32Array(SIZE);
  readonly stems = new Int32Array(SIZE);
  /** The word's class in the lexicon, or what else it is. */
  readonly kinds = new Uint8Array(SIZE).fill(EDGE_KIND);

  constructor(lexicon: ChineseLexicon) {
    this.lexicon = lexicon;
  }

  get length(): number {
    return this.end - MARGIN;
  }

  /** Takes the words from `from` up to `to`, which are at most ROW_LENGTH. */
  read(words: readonly string[], from = 0, to = words.length): void {
    this.end = MARGIN + to - from;
    for (let at = from; at < to; at++) {
      const word = words[at];
      const place = MARGIN + at - from;
      const otherTag = this.lexicon.ids[word.charCodeAt(0)] > 0 ? undefined : tagOfOther(word);
      this.texts[place] = word;
      this.otherTags[place] = otherTag;
      if (otherTag) this.#readOther(place, word, otherTag);
      else this.#readChinese(place, word);
    }
    for (let place = this.end; place < this.end + MARGIN; place++) {
      this.#setShape(place, EDGE, 0, EDGE_KIND);
    }
  }

  /** The kind of a node's word with how common it is. */
  describe(node: number): number {
    const { levels, classes } = this.lexicon;
    return both(classes[node], band(levels[node]));
  }

  /** The node that the word at `place` leads to from `from`, or NO_NODE. */
  follow(from: number, place: number): number {
    const { lexicon } = this;
    const word = this.texts[place];
    let node = from;
    for (let at = 0; at < word.length && node !== NO_NODE; at++)
      node = lexicon.child(node, lexicon.ids[word.charCodeAt(at)]);
    return node;
  }

  #readChinese(place: number, word: string): void {
    const { lexicon } = this;
    let key = 0;
    let node = NO_NODE;
    let stem = NO_NODE;
    let penult = EDGE;
    let last = EDGE;
    this.seconds[place] = EDGE;
    for (let at = 0; at < word.length; at++) {
      const code = word.charCodeAt(at);
      const isDigit = code < 0x3a || (code >= 0xff10 && code < 0xff1a);
      penult = last;
      last = lexicon.ids[code] || (isDigit ? NUMBER : RARE_HAN);
      key = (Math.imul(key, 0x2c1b3c6d) + last) & 0x3fffffff;
      stem = node;
      if (at === 0) node = this.firsts[place] = last;
      else node = node < FIRST_CHARACTER ? NO_NODE : lexicon.child(node, last);
      if (at === 1) this.seconds[place] = last;
    }
    this.keys[place] = key;
    this.penults[place] = penult;
    this.lasts[place] = last;
    this.lengths[place] = Math.min(word.length, MAX_LENGTH);
    this.nodes[place] = node;
    this.stems[place] = stem;
    this.kinds[place] = lexicon.levels[node] > 0 ? lexicon.classes[node] : UNKNOWN_KIND;
  }

  #readOther(place: number, word: string, tag: OtherTag | 'CD'): void {
    const kind = FIRST_OTHER_KIND + 1 + OTHER_TAGS.indexOf(tag as OtherTag);
    if (tag === 'CD') {
      this.#setShape(place, NUMBER, -both(kind, Math.min(word.length, MAX_LENGTH)), kind);
    } else if (tag === 'FW') {
      const capitals = Number(word[0] < 'a') + Number(word[word.length - 1] < 'a');
      this.#setShape(place, FOREIGN, -both(kind, capitals), kind);
    } else {
      // Marks that share a tag can differ: 《 opens a title, and · joins names.
      const isSpecial = '《》·•‧・'.includes(word);
      this.#setShape(place, STOP, -both(kind, Number(isSpecial)), kind);
    }
  }

  #setShape(place: number, id: number, key: number, kind: number): void {
    this.keys[place] = key;
    this.firsts[place] = this.lasts[place] = id;
    this.seconds[place] = this.penults[place] = this.lengths[place] = 0;
    this.nodes[place] = this.stems[place] = NO_NODE;
    this.kinds[place] = kind;
  }
}
