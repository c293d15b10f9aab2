import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLocale } from '../locales/index.js';
import { SearchIndex } from '../src/index.js';
import { marked } from './support/search.js';

const lines = readFileSync(new URL('fixtures/cases.jsonl', import.meta.url), 'utf8').trim();

for (const line of lines.split('\n')) {
  const { why, kind: _, items, fields, locale, query, ...expected } = JSON.parse(line);
  test(why, async () => {
    const options = { fields, locale: locale && (await loadLocale(locale)) };
    const hits = new SearchIndex(items, options).search(query);
    const found = hits.map(({ item }) => items.indexOf(item));
    const seen = { first: found[0], hits: found.toSorted(), marked: hits[0] && marked(hits[0]) };
    expect(seen).toMatchObject(expected);
  });
}
