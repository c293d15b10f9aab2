// Rebuilds data/zh-segmenter.ts. Takes the data folder, and reads no test file.
import { packedLexicon } from '../../data/zh-lexicon.js';
import { ChineseLexicon } from '../../locales/zh/lexicon.js';
import { Window } from '../../locales/zh/window.js';
import { train } from '../labelling/perceptron.js';
import { SEGMENT_SCHEME } from '../labelling/segment-example.js';
import { writeData } from '../write-data.js';
import { readEverydayTraining, readSentences, type Sentence } from './corpus.js';
import { toExamples } from './segment-examples.js';

const SETTINGS = { epochs: 40, margin: 48, dropout: 35, scale: 0.8, minSpread: 4, minWeight: 1 };

const read = (file: string): Sentence[] => readSentences(process.argv[2], file);

// Everyday text is a tenth of the whole, so it counts twice.
const everyday = readEverydayTraining(process.argv[2]);
const sentences = [
  ...read('zh_gsdsimp-ud-train.iob2'),
  ...read('zh_gsdsimp-ud-dev.conllu'),
  ...everyday,
  ...everyday,
];
const window = new Window(new ChineseLexicon(packedLexicon));
writeData(
  {
    file: 'zh-segmenter',
    notice: `Made by scripts/zh/segmenter.ts. This model is under CC BY-SA 4.0, as are its sources:
      UniversalNER/UNER_Chinese-GSDSIMP (1f03075), and the Universal Dependencies treebanks
      UD_Chinese-GSDSimp (eb3aed3), UD_Chinese-HK (77ecd3c) and UD_Chinese-CFL (c699eaa).`,
    type: ['PackedModel', 'locales/shared/labelling/packed-model.js'],
    name: 'packedSegmenter',
  },
  train(
    sentences.flatMap((sentence) => toExamples(sentence, window)),
    SEGMENT_SCHEME,
    SETTINGS,
  ),
);
