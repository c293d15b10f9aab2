// The build renames internal properties, so the built files must be shown to do what the source does.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import * as locales from '../../locales/index.js';
import * as core from '../../src/index.js';
import * as shared from '../../src/redis/index.js';
import { ITEMS, OPTIONS } from '../fixtures/snapshot-1.js';
import { LANGUAGES } from '../support/languages.js';
import { derivedOf, freshName, useRedis } from '../support/redis.js';

const require = createRequire(import.meta.url);
const merged = (modules) => Object.assign({}, ...modules);
const ENTRIES = ['index', 'locales', 'redis'];
const source = merged([core, locales, shared]);
const esm = merged(await Promise.all(ENTRIES.map((name) => import(`../../dist/${name}.js`))));
const cjs = merged(ENTRIES.map((name) => require(`../../dist/${name}.cjs`)));

const CASES = [
  ...readFileSync('test/fixtures/cases.jsonl', 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
  ...Object.entries(LANGUAGES).flatMap(([locale, [stopword, word, ...pairs]]) =>
    pairs.map(([query, value]) => ({ locale, query, items: [value, `${stopword} ${word}`] })),
  ),
  ...['gzmt', 'guizhou maotai', '贵州mao', '桂州茅台'].map((query) => ({
    locale: 'zh',
    query,
    items: ['贵州茅台', '广州地铁'],
  })),
];

async function fixtureOptions({ loadLocale }) {
  const chinese = { name: 'chinese', locale: await loadLocale('zh') };
  return { ...OPTIONS, fields: OPTIONS.fields.with(3, chinese), locale: await loadLocale('nl') };
}

const QUERIES = ['micro', 'mircosoft', 'huis', 'gzmt', 'nestle cloud'];
const answersOf = (index, queries) =>
  Promise.all(
    queries.flatMap((query) => [index.explain(query), index.count(query), index.suggest(query)]),
  );

describe.each([
  ['import', esm],
  ['require', cjs],
])('by %s, the built package', (_, built) => {
  const redis = useRedis('server');

  test('answers and saves as the source does', async () => {
    for (const { items, fields, locale, query } of CASES) {
      const outcome = async ({ SearchIndex, fuzzySearch, loadLocale }) => {
        const options = { fields, locale: locale && (await loadLocale(locale)) };
        const index = new SearchIndex(items, options);
        const answers = await answersOf(index, [query, query.slice(0, -1)]);
        return [answers, fuzzySearch(items, query, options), index.save()];
      };
      expect(await outcome(built), query).toStrictEqual(await outcome(source));
    }
  });

  test('opens a snapshot of the first release, and one that the source saved', async () => {
    const index = new source.SearchIndex(ITEMS, await fixtureOptions(source));
    for (const bytes of [readFileSync('test/fixtures/snapshot-1.ptx'), index.save()]) {
      const loaded = built.SearchIndex.load(bytes, await fixtureOptions(built));
      expect(await answersOf(loaded, QUERIES)).toEqual(await answersOf(index, QUERIES));
    }
  });

  test('shares an index on Redis with the source', async () => {
    const [ours, theirs] = [freshName(), freshName()];
    const open = async (name, library) =>
      library.RedisSearchIndex.open(redis.client, name, await fixtureOptions(library));
    await (await open(ours, built)).addAll(ITEMS);
    await (await open(theirs, source)).addAll(ITEMS);
    expect(await derivedOf(redis, ours)).toEqual(await derivedOf(redis, theirs));

    const index = new source.SearchIndex(ITEMS, await fixtureOptions(source));
    for (const other of [await open(ours, source), await open(theirs, built)]) {
      expect(await answersOf(other, QUERIES)).toEqual(await answersOf(index, QUERIES));
    }
  });
});

test("a locale's own kinds of match serve an index of the other module format", async () => {
  const { items, query } = CASES.at(-1);
  const explain = async ({ SearchIndex }, { loadLocale }) =>
    new SearchIndex(items, { locale: await loadLocale('zh') }).explain(query);
  const expected = await explain(source, source);
  expect(expected).toHaveLength(1);
  expect([await explain(esm, cjs), await explain(cjs, esm)]).toEqual([expected, expected]);
});

test('the built command obeys its flags, which Commander names', () => {
  const input = 'name,price\nOak table,3\nPine table,1\nSide table,2\n';
  const run = (...flags) =>
    execFileSync(process.execPath, ['dist/cli/main.js', 'search', '-', 'table', ...flags], {
      input,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  expect(JSON.parse(run('--json'))).toHaveLength(3);
  expect(JSON.parse(run('--json', '--limit', '2'))).toHaveLength(2);
  expect(run('--sort', 'price', '--limit', '1')).toBe('Pine table\t1\n');
});

test('a stack trace names functions and classes', () => {
  expect(() => new esm.SearchIndex([], { fields: [] })).toThrow(
    expect.objectContaining({
      stack: expect.stringMatching(/checkOptions[\s\S]*new _?SearchIndex/),
    }),
  );
});
