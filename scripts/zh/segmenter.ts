// Rebuilds data/zh-segmenter.ts. Takes the data folder, and reads no test file.
import { packedLexicon } from '../../data/zh-lexicon.js';
import { ChineseLexicon } from '../../locales/zh/lexicon.js';
import { Window } from '../../locales/zh/window.js';
import { train } from '../labelling/perceptron.js';
import { SEGMENT_SCHEME } from '../labelling/segment-example.js';
import { writeData } from '../write-data.js';
import { readEverydayTraining, readSentences, type Sentence } from './corpus.js';
import { toExample } from './segment-examples.js';

const SETTINGS = { epochs: 20, margin: 24, dropout: 20, scale: 1.5, minSpread: 4, minWeight: 1 };

const read = (file: string): Sentence[] => readSentences(process.argv[2], file);

const sentences = [
  ...read('zh_gsdsimp-ud-train.iob2'),
  ...read('zh_gsdsimp-ud-dev.conllu'),
  ...readEverydayTraining(process.argv[2]),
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
    sentences.map((sentence) => toExample(sentence, window)),
    SEGMENT_SCHEME,
    SETTINGS,
  ),
);
