// The build renames internal properties, and must leave alone all that OpenSearch reads or writes.
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { command, entry } from '../../scripts/build/entries.js';
import { shorten } from '../../scripts/build/shorten.js';
import * as source from '../../src/opensearch/index.js';
import { useFolder } from '../support/command.js';
import { useOpenSearch } from '../support/opensearch.js';

const { client, newName } = useOpenSearch();
const outfile = join(useFolder(), 'opensearch.mjs');

async function loadRenamed() {
  const sources = shorten(Object.values({ ...entry, ...command }));
  const setup = ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: sources.get(path), loader: 'ts' }));
  await build({
    entryPoints: [entry.opensearch],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [{ name: 'renamed', setup }],
  });
  return import(outfile);
}

const OPTIONS = { fields: ['name', 'brand'], id: 'id', filterable: ['brand', 'price', 'name'] };
const ITEMS = Array.from({ length: 400 }, (_, id) => ({
  id,
  name: `${['Oak table', 'Side table', 'Reading lamp'][id % 3]} ${id}`,
  brand: id % 7 ? `Brand ${id % 5}` : 'x'.repeat(300),
  price: id % 70,
}));
const QUERIES = [
  '',
  't',
  'table',
  'tabel',
  'rdng',
  'oaktable',
  'which lamp suits an old oak table',
];
const PAGES = [
  { where: { price: { gt: 5, lte: 60 }, brand: { not: [null, 'Brand 1'] } }, sort: ['price'] },
  { where: { name: { gte: 'P' } }, facets: ['brand', { field: 'price', ranges: [10, 50] }] },
  { distinct: 'brand', facets: [{ field: 'name', limit: 2000 }] },
  { filter: ({ id }) => id % 2 === 0, facets: ['brand'] },
];

async function answersOf(index) {
  const answers = [await index.size(), await index.get(3)];
  for await (const { id } of index) answers.push(id);
  for (const query of QUERIES) {
    answers.push(await index.explain(query), await index.count(query), await index.suggest(query));
    for (const page of PAGES) answers.push(await index.find(query, page));
  }
  return answers;
}

test('the renamed code writes, migrates and answers as the source does', async () => {
  const built = await loadRenamed();
  const make = async ({ OpenSearchIndex }) => {
    const name = newName();
    onTestFinished(() => OpenSearchIndex.drop(client, name));
    const index = await OpenSearchIndex.open(client, name, OPTIONS);
    await index.addAll(ITEMS);
    await index.upsert({ ...ITEMS[3], name: 'Pine table' });
    await index.remove(4);
    await index.reindex();
    return name;
  };
  const read = async ({ OpenSearchIndex }, name) =>
    answersOf(await OpenSearchIndex.open(client, name, { create: false, migrate: false }));
  const [ours, theirs] = [await make(built), await make(source)];
  const expected = await read(source, theirs);
  expect(await read(built, theirs)).toEqual(expected);
  expect(await read(source, ours)).toEqual(expected);
}, 360_000);
