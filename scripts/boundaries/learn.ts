import { Features } from '../../locales/shared/boundaries/features.js';
import { type Script, UnitReader } from '../../locales/shared/boundaries/script.js';
import type { PackedBoundaries } from '../../locales/shared/boundaries/segmenter.js';
import { Stretch } from '../../locales/shared/boundaries/stretch.js';
import { readVocabulary } from '../../locales/shared/boundaries/vocabulary.js';
import { MARGIN } from '../../locales/shared/labelling/labels.js';
import { type Example, type TrainSettings, train } from '../labelling/perceptron.js';
import { SEGMENT_SCHEME, startsOf, toSegmentExample } from '../labelling/segment-example.js';
import { partOf, type Sentence } from './corpus.js';
import { packVocabulary } from './vocabulary.js';

export interface Language {
  readonly script: Script;
  /** The treebank, for the model's notice. */
  readonly source: string;
  /** Everyday words, which a treebank of news and encyclopedias may lack. */
  readonly listed: readonly string[];
  /** Short texts such as people search for, each as its words, made from a sentence. */
  readonly queriesOf: (sentence: Sentence) => (readonly string[])[];
  readonly settings: TrainSettings;
}

const FOLDS = 5;

/**
 * A model that found all its training words in the vocabulary would never learn to find a new one.
 * So each part of the sentences is described with the vocabulary of the other parts.
 */
export function learn(sentences: readonly Sentence[], language: Language): PackedBoundaries {
  const { script, listed, queriesOf, settings } = language;
  const reader = new UnitReader(script);
  const seen = new Set<string>();
  const isNew = (words: readonly string[]): boolean => seen.size < seen.add(words.join('')).size;
  const examples = Array.from({ length: FOLDS }, (_, fold) => {
    const own = sentences.filter((_, at) => partOf(at, FOLDS) === fold);
    const others = sentences.filter((_, at) => partOf(at, FOLDS) !== fold);
    const stretch = new Stretch(reader, readVocabulary(packVocabulary(others, listed), reader));
    const alone = listed.filter((_, at) => at % FOLDS === fold).map((word) => [word]);
    const queries = [...alone, ...own.flatMap(queriesOf)].filter(isNew);
    return [
      ...own.flatMap(({ text, words }) => examplesOf(text, words, stretch)),
      ...queries.flatMap((words) => examplesOf(words.join(''), words, stretch)),
    ];
  });
  return {
    vocabulary: packVocabulary(sentences, listed),
    model: train(examples.flat(), SEGMENT_SCHEME, settings),
  };
}

/** One example for each stretch of the script, since a segmenter sees no more than that. */
function examplesOf(text: string, words: readonly string[], stretch: Stretch): Example[] {
  const wordStarts = startsOf(text, words);
  const features = new Features(stretch);
  const examples: Example[] = [];
  for (let start = 0; start < text.length; start = stretch.starts[stretch.end] + 1) {
    stretch.read(text, start);
    if (stretch.end - MARGIN < 2) continue;
    features.survey();
    examples.push(toSegmentExample(stretch, features, wordStarts));
  }
  return examples;
}
