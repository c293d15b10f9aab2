import { packedTagger } from '../../data/zh-tagger.js';
import { SequenceModel } from './labelling/sequence-model.js';
import { TAG_SCHEME, TagChoices } from './labelling/tag-choices.js';
import { TagFeatures } from './labelling/tag-features.js';
import { TagHabits } from './labelling/tag-habits.js';
import { MARGIN } from './labelling/word-row.js';
import { type Tag, UNIVERSAL_TAGS, type UniversalTag, WORD_TAGS } from './tags.js';
import { type CutText, cutText, forEachRow, getRow, type Span } from './words.js';

/** A word with its part of speech. */
export interface TaggedWord extends Span {
  /** The part of speech in the tag set of the Chinese GSD treebank. */
  tag: Tag;
  /** The part of speech in the tag set of Universal Dependencies. */
  pos: UniversalTag;
}

let model: SequenceModel | undefined;

function getModel(): SequenceModel {
  if (!model) {
    const row = getRow();
    const choices = new TagChoices(packedTagger.dictionary, row);
    const features = new TagFeatures(row, choices, new TagHabits(packedTagger.habits, row));
    model = new SequenceModel(packedTagger.model, TAG_SCHEME, features);
  }
  return model;
}

/**
 * Returns the words of a Chinese text with their parts of speech. The input is a string, or an
 * array of words that are already segmented. For an array, offsets refer to the joined words.
 *
 * @example
 * import { tag } from 'polytrie/zh';
 *
 * tag('我喜欢北京')[2]; // { text: '北京', start: 3, end: 5, tag: 'NNP', pos: 'PROPN' }
 * tag(['我', '喜欢', '北京']).map((word) => word.pos); // ['PRON', 'VERB', 'PROPN']
 */
export function tag(text: string | readonly string[]): TaggedWord[] {
  return tagWords(cutText(text));
}

export function tagWords(cut: CutText): TaggedWord[] {
  const tagger = getModel();
  const { otherTags } = getRow();
  const tagged: TaggedWord[] = [];
  forEachRow(cut, (first) => {
    const labels = tagger.label();
    for (let at = 0, { length } = getRow(); at < length; at++) {
      const text = cut.words[first + at];
      const start = cut.starts[first + at];
      const tag = otherTags[MARGIN + at] ?? WORD_TAGS[labels[at]];
      tagged.push({ text, start, end: start + text.length, tag, pos: toUniversal(tag, text) });
    }
  });
  return tagged;
}

const SUBORDINATORS =
  /^(?:而|[并並]且?|而且|但是?|可是|然而|不[过過]|[虽雖]然?|[尽儘盡]管|即使|如果|假如|若|只要|一旦|除非|[无無不][论論管]|因此|所以|[于於]是|否[则則]|既然)$/;

const universalTags = /* @__PURE__ */ new Map(/* @__PURE__ */ Object.entries(UNIVERSAL_TAGS));

function toUniversal(tag: Tag, word: string): UniversalTag {
  if (tag === 'RB' && SUBORDINATORS.test(word)) return 'SCONJ';
  if (tag === 'BB' && word === '被') return 'AUX';
  if (tag === '/' && /[\p{S}%％@#]/u.test(word)) return 'SYM';
  return universalTags.get(tag) as UniversalTag;
}
