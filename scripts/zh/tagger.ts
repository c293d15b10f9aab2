// Rebuilds data/zh-tagger.ts. Takes the data folder, and reads no test file.
import { getLexicon } from '../../locales/zh/shared.js';
import { tagOfOther } from '../../src/zh/labelling/marks.js';
import { OTHER_LABEL, TAG_SCHEME, TagChoices } from '../../src/zh/labelling/tag-choices.js';
import { TagFeatures } from '../../src/zh/labelling/tag-features.js';
import { TagHabits } from '../../src/zh/labelling/tag-habits.js';
import { WordRow } from '../../src/zh/labelling/word-row.js';
import { WORD_TAGS, type WordTag } from '../../src/zh/tags.js';
import { train } from '../labelling/perceptron.js';
import { writeData } from '../write-data.js';
import { blockOf } from './corpus.js';
import { readJieba } from './jieba.js';
import { toLeanings, toWordHabits } from './tag-habits.js';
import { readEveryday, readTagged, readTreebank, toDictionary } from './tagged-corpus.js';
import { toWordExample } from './word-examples.js';

const SETTINGS = { epochs: 16, margin: 50, dropout: 30, scale: 1, minSpread: 5, minWeight: 2 };
const FOLDS = 10;

const foldOf = (sentence: number): number => blockOf(sentence) % FOLDS;

/** A stray tag, of which the treebank has a few dozen, counts as the commonest one. */
function toLabel(word: string, written: string): number {
  const byRule = tagOfOther(word);
  if (byRule && byRule !== 'CD') return OTHER_LABEL;
  return Math.max(0, WORD_TAGS.indexOf((byRule ?? written) as WordTag));
}

const folder = process.argv[2];
const treebank = [...readTreebank(folder), ...readTagged(folder, 'zh_gsdsimp-ud-dev.conllu')];
const sentences = [...treebank, ...readEveryday(folder, treebank)];
const row = new WordRow(getLexicon());
const jieba = readJieba();
const [starts, ends] = [0, 1].map((offset) => toLeanings(jieba, row.lexicon, offset));
// A sentence gets the choices and habits that the other folds show, or the model would never meet a new word
// or a new use of one.
const examples = Array.from({ length: FOLDS }, (_, fold) => {
  const others = sentences.filter((_, at) => foldOf(at) !== fold);
  const habits = new TagHabits({ words: toWordHabits(others), starts, ends }, row);
  const features = new TagFeatures(row, new TagChoices(toDictionary(others), row), habits);
  return sentences
    .filter((_, at) => foldOf(at) === fold)
    .map(({ words, tags }) =>
      toWordExample(
        features,
        words,
        words.map((word, at) => toLabel(word, tags[at])),
      ),
    );
}).flat();
writeData(
  {
    file: 'zh-tagger',
    notice: `Made by scripts/zh/tagger.ts. This model is under CC BY-SA 4.0, as are its sources:
      UniversalNER/UNER_Chinese-GSDSIMP (1f03075), and the Universal Dependencies treebanks
      UD_Chinese-GSD (9eab518), UD_Chinese-GSDSimp (eb3aed3), UD_Chinese-HK (77ecd3c) and UD_Chinese-CFL (c699eaa).
      That version of UD_Chinese-GSD was published as CC BY-NC-SA. The treebank's README records that
      Google dropped the non-commercial term for its annotations in release 2.5.
      The characters' habits are counted in jieba's dictionary in @node-rs/jieba (MIT).`,
    type: ['PackedTagger', 'src/zh/labelling/tag-features.js'],
    name: 'packedTagger',
  },
  {
    dictionary: toDictionary(sentences),
    habits: { words: toWordHabits(sentences), starts, ends },
    model: train(examples, TAG_SCHEME, SETTINGS),
  },
);
