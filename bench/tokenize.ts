// Usage: npm run bench -- tokenize <data folder>
import { join } from 'node:path';
import { readSet } from '../scripts/eval/relevance.js';
import { compare } from './compare.js';

const PASSES = 10;

const TOKENIZERS = {
  'polytrie, `en`': `
    const [{ tokenize }, { en }] = await Promise.all([import('polytrie'), import('polytrie/locales/en')]);
    const read = (text) => tokenize(text, en);`,
  'polytrie, no locale': "const { tokenize: read } = await import('polytrie');",
  '`Intl.Segmenter`': `
    const segmenter = new Intl.Segmenter('en', { granularity: 'word' });
    const read = (text) => [...segmenter.segment(text)].filter(({ isWordLike }) => isWordLike);`,
  "natural's tokenizer and stemmer": `
    const { default: stemmer } = await import('natural/lib/natural/stemmers/porter_stemmer.js');
    const read = (text) => stemmer.tokenizeAndStem(text, true);`,
};

const { items, fields } = await readSet(join(process.argv[2], 'relevance/books'));

const script = (load: string): string => `
  ${load}
  const text = readFileSync(0, 'utf8');
  const lines = text.split('\\n');
  for (const line of lines) read(line);
  const start = performance.now();
  for (let pass = 0; pass < ${PASSES}; pass++) for (const line of lines) read(line);
  report([${PASSES} * Buffer.byteLength(text) / (performance.now() - start) / 1000]);`;

compare(
  ['megabytes a second'],
  Object.fromEntries(Object.entries(TOKENIZERS).map(([name, load]) => [name, script(load)])),
  items.map((item) => fields.map((field) => item[field]).join(', ')).join('\n'),
);
