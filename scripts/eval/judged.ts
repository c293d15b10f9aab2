// The sets whose queries people wrote, and whose answers come with the data.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { loadLocale } from '../../locales/index.js';
import type { Locale } from '../../src/index.js';
import type { Engine, Item } from './engines.js';

export interface JudgedSet {
  items: Item[];
  fields: string[];
  locale: Locale;
  /** `relevant` has a grade by an item's id. */
  queries: { text: string; relevant: Record<number, number> }[];
}

export async function readJudged(folder: string, name: string): Promise<JudgedSet> {
  const set = JSON.parse(gunzipSync(readFileSync(`${folder}/${name}.json.gz`)).toString());
  const items = set.items.map((item: object, id: number) => ({ ...item, id }));
  return { ...set, items, locale: await loadLocale(set.locale) };
}

/** Evenly spread queries and items, and the answers to those queries. */
export function sampleOf(set: JudgedSet, queryCount: number, characters: number): JudgedSet {
  const queryStep = Math.ceil(set.queries.length / queryCount);
  const itemStep = Math.ceil(JSON.stringify(set.items).length / characters);
  const queries = set.queries.filter((_, at) => at % queryStep === 0);
  const items = set.items.filter(
    ({ id }) => id % itemStep === 0 || queries.some(({ relevant }) => id in relevant),
  );
  return { ...set, items, queries };
}

const discountedGain = (grades: number[]): number =>
  grades.slice(0, 10).reduce((sum, grade, at) => sum + grade / Math.log2(at + 2), 0);

/** nDCG@10 for documents, and MRR@10 for the other sets. */
export function scoreHits(name: string, ids: number[], relevant: Record<number, number>): number {
  const grades = ids.slice(0, 10).map((id) => relevant[id] ?? 0);
  if (!name.startsWith('docs-')) return 1 / (grades.findIndex(Boolean) + 1 || Infinity);
  return discountedGain(grades) / discountedGain(Object.values(relevant).sort((a, b) => b - a));
}

const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** Each set's score, and the means of the documents and of the records. */
export async function scoreJudged(
  folder: string,
  names: string[],
  engine: Engine,
): Promise<Record<string, number>> {
  const scores: Record<string, number> = {};
  for (const name of names) {
    const { items, fields, locale, queries } = await readJudged(folder, name);
    const search = engine(items, fields, locale);
    if (search)
      scores[name] = mean(queries.map((one) => scoreHits(name, search(one.text), one.relevant)));
  }
  for (const group of ['docs', 'records'])
    scores[group] = mean(names.filter((one) => one.startsWith(group)).map((one) => scores[one]));
  return scores;
}
