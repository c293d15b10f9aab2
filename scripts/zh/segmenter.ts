// Rebuilds data/zh-segmenter.ts. Takes the data folder, and reads no test file.
import { packedLexicon } from '../../data/zh-lexicon.js';
import { ChineseLexicon } from '../../locales/zh/lexicon.js';
import { Window } from '../../locales/zh/window.js';
import { writeData } from '../write-data.js';
import { isKeptAside, readSentences, type Sentence } from './corpus.js';
import { toExample } from './examples.js';
import { train } from './perceptron.js';

const read = (file: string): Sentence[] => readSentences(process.argv[2], file);
const notAside = (file: string): Sentence[] =>
  read(file).filter((one, at) => !isKeptAside(one, at));

const sentences = [
  ...read('zh_gsdsimp-ud-train.iob2'),
  ...read('zh_gsdsimp-ud-dev.conllu'),
  // These two treebanks are published as one file each, named "test", and are free to train on.
  ...notAside('zh_hk-ud-test.conllu'),
  ...notAside('zh_cfl-ud-test.conllu'),
];
const window = new Window(new ChineseLexicon(packedLexicon));
writeData(
  {
    file: 'zh-segmenter',
    notice: `Made by scripts/zh/segmenter.ts. This model is under CC BY-SA 4.0, as are its sources:
      UniversalNER/UNER_Chinese-GSDSIMP (1f03075), and the Universal Dependencies treebanks
      UD_Chinese-GSDSimp (eb3aed3), UD_Chinese-HK (77ecd3c) and UD_Chinese-CFL (c699eaa).`,
    type: ['PackedSegmenter', 'locales/zh/model.js'],
    name: 'packedSegmenter',
  },
  train(sentences.map((sentence) => toExample(sentence, window))),
);
