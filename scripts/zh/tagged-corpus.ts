import { getLexicon } from '../../locales/zh/shared.js';
import { tagOfOther } from '../../src/zh/labelling/marks.js';
import type { LabelDictionary } from '../../src/zh/labelling/sequence-model.js';
import { labelsOf, OPEN_TAGS } from '../../src/zh/labelling/tag-choices.js';
import { plain } from '../../src/zh/plain.js';
import { WORD_TAGS, type WordTag } from '../../src/zh/tags.js';
import {
  RELATION,
  readEverydayTraining,
  readSentences,
  TREEBANK_TAG,
  UNIVERSAL_TAG,
} from './corpus.js';

export interface TaggedSentence {
  readonly words: readonly string[];
  readonly tags: readonly string[];
}

/** Model-written: function words that an encyclopedia has too seldom to teach. They take no other tags. */
const FUNCTION_WORDS: Readonly<Record<string, string>> = {
  WP: '谁 什么 甚么 啥 哪 哪里 哪儿 哪个 哪些 何时 何处 何地 何方 何人 如何 怎样 怎么样',
  UH: '吗 呢 吧 啊 呀 啦 嘛 哦 哇 喔 罢了 而已',
  PRP: '你 您 你们 咱 咱们 我 我们 她们 它们',
  PRD: '大家 别人 这里 那里 这儿 那儿',
  DT: '那些 这个 那个 这种 那种',
  RB: '很 非常 别 从不 从未 从来 正在 刚 刚刚 马上 为什么 为何 怎么',
  CD: '几 多少',
  MD: '应该 愿意',
};

/** What a universal tag may be in the treebank's set. The first is for a word that it lacks. */
const COUNTERPARTS: Readonly<Record<string, readonly WordTag[]>> = {
  NOUN: ['NN', 'NNB', 'IN'],
  PROPN: ['NNP'],
  VERB: ['VV', 'VC', 'MD'],
  ADJ: ['JJ', 'CD'],
  ADV: ['RB', 'MD', 'VC', 'WP'],
  NUM: ['CD'],
  PRON: ['PRD', 'PRP', 'WP'],
  DET: ['DT', 'CD', 'JJ', 'WP'],
  AUX: ['MD', 'VC', 'AS', 'BB', 'RB'],
  ADP: ['IN', 'BB'],
  SCONJ: ['RB', 'IN'],
  CCONJ: ['CC', 'RB'],
  PART: ['UH', 'DEC', 'DEV', 'AS', 'RB'],
  INTJ: ['UH'],
};

/** A word that was seen this often gets no tag that it was not seen with. */
const WELL_KNOWN = 10;
/** A rarer word of one character may also be an affix or a measure word. */
const CHARACTER_TAGS: readonly WordTag[] = ['SFN', 'PFA', 'NNB'];
/** A tag that a word has less often than this is taken for a slip. */
const STRAY_SHARE = 0.01;

type TagCounts = Map<string, Map<string, number>>;

/** All characters that the lexicon lacks share one key, so what is known of one would hold for all. */
const isRareCharacter = (word: string): boolean =>
  word.length === 1 && getLexicon().ids[word.charCodeAt(0)] === 0;

export function countTags(sentences: readonly TaggedSentence[]): TagCounts {
  const counts: TagCounts = new Map();
  for (const { words, tags } of sentences) {
    words.forEach((word, at) => {
      if (tagOfOther(word) || isRareCharacter(word) || !WORD_TAGS.includes(tags[at] as WordTag))
        return;
      const byTag = counts.get(plain(word)) ?? new Map<string, number>();
      counts.set(plain(word), byTag.set(tags[at], (byTag.get(tags[at]) ?? 0) + 1));
    });
  }
  return counts;
}

/** The treebank's training sentences: tags from the 2016 file, and words from the one that lines up with it. */
export function readTreebank(folder: string): TaggedSentence[] {
  const tagged = readSentences(folder, 'zh_gsd-2016-train.conllu');
  return readSentences(folder, 'zh_gsdsimp-ud-train.iob2')
    .map(({ words }, at) => ({ words, tags: tagged[at].rows.map((row) => row[TREEBANK_TAG]) }))
    .filter(({ words, tags }) => words.length === tags.length);
}

export const readTagged = (folder: string, file: string): TaggedSentence[] =>
  readSentences(folder, file).map(({ words, rows }) => ({
    words,
    tags: rows.map((row) => row[TREEBANK_TAG]),
  }));

/** Everyday sentences, which have universal tags only. Each word gets its commonest tag that fits. */
export function readEveryday(
  folder: string,
  treebank: readonly TaggedSentence[],
): TaggedSentence[] {
  const counts = countTags(treebank);
  const fixed = new Map(
    Object.entries(FUNCTION_WORDS).flatMap(([tag, words]) =>
      words.split(' ').map((word) => [word, tag]),
    ),
  );
  const toTag = (row: readonly string[]): string => {
    const word = plain(row[1]);
    if (row[RELATION] === 'clf') return 'NNB';
    if (row[RELATION] === 'discourse:sp') return 'UH';
    const countOf = (tag: string): number => counts.get(word)?.get(tag) ?? 0;
    const fitting = COUNTERPARTS[row[UNIVERSAL_TAG]] ?? ['NN'];
    return fixed.get(word) ?? fitting.toSorted((a, b) => countOf(b) - countOf(a))[0];
  };
  return readEverydayTraining(folder).map(({ words, rows }) => ({ words, tags: rows.map(toTag) }));
}

/** The tags of every word that may take others than the open classes. */
export function toDictionary(sentences: readonly TaggedSentence[]): LabelDictionary {
  const open = labelsOf(OPEN_TAGS);
  const choices = new Map<string, number>();
  for (const [word, byTag] of countTags(sentences)) {
    const total = [...byTag.values()].reduce((sum, count) => sum + count);
    const tags = [...byTag.keys()].filter((tag) => (byTag.get(tag) ?? 0) >= total * STRAY_SHARE);
    const unseen = word.length === 1 ? open | labelsOf(CHARACTER_TAGS) : open;
    const labels = labelsOf(tags) | (total < WELL_KNOWN ? unseen : 0);
    if (labels !== open) choices.set(word, labels);
  }
  for (const [tag, words] of Object.entries(FUNCTION_WORDS)) {
    for (const word of words.split(' ')) choices.set(word, labelsOf([tag]));
  }
  return groupWords(choices);
}

/** Lists together the words that have the same number. Sorted, they compress better. */
export function groupWords(numbers: ReadonlyMap<string, number>): LabelDictionary {
  const groups: Record<number, string[]> = {};
  for (const [word, number] of numbers) {
    groups[number] ??= [];
    groups[number].push(word);
  }
  return Object.fromEntries(
    Object.entries(groups).map(([number, words]) => [number, words.sort().join(' ')]),
  );
}
