import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { de } from '../locales/de/index.js';
import { en } from '../locales/en/index.js';
import { nl } from '../locales/nl/index.js';
import { SearchIndex } from '../src/index.js';
import { marked } from './support/search.js';

const LOCALES = { de, en, nl };
const lines = readFileSync(new URL('fixtures/cases.jsonl', import.meta.url), 'utf8').trim();

for (const line of lines.split('\n')) {
  const { why, items, fields, locale, query, ...expected } = JSON.parse(line);
  test(why, () => {
    const hits = new SearchIndex(items, { fields, locale: LOCALES[locale] }).search(query);
    const found = hits.map(({ item }) => items.indexOf(item));
    const seen = { first: found[0], hits: found.toSorted(), marked: hits[0] && marked(hits[0]) };
    expect(seen).toMatchObject(expected);
  });
}
