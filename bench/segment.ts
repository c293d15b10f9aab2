// Usage: npm run bench -- segment <data folder>
import { readSentences } from '../scripts/zh/corpus.js';
import { compare } from './compare.js';

const ROUNDS = 5;
const PASSES = 5;
const SEGMENTERS = {
  '@node-rs/jieba': `
    const { Jieba } = await import('@node-rs/jieba');
    const jieba = Jieba.withDict((await import('@node-rs/jieba/dict.js')).dict);
    const segment = (text) => jieba.cut(text, true);`,
  polytrie: "const { segment } = (await import('polytrie/locales/zh')).zh;",
  'polytrie, lexicon only': `
    const { createChinese } = await import('polytrie/locales/zh');
    const { segment } = createChinese({ mode: 'lexicon' });`,
};

const sentences = readSentences(process.argv[2], 'zh_gsdsimp-ud-train.iob2').map(
  ({ text }) => text,
);

/**
 * In a fresh process: milliseconds to the first result, megabytes added to the resident set by then,
 * and millions of characters a second after it. Native memory is in no heap, hence the resident set.
 */
const script = (load: string): string => `
  const lines = readFileSync(0, 'utf8').split('\\n');
  gc();
  const before = process.memoryUsage.rss();
  const start = performance.now();
  ${load}
  segment('我们去郊游');
  const firstMs = performance.now() - start;
  gc();
  const added = (process.memoryUsage.rss() - before) / 1e6;
  const warm = performance.now();
  for (let pass = 0; pass < ${PASSES}; pass++) for (const line of lines) segment(line);
  report([firstMs, added, ${PASSES} * lines.join('').length / (performance.now() - warm) / 1000]);`;

compare(
  ['first result, ms', 'added memory, MB', 'million characters a second'],
  Object.fromEntries(Object.entries(SEGMENTERS).map(([name, load]) => [name, script(load)])),
  sentences.join('\n'),
  ROUNDS,
);
