// Rebuilds data/zh-entities.ts. Takes the data folder, and reads no test file.
import { getLexicon } from '../../locales/zh/shared.js';
import {
  ENTITY_SCHEME,
  ENTITY_TYPES,
  EntityFeatures,
  FIRST,
  INNER,
  LAST,
  labelOf,
  ONLY,
  OUTSIDE,
} from '../../src/zh/labelling/entity-features.js';
import { WordRow } from '../../src/zh/labelling/word-row.js';
import { writeData } from '../write-data.js';
import { namesOf, readSentences, type Sentence } from './corpus.js';
import { train } from './perceptron.js';
import { toWordExample } from './word-examples.js';

const SETTINGS = { epochs: 15, margin: 40, dropout: 20, scale: 1.5, minSpread: 4, minWeight: 2 };
/** The corpus leaves many names unmarked, which makes the model shy. This is taken from "no name". */
const BOLDNESS = 20;

function toLabels(sentence: Sentence): number[] {
  const labels = sentence.words.map(() => OUTSIDE);
  for (const { first, last, type } of namesOf(sentence)) {
    const label = (position: number): number => labelOf(ENTITY_TYPES.indexOf(type), position);
    labels.fill(label(INNER), first, last);
    labels[last] = label(LAST);
    labels[first] = label(first === last ? ONLY : FIRST);
  }
  return labels;
}

const features = new EntityFeatures(new WordRow(getLexicon()));
const examples = ['train', 'dev']
  .flatMap((part) => readSentences(process.argv[2], `zh_gsdsimp-ud-${part}.iob2`))
  .map((sentence) => toWordExample(features, sentence.words, toLabels(sentence)));
const model = train(examples, ENTITY_SCHEME, SETTINGS);
const transitions = model.transitions.map((score, at) =>
  at % ENTITY_SCHEME.count === OUTSIDE ? score - BOLDNESS : score,
);
writeData(
  {
    file: 'zh-entities',
    notice: `Made by scripts/zh/entities.ts. This model is under CC BY-SA 4.0, as is its source:
      UniversalNER/UNER_Chinese-GSDSIMP (1f03075).`,
    type: ['PackedModel', 'locales/zh/packed-model.js'],
    name: 'packedEntities',
  },
  { ...model, transitions },
);
