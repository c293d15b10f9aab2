// Usage: npm run bench -- questions <data folder>
// SciFact's claims over its abstracts, beside MiniSearch, and over a tenth of the abstracts.
import MiniSearch from 'minisearch';
import { SearchIndex } from 'polytrie';
import { en } from 'polytrie/locales/en';
import { readJudged } from '../scripts/eval/judged.js';
import { median } from './median.js';
import { usedBytes } from './memory.js';

const ROUNDS = 5;

const { items, fields, queries } = await readJudged(`${process.argv[2]}/judged`, 'docs-scifact');
type Items = typeof items;

function polytrie(documents: Items): (query: string) => unknown {
  const index = new SearchIndex(documents, { fields, locale: en });
  return (query) => index.search(query);
}

/** With the same stems and stopwords, and without typos, prefixes or ranges. */
function miniSearch(documents: Items): (query: string) => unknown {
  const index = new MiniSearch({
    fields,
    processTerm(word) {
      const lower = word.toLowerCase();
      return en.stopwords.has(lower) ? null : en.stem(lower);
    },
  });
  index.addAll(documents);
  return (query) => index.search(query).slice(0, 10);
}

const rows = [];
for (const [name, build, documents] of [
  ['polytrie', polytrie, items],
  ['MiniSearch', miniSearch, items],
  ['polytrie, a tenth', polytrie, items.filter((_, at) => at % 10 === 0)],
] as const) {
  const before = await usedBytes();
  const search = build(documents);
  rows.push({ name, search, megabytes: ((await usedBytes()) - before) / 1e6, ms: [] as number[] });
}
// The engines take turns, so that each meets the same noise. The first round warms them up.
for (let round = 0; round <= ROUNDS; round++) {
  for (const { search, ms } of rows) {
    const start = performance.now();
    for (const { text } of queries) search(text);
    if (round > 0) ms.push((performance.now() - start) / queries.length);
  }
}
for (const { name, ms, megabytes } of rows)
  console.log(`${name.padEnd(20)} ${median(ms).toFixed(2)} ms  ${megabytes.toFixed(1)} MB`);
