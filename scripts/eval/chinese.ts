import { Jieba } from '@node-rs/jieba';
import { dict } from '@node-rs/jieba/dict.js';
import { createChinese, zh } from '../../locales/zh/index.js';
import { entities, tag } from '../../src/zh/index.js';
import {
  isKeptAside,
  namesOf,
  readSentences,
  type Sentence,
  TREEBANK_TAG,
  UNIVERSAL_TAG,
} from '../zh/corpus.js';
import { f1 } from './f1.js';

type Segment = (text: string) => string[];

export const SEGMENTERS: Record<string, () => Segment> = {
  polytrie: () => zh.segment,
  'lexicon only': () => createChinese({ mode: 'lexicon' }).segment,
  // Its dictionary is Simplified, so it gets Simplified text.
  jieba() {
    const jieba = Jieba.withDict(dict);
    return (text) => jieba.cut(zh.normalize(text), true);
  },
};

const readTest = (data: string, name: string): Sentence[] =>
  readSentences(data, `zh_${name}-ud-test.conllu`);
const lengthOf = (text: string): number => text.replace(/\s/g, '').length;

/** Each word's place among the characters that are no space, with its label. */
function spansOf(words: readonly string[], labels: readonly string[] = []): string[] {
  let end = 0;
  return words.flatMap((word, at) => {
    const start = end;
    end += lengthOf(word);
    return end > start ? [`${start}-${end} ${labels[at]}`] : [];
  });
}

/** Word F1 on text that the model was not trained on. */
export function scoreSegmenter(data: string, segment: Segment): Record<string, number> {
  const score = (sentences: readonly Sentence[]): number =>
    f1(sentences.map(({ text, words }) => [spansOf(words), spansOf(segment(text))]));
  return {
    GSDSimp: score(readTest(data, 'gsdsimp')),
    'GSD, Traditional': score(readTest(data, 'gsd')),
    'HK, kept aside': score(readTest(data, 'hk').filter(isKeptAside)),
    'CFL, kept aside': score(readTest(data, 'cfl').filter(isKeptAside)),
  };
}

/** On the right words, F1 is the share of right tags. */
export function scoreTagger(data: string): Record<string, number> {
  const score = (name: string, input: 'text' | 'words', kind: 'tag' | 'pos'): number =>
    f1(
      readTest(data, name).map((sentence) => {
        const found = tag(sentence[input]);
        const column = kind === 'tag' ? TREEBANK_TAG : UNIVERSAL_TAG;
        return [
          spansOf(
            sentence.words,
            sentence.rows.map((row) => row[column]),
          ),
          spansOf(
            found.map(({ text }) => text),
            found.map((word) => word[kind]),
          ),
        ];
      }),
    );
  return {
    'right words': score('gsdsimp', 'words', 'tag'),
    'raw text': score('gsdsimp', 'text', 'tag'),
    'raw text, Traditional': score('gsd', 'text', 'tag'),
    'universal, right words': score('gsdsimp', 'words', 'pos'),
  };
}

/** From raw text. A name is right if its ends and its type are. */
export function scoreEntities(data: string): Record<string, number> {
  const pairs = readSentences(data, 'zh_gsdsimp-ud-test.iob2').map((sentence) => {
    const { text, words } = sentence;
    const before = (at: number): number => lengthOf(words.slice(0, at).join(''));
    const upTo = (offset: number): number => lengthOf(text.slice(0, offset));
    return [
      namesOf(sentence).map(
        ({ first, last, type }) => `${type} ${before(first)}-${before(last + 1)}`,
      ),
      entities(text).map(({ start, end, type }) => `${type} ${upTo(start)}-${upTo(end)}`),
    ];
  });
  const score = (type: string): number => {
    const ofType = (names: string[]): string[] => names.filter((name) => name.startsWith(type));
    return f1(pairs.map(([right, found]) => [ofType(right), ofType(found)]));
  };
  return {
    all: score(''),
    people: score('person'),
    places: score('place'),
    organizations: score('organization'),
  };
}
