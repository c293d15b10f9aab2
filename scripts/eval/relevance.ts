import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadLocale } from '../../locales/index.js';
import type { Locale } from '../../src/index.js';
import type { Engine, Item } from './engines.js';

interface Query {
  kind: string;
  query: string;
  accept: number[];
}

function readJsonLines<T>(path: string): T[] {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

export async function readSet(
  folder: string,
): Promise<{ items: Item[]; fields: string[]; locale: Locale; queries: Query[] }> {
  const { locale, fields } = JSON.parse(readFileSync(join(folder, 'set.json'), 'utf8'));
  return {
    items: readJsonLines(join(folder, 'items.jsonl')),
    fields,
    locale: await loadLocale(locale),
    queries: readJsonLines(join(folder, 'queries.jsonl')),
  };
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** The mean reciprocal rank by query kind, and the mean of those as `all`. */
export async function scoreSet(folder: string, engine: Engine): Promise<Record<string, number>> {
  const { items, fields, locale, queries } = await readSet(folder);
  const search = engine(items, fields, locale);
  if (!search) return {};
  const ranks: Record<string, number[]> = {};
  for (const { kind, query, accept } of queries) {
    const place = search(query).findIndex((id) => accept.includes(id));
    ranks[kind] ??= [];
    ranks[kind].push(place < 0 ? 0 : 1 / (place + 1));
  }
  const byKind = Object.entries(ranks).map(([kind, values]) => [kind, mean(values)] as const);
  return { all: mean(byKind.map(([, score]) => score)), ...Object.fromEntries(byKind) };
}
