import { NUMBER } from '../../../locales/zh/lexicon.js';
import { isDate } from '../dates.js';
import { isCardinal, isOrdinal } from '../numerals.js';
import { WORD_TAGS, type WordTag } from '../tags.js';
import { type LabelDictionary, readDictionary } from './sequence-model.js';
import type { LabelScheme } from './viterbi.js';
import { MARGIN, type WordRow } from './word-row.js';

export const OTHER_LABEL = WORD_TAGS.length;

export const TAG_SCHEME: LabelScheme = {
  count: OTHER_LABEL + 1,
  initial: OTHER_LABEL,
  predecessors: /* @__PURE__ */ new Array(OTHER_LABEL + 1).fill(-1),
};

export const OPEN_TAGS: readonly WordTag[] = ['NN', 'NNP', 'VV', 'JJ', 'RB'];

export const labelsOf = (tags: readonly string[]): number =>
  tags.reduce((labels, tag) => labels | (1 << WORD_TAGS.indexOf(tag as WordTag)), 0);

// Reading a number or a date is slow, so only words that end like one are read.
const NUMBER_ENDS = '0〇零一二两三四五六七八九十百千万亿兆廿卅壹贰叁肆伍陆柒捌玖拾佰仟几多余来';
const DATE_ENDS = '一二三四五六七八九十年月份日号天晚早晨午上夜里末初旬周纪代季点时钟分';
const NUMBER_END = 1;
const DATE_END = 2;

/** The tags that a word may take: one if a rule settles it, and open classes if it is unknown. */
export class TagChoices {
  readonly #known: Map<number, number>;
  /** By character id. */
  readonly #endings: Uint8Array;
  readonly #open = labelsOf(OPEN_TAGS);
  readonly #number = labelsOf(['CD']);
  readonly #noun = labelsOf(['NN']);

  constructor(dictionary: LabelDictionary, row: WordRow) {
    const { ids, habits } = row.lexicon;
    this.#endings = new Uint8Array(habits.length);
    for (const end of NUMBER_ENDS) this.#endings[ids[end.charCodeAt(0)] || NUMBER] |= NUMBER_END;
    for (const end of DATE_ENDS) this.#endings[ids[end.charCodeAt(0)]] |= DATE_END;
    this.#known = readDictionary(dictionary, row, () => this.#byRule(row, MARGIN));
  }

  of(row: WordRow, place: number): number {
    const otherTag = row.otherTags[place];
    if (otherTag) return otherTag === 'CD' ? this.#number : 1 << OTHER_LABEL;
    return this.#known.get(row.keys[place]) ?? this.#byRule(row, place) ?? this.#open;
  }

  #byRule(row: WordRow, place: number): number | undefined {
    const ending = this.#endings[row.lasts[place]];
    const word = row.texts[place];
    if (ending & NUMBER_END && (isCardinal(word) || isOrdinal(word))) return this.#number;
    return ending & DATE_END && isDate(word) ? this.#noun : undefined;
  }
}
