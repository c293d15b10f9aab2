// Usage: npm run train:detect -- <data folder>
// Rebuilds data/detect.ts, byte for byte, from detect/train and the locales' stopwords.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadLocale, localeCodes } from '../locales/index.js';
import { forEachGram } from '../src/detect/grams.js';
import { MAX_DIGIT, type PackedModel, ZERO } from '../src/detect/model.js';
import { LANGUAGES, SCRIPTS } from '../src/detect/scripts.js';
import { type Word, wordsOf } from '../src/detect/words.js';
import { isStopword } from '../src/text/locale.js';
import { writeData } from './write-data.js';

/** What a gram is taken to count in a language that it was never seen in. */
const SMOOTHING = 0.15;
/** By a gram's length: the least count over all languages for it to be kept. */
const MIN_COUNTS = [0, 0, 0, 2, 4.3];

const [data] = process.argv.slice(2);
const lengths = new Map<number, number>();

function readWords(code: string): Word[] {
  const texts = ['tatoeba', 'udhr'].map((source) =>
    readFileSync(join(data, 'detect/train', source, `${code}.txt`), 'utf8'),
  );
  return wordsOf(texts.join('\n'));
}

function countGrams(code: string): Map<number, number> {
  const words = new Map<string, number>();
  for (const { text, script } of readWords(code)) {
    const { languages } = SCRIPTS[script];
    if (languages.length > 1 && languages.includes(code))
      words.set(text, (words.get(text) ?? 0) + 1);
  }
  const counts = new Map<number, number>();
  for (const [word, count] of words) {
    forEachGram(word, (hash, length) => {
      // Short texts are mostly rare words, so the frequent ones are damped.
      counts.set(hash, (counts.get(hash) ?? 0) + Math.sqrt(count));
      lengths.set(hash, Math.min(length, lengths.get(hash) ?? length));
    });
  }
  return counts;
}

const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);
const digit = (value: number): string => String.fromCharCode(ZERO + value);

const byLanguage = LANGUAGES.map(countGrams);
const totals = byLanguage.map((counts) => sum(counts.values()));
// Rivals are scaled to one size, so that a gram which none of them has favours none.
const scales = LANGUAGES.map((code, language) => {
  const rivals = SCRIPTS.findLast(({ languages }) => languages.includes(code))?.languages ?? [];
  const mean = sum(rivals.map((rival) => totals[LANGUAGES.indexOf(rival)])) / rivals.length;
  return mean / (totals[language] || 1);
});

const packed = { steps: '', counts: '', languages: '', weights: '' };
let lastHash = 0;
for (const [hash, length] of [...lengths].sort(([a], [b]) => a - b)) {
  const counts = byLanguage.map((grams, language) => (grams.get(hash) ?? 0) * scales[language]);
  if (sum(counts) < MIN_COUNTS[length]) continue;
  const step = hash - lastHash;
  lastHash = hash;
  packed.steps += digit(MAX_DIGIT).repeat(Math.floor(step / MAX_DIGIT)) + digit(step % MAX_DIGIT);
  const present = [...counts.keys()].filter((language) => counts[language] > 0);
  packed.counts += digit(present.length);
  present.forEach((language, at) => {
    packed.languages += digit(language - (present[at - 1] ?? 0));
    packed.weights += digit(Math.round(Math.log1p(counts[language] / SMOOTHING)));
  });
}

const stopwords: Record<string, string> = {};
for (const code of localeCodes) {
  const locale = await loadLocale(code);
  // A locale lists its stopwords normalized, and `detect` meets them as they are written.
  const written = readWords(code)
    .map(({ text }) => text)
    .filter((word) => isStopword(word, locale));
  stopwords[code] = [...new Set([...locale.stopwords, ...written])].join(' ');
}

const model: PackedModel = { ...packed, stopwords };
writeData(
  {
    file: 'detect',
    notice: 'Made by scripts/train-detect.ts. NOTICES.md names its sources.',
    type: ['PackedModel', 'src/detect/model.js'],
    name: 'packedModel',
  },
  model,
);
