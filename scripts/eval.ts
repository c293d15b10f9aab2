// Usage: npm run eval -- <data folder>
// Prints MRR@10 on each relevance set, and fails when a figure is below what has been reached.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { en } from '../locales/en.js';
import { type Locale, SearchIndex } from '../src/index.js';
import reached from './reached.json';

interface Query {
  kind: string;
  query: string;
  accept: number[];
}

const LOCALES: Record<string, Locale> = { en };

function readJsonLines<T>(path: string): T[] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** The mean reciprocal rank by query kind, and the mean of those as `all`. */
function scoreSet(folder: string): Record<string, number> {
  const { locale, fields } = JSON.parse(readFileSync(join(folder, 'set.json'), 'utf8'));
  const items = readJsonLines<{ id: number }>(join(folder, 'items.jsonl'));
  const index = new SearchIndex(items, { fields, locale: LOCALES[locale] });
  const ranks: Record<string, number[]> = {};
  for (const { kind, query, accept } of readJsonLines<Query>(join(folder, 'queries.jsonl'))) {
    const place = index.search(query).findIndex(({ item }) => accept.includes(item.id));
    ranks[kind] ??= [];
    ranks[kind].push(place < 0 ? 0 : 1 / (place + 1));
  }
  const byKind = Object.entries(ranks).map(([kind, values]) => [kind, mean(values)] as const);
  return { all: mean(byKind.map(([, score]) => score)), ...Object.fromEntries(byKind) };
}

const [data] = process.argv.slice(2);
if (!data) {
  console.error('Name the data folder: npm run eval -- <folder>');
  process.exit(2);
}

for (const [set, floors] of Object.entries(reached)) {
  const scores = scoreSet(join(data, 'relevance', set));
  console.log(`${set}, MRR@10`);
  for (const [kind, floor] of Object.entries(floors)) {
    const score = scores[kind].toFixed(3);
    const holds = Number(score) >= floor;
    console.log(
      `  ${kind.padEnd(10)}${score}${holds ? '' : `  FAILED: ${floor} has been reached`}`,
    );
    if (!holds) process.exitCode = 1;
  }
}
