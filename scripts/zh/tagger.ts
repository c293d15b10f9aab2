// Rebuilds data/zh-tagger.ts. Takes the data folder, and reads no test file.
import { getLexicon } from '../../locales/zh/shared.js';
import { tagOfOther } from '../../src/zh/labelling/marks.js';
import { OTHER_LABEL, TAG_SCHEME, TagChoices } from '../../src/zh/labelling/tag-choices.js';
import { TagFeatures } from '../../src/zh/labelling/tag-features.js';
import { WordRow } from '../../src/zh/labelling/word-row.js';
import { WORD_TAGS, type WordTag } from '../../src/zh/tags.js';
import { train } from '../labelling/perceptron.js';
import { writeData } from '../write-data.js';
import { readEveryday, readTagged, readTreebank, toDictionary } from './tagged-corpus.js';
import { toWordExample } from './word-examples.js';

const SETTINGS = { epochs: 16, margin: 40, dropout: 20, scale: 1.5, minSpread: 4, minWeight: 2 };

/** A stray tag, of which the treebank has a few dozen, counts as the commonest one. */
function toLabel(word: string, written: string): number {
  const byRule = tagOfOther(word);
  if (byRule && byRule !== 'CD') return OTHER_LABEL;
  return Math.max(0, WORD_TAGS.indexOf((byRule ?? written) as WordTag));
}

const folder = process.argv[2];
const treebank = [...readTreebank(folder), ...readTagged(folder, 'zh_gsdsimp-ud-dev.conllu')];
const sentences = [...treebank, ...readEveryday(folder, treebank)];
const dictionary = toDictionary(sentences);
const row = new WordRow(getLexicon());
const features = new TagFeatures(row, new TagChoices(dictionary, row));
const examples = sentences.map(({ words, tags }) =>
  toWordExample(
    features,
    words,
    words.map((word, at) => toLabel(word, tags[at])),
  ),
);
writeData(
  {
    file: 'zh-tagger',
    notice: `Made by scripts/zh/tagger.ts. This model is under CC BY-SA 4.0, as are its sources:
      UniversalNER/UNER_Chinese-GSDSIMP (1f03075), and the Universal Dependencies treebanks
      UD_Chinese-GSD (9eab518), UD_Chinese-GSDSimp (eb3aed3), UD_Chinese-HK (77ecd3c) and UD_Chinese-CFL (c699eaa).
      That version of UD_Chinese-GSD was published as CC BY-NC-SA. The treebank's README records that
      Google dropped the non-commercial term for its annotations in release 2.5.`,
    type: ['PackedWordModel', 'src/zh/labelling/sequence-model.js'],
    name: 'packedTagger',
  },
  { dictionary, model: train(examples, TAG_SCHEME, SETTINGS) },
);
