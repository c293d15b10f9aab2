import { packedTagger } from '../../data/zh-tagger.js';
import { SequenceModel } from './labelling/sequence-model.js';
import { TAG_SCHEME, TagChoices } from './labelling/tag-choices.js';
import { TagFeatures } from './labelling/tag-features.js';
import { TagHabits } from './labelling/tag-habits.js';
import { MARGIN } from './labelling/word-row.js';
import { type Tag, UNIVERSAL_TAGS, type UniversalTag, WORD_TAGS } from './tags.js';
import { type CutText, cutText, forEachRow, getRow, type Span } from './words.js';

export interface TaggedWord extends Span {
  /** The tag in the GSD treebank's set. */
  tag: Tag;
  /** The part of speech in the set of Universal Dependencies. */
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

/** Gives each word its part of speech. It takes a text, or words that are cut already. */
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
