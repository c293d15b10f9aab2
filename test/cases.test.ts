import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLocale } from '../locales/index.js';
import { SearchIndex } from '../src/index.js';
import { marked } from './support/search.js';

const lines = ['cases', 'languages'].flatMap((name) =>
  readFileSync(new URL(`fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n'),
);

for (const line of lines) {
  const { why, kind: _, items, fields, locale, query, ...expected } = JSON.parse(line);
  test(why, async () => {
    const options = { fields, locale: locale && (await loadLocale(locale)) };
    const hits = new SearchIndex(items, options).search(query);
    const found = hits.map(({ item }) => items.indexOf(item));
    const seen = { first: found[0], hits: found.toSorted(), marked: hits[0] && marked(hits[0]) };
    expect(seen).toMatchObject(expected);
  });
}
