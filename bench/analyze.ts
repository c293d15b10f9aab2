// Usage: npm run bench -- analyze <data folder>
import { readSentences } from '../scripts/zh/corpus.js';
import { compare } from './compare.js';

const ROUNDS = 5;
const PASSES = 5;

const texts = readSentences(process.argv[2], 'zh_gsdsimp-ud-train.iob2').map(({ text }) => text);

/** Millions of characters a second: by sentence, and over one sentence of all the text and of a tenth. */
const script = (name: string, input = 'line'): string => `
  const { zh } = await import('polytrie/locales/zh');
  const call = { ...(await import('polytrie/zh')), segment: zh.segment }.${name};
  const text = readFileSync(0, 'utf8');
  function speed(lines, passes) {
    const inputs = lines.map((line) => ${input});
    const start = performance.now();
    for (let pass = 0; pass < passes; pass++) for (const input of inputs) call(input);
    return passes * lines.join('').length / (performance.now() - start) / 1000;
  }
  const lines = text.split('\\n');
  const endless = text.replace(/[\\p{P}\\s]/gu, '');
  speed(lines, 1);
  report([speed(lines, ${PASSES}), speed([endless.slice(0, endless.length / 10)], 10), speed([endless], 1)]);`;

compare(
  ['sentences', 'one of 13,000 characters', 'one of 130,000'],
  {
    segment: script('segment'),
    tag: script('tag'),
    'tag, given the words': script('tag', 'zh.segment(line)'),
    entities: script('entities'),
    'entities, given the words': script('entities', 'zh.segment(line)'),
    triplets: script('triplets'),
  },
  texts.join('\n'),
  ROUNDS,
);
