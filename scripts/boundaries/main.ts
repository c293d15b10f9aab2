// Rebuilds data/ja-segmenter.ts and data/th-segmenter.ts. Takes the data folder, and perhaps a code.
import { writeData } from '../write-data.js';
import { isSetAside, readSentences } from './corpus.js';
import { LANGUAGES } from './languages.js';
import { learn } from './learn.js';

const [data, ...codes] = process.argv.slice(2);

for (const code of codes.length > 0 ? codes : Object.keys(LANGUAGES)) {
  const sentences = readSentences(data, code).filter((one, at) => !isSetAside(one, at));
  writeData(
    {
      file: `${code}-segmenter`,
      notice: `Made by scripts/boundaries/main.ts. This model is under CC BY-SA 4.0, as is its source,
        the Universal Dependencies treebank ${LANGUAGES[code].source}. It also has the words
        of a model-written list.`,
      type: ['PackedBoundaries', 'locales/shared/boundaries/segmenter.js'],
      name: 'packedBoundaries',
    },
    learn(sentences, LANGUAGES[code]),
  );
}
