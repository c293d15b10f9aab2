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
import { tagOfOther } from '../../src/zh/labelling/marks.js';
import { WordRow } from '../../src/zh/labelling/word-row.js';
import { train } from '../labelling/perceptron.js';
import { writeData } from '../write-data.js';
import { namesOf, readSentences, type Sentence } from './corpus.js';
import { toWordExample } from './word-examples.js';

const SETTINGS = { epochs: 15, margin: 40, dropout: 20, scale: 1.5, minSpread: 6, minWeight: 2 };
/** The corpus leaves many names unmarked, which makes the model shy. This is taken from "no name". */
const BOLDNESS = 20;
const COMMON = 12;
const STRAY_SHARE = 0.01;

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

/** Common words that are next to never in a name. Passing them over halves the time. */
function findPlainWords(sentences: readonly Sentence[]): string[] {
  const counts = new Map<string, [all: number, inNames: number]>();
  for (const sentence of sentences) {
    toLabels(sentence).forEach((label, at) => {
      const word = sentence.words[at];
      // Numbers and foreign words are known by their shape alone.
      if (['CD', 'FW', 'ADD', '/', 'HYPH'].includes(tagOfOther(word) ?? '')) return;
      const [all, inNames] = counts.get(word) ?? [0, 0];
      counts.set(word, [all + 1, inNames + Number(label !== OUTSIDE)]);
    });
  }
  return [...counts]
    .filter(([, [all, inNames]]) => all >= COMMON && inNames < all * STRAY_SHARE)
    .map(([word]) => word);
}

const sentences = ['train', 'dev'].flatMap((part) =>
  readSentences(process.argv[2], `zh_gsdsimp-ud-${part}.iob2`),
);
const dictionary = { [1 << OUTSIDE]: findPlainWords(sentences).join(' ') };
const features = new EntityFeatures(new WordRow(getLexicon()), dictionary);
const examples = sentences.map((one) => toWordExample(features, one.words, toLabels(one)));
const model = train(examples, ENTITY_SCHEME, SETTINGS);
const transitions = model.transitions.map((score, at) =>
  at % ENTITY_SCHEME.count === OUTSIDE ? score - BOLDNESS : score,
);
writeData(
  {
    file: 'zh-entities',
    notice: `Made by scripts/zh/entities.ts. This model is under CC BY-SA 4.0, as is its source:
      UniversalNER/UNER_Chinese-GSDSIMP (1f03075).`,
    type: ['PackedWordModel', 'src/zh/labelling/sequence-model.js'],
    name: 'packedEntities',
  },
  { dictionary, model: { ...model, transitions } },
);
