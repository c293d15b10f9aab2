// Usage: npm run bench -- stem <data folder>
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { nl } from '../locales/nl/index.js';
import { median } from './median.js';

const ROUNDS = 9;

// The root of natural would load its database drivers too.
const natural = createRequire(import.meta.url)('natural/lib/natural/stemmers/porter_stemmer_nl');
const list = readFileSync(join(process.argv[2], 'nl/snowball-dutch-porter.tsv'), 'utf8');
const words = list
  .trim()
  .split('\n')
  .map((line) => line.split('\t')[0]);

function time(stem: (word: string) => string): number {
  const start = performance.now();
  for (const word of words) stem(word);
  return performance.now() - start;
}

const ratios = Array.from(
  { length: ROUNDS },
  () => time((word) => natural.stem(word)) / time(nl.stem),
);
console.log(
  `On ${words.length} Dutch words, natural takes ${median(ratios).toFixed(1)} times as long.`,
);
