import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { en } from '../../locales/en/index.js';
import { SearchIndex } from '../../src/index.js';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { indexOptions, numberedItems, query } from '../support/arbitraries.js';
import { BY_RELEVANCE, BY_RULES, PRODUCTS, QUESTION } from '../support/questions.js';
import { freshName, keysOf, through, useRedis } from '../support/redis.js';

const OPTIONS = { fields: ['name', 'text'], id: 'id', locale: en, partitions: 2 };
const RELEVANCE = { ranking: 'relevance' };
const named = (names) => names.map((name, id) => ({ id, name }));
const times = (length, make) => Array.from({ length }, (_, at) => make(at));
/** Their fields have many lengths, and some are empty. */
const NOTES = times(30, (id) => ({
  id,
  name: id % 4 ? `bank ${'note '.repeat(id % 3)}` : '',
  text: id % 5 ? ['rivers running '.repeat(id), 'banks'] : undefined,
}));

describe.each(['server', 'cluster'])('relevance on a %s', (kind) => {
  const redis = useRedis(kind);
  async function both(items, options = OPTIONS, client = redis.client) {
    const name = freshName();
    const shared = await RedisSearchIndex.open(client, name, options);
    const { partitions: _, ...own } = options;
    await shared.addAll(items);
    return [shared, new SearchIndex(items, own), name];
  }
  /** A score takes in every count and mean length. */
  async function expectSameScores(shared, local) {
    const options = { ...RELEVANCE, limit: Infinity };
    const expected = local.explain('bank river note', options);
    expect(expected.length).toBeGreaterThan(0);
    expect(await shared.explain('bank river note', options)).toEqual(expected);
  }

  test('gives the same hits, scores and counts for any items', async () => {
    await fc.assert(
      fc.asyncProperty(numberedItems(0, 12), indexOptions, query, async (items, options, text) => {
        const [shared, local] = await both(items, { ...options, ...RELEVANCE, id: 'id' });
        expect(await shared.explain(text, { limit: 20 })).toEqual(
          local.explain(text, { limit: 20 }),
        );
        expect(await shared.count(text)).toBe(local.count(text));
      }),
      { numRuns: Number(process.env.RUNS ?? 100) },
    );
  });

  test('counts a word of a folder only for a query that names folders', async () => {
    const [shared, local] = await both(named(['src/main.ts', 'src/src.ts', 'docs/main.md']));
    for (const text of ['src main', 'src/main'])
      expect(await shared.explain(text, RELEVANCE)).toEqual(local.explain(text, RELEVANCE));
  });

  test('counts a Thai cluster apart from those that start with it', async () => {
    const [shared, local] = await both(named(['กันยายน ที่นี่', 'กั้น ทีม', 'ทีมงาน', 'กา ท']));
    expect(await shared.explain('ทีม กัน', RELEVANCE)).toEqual(local.explain('ทีม กัน', RELEVANCE));
  });

  test('follows every kind of write, even one that arrives twice', async () => {
    const twice = through(redis.client, async (send, [script]) => {
      if (script.includes('local function put')) await send();
      return send();
    });
    const [shared, local] = await both(NOTES, OPTIONS, twice);
    for (const [call, ...args] of [
      ['upsert', { id: 1, name: 'bank', text: 'note '.repeat(70) }],
      ['upsert', { id: 2, name: '' }],
      ['remove', 29],
      ['add', { id: 40, name: 'river bank' }],
    ]) {
      for (const index of [shared, local]) await index[call](...args);
      await expectSameScores(shared, local);
    }
    for (const index of [shared, local]) {
      await index.clear();
      await index.addAll(NOTES.slice(0, 7));
    }
    await expectSameScores(shared, local);
  });

  test.each(['state', 'lists', 'postings'])(
    'is mended by reindex after %s was lost',
    async (lost) => {
      const [shared, local, name] = await both(NOTES);
      for (const { key, admin } of await keysOf(redis, `*{${name}:*:${lost}`)) await admin.del(key);
      if (lost !== 'state')
        for (const index of [shared, local]) await index.upsert({ id: 9, name: 'note' });
      await shared.reindex();
      await expectSameScores(shared, local);
    },
  );

  test('goes deeper for a filter, an offset, every hit and a count', async () => {
    const items = named(
      times(2500, (id) => `bank ${'note '.repeat(id % 7)}${id % 900 ? '' : 'river'}`),
    );
    const [shared, local] = await both(items, { ...OPTIONS, ...RELEVANCE, partitions: 1 });
    const ids = (hits) => hits.map((hit) => hit.item.id);
    for (const options of [
      { limit: 3 },
      { filter: ({ id }) => id === 2498 },
      { offset: 2495 },
      { limit: Infinity },
    ]) {
      const [found, expected] = [
        await shared.search('bank river', options),
        local.search('bank river', options),
      ];
      expect(ids(found)).toEqual(ids(expected));
    }
    expect(await shared.count('bank river')).toBe(2500);
  });

  test('is not crowded out by words that only start as two of the query do', async () => {
    const others = times(300, (at) => (at % 2 ? 'state' : 'station'));
    const [shared] = await both(named([...others, 'St Augustine']));
    expect((await shared.search('St Augustine', RELEVANCE))[0].item.id).toBe(300);
  });

  test('reads the likeliest misspelling first', async () => {
    const others = times(200, (at) => `${'cdfghjklmnrstvwxyz'[at % 18]}ater`);
    const [shared] = await both(named([...others, 'the best of all: peter']), {
      ...OPTIONS,
      partitions: 12,
    });
    expect((await shared.search('pater', { limit: 1 }))[0].item.id).toBe(200);
  });

  test('puts the rarer word of a short query first', async () => {
    const [shared, local] = await both(
      named([
        ...times(300, (at) => `alpha ${at % 5 ? 'beta' : 'delta'}`),
        ...times(40, (at) => `a much longer name with ${at % 20 ? '' : 'alpha and'} gamma`),
      ]),
    );
    for (const text of ['beta gamma', 'alpha beta gamma', 'delta beta gamma']) {
      const expected = local.search(text, { limit: 1 });
      expect(expected[0].item.name).toContain('gamma');
      expect(await shared.search(text, { limit: 1 }), text).toEqual(expected);
    }
  });

  test('keeps its ranking, and takes another from a process or a search', async () => {
    const [index, , name] = await both(named(PRODUCTS), { ...OPTIONS, ranking: 'rules' });
    const open = (options) => RedisSearchIndex.open(redis.client, name, { locale: en, ...options });
    const first = async (one, options) => (await one.search(QUESTION, options))[0].item.name;
    const other = await open({ ...OPTIONS, ...RELEVANCE });
    await other.reindex();
    expect([await first(other), await first(index, RELEVANCE)]).toEqual([
      BY_RELEVANCE,
      BY_RELEVANCE,
    ]);
    expect([await first(await open()), await first(await open(OPTIONS))]).toEqual([
      BY_RULES,
      BY_RULES,
    ]);
    await RedisSearchIndex.reindex(redis.client, name, { locale: en, ranking: 'auto' });
    expect([await first(await open()), await first(index)]).toEqual([BY_RELEVANCE, BY_RULES]);
  });
});
