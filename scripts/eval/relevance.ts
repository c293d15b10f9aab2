import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { de } from '../../locales/de/index.js';
import { en } from '../../locales/en/index.js';
import { nl } from '../../locales/nl/index.js';
import { type Locale, SearchIndex } from '../../src/index.js';

interface Query {
  kind: string;
  query: string;
  accept: number[];
}

const LOCALES: Record<string, Locale> = { de, en, nl };

function readJsonLines<T>(path: string): T[] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** The mean reciprocal rank by query kind, and the mean of those as `all`. */
export function scoreSet(folder: string): Record<string, number> {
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
