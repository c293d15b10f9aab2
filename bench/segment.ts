// Usage: npm run bench:segment -- <data folder>
import { execFileSync } from 'node:child_process';
import { readSentences } from '../scripts/zh/corpus.js';
import { median } from './median.js';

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
function measure(load: string): number[] {
  const script = `
    import { readFileSync } from 'node:fs';
    const lines = readFileSync(0, 'utf8').split('\\n');
    gc();
    const before = process.memoryUsage.rss();
    const start = performance.now();
    ${load}
    segment('我们去郊游');
    const firstMs = performance.now() - start;
    gc();
    const megabytes = (process.memoryUsage.rss() - before) / 1e6;
    const warm = performance.now();
    for (let pass = 0; pass < ${PASSES}; pass++) for (const line of lines) segment(line);
    const speed = ${PASSES} * lines.join('').length / (performance.now() - warm) / 1000;
    console.log(JSON.stringify([firstMs, megabytes, speed]));`;
  const args = ['--expose-gc', '--input-type=module', '--eval', script];
  const input = sentences.join('\n');
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', input }));
}

const runs = Array.from({ length: ROUNDS }, () => Object.values(SEGMENTERS).map(measure));
const figures = (row: number): number[] =>
  [0, 1, 2].map((column) => median(runs.map((run) => run[row][column])));
console.log('| | first result | added memory | characters a second |\n|---|---|---|---|');
Object.keys(SEGMENTERS).forEach((name, row) => {
  const cells = figures(row).map((figure, at) => {
    const ratio = row > 0 ? ` (${(figure / figures(0)[at]).toFixed(2)}×)` : '';
    return `${figure.toPrecision(3)} ${['ms', 'MB', 'million'][at]}${ratio}`;
  });
  console.log(`| ${[name, ...cells].join(' | ')} |`);
});
