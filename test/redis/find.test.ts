import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { en } from '../../locales/en/index.js';
import { loadLocale } from '../../locales/index.js';
import { SearchIndex } from '../../src/index.js';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { Home } from '../../src/redis/search/keyspace.js';
import { listRows } from '../../src/redis/search/listing.js';
import { open as openParts } from '../../src/redis/search/opening.js';
import { FETCH, LIST_ORDERS } from '../../src/redis/search/scripts.js';
import { indexOptions, item, listOf, mixedWord, phraseOf } from '../support/arbitraries.js';
import { freshName, through, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const OPTIONS = { fields: ['name'], id: 'id' };
const named = (names) => names.map((name, id) => ({ id, name }));
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const idsOf = (items) => items.map(({ id }) => id);
const runs = (args, script) => args[0].includes(script);

async function listed(index) {
  const items = [];
  for await (const one of index) items.push(one);
  return items;
}

const id = fc.nat(59);
const product = fc
  .tuple(item, fc.constantFrom('Nord', 'Sud', 'Öst', null), fc.nat(9), fc.nat(12))
  .map(([own, brand, price, family]) => ({ ...own, brand, price, family }));
const write = fc.oneof(fc.tuple(id, product), fc.tuple(id));
const word = fc
  .tuple(fc.constantFrom('$', '$', '$', '$', '-$', '"$"'), mixedWord)
  .map(([form, text]) => form.replace('$', text));
const text = fc.oneof(
  { weight: 1, arbitrary: fc.constantFrom('', ' ', '-ab') },
  { weight: 4, arbitrary: phraseOf(word, 2) },
  { weight: 3, arbitrary: phraseOf(word, 5) },
);
const searchOptions = {
  match: fc.constantFrom('most', 'all', 'any'),
  ranking: fc.constantFrom('auto', 'rules', 'relevance'),
  syntax: fc.boolean(),
  minScore: fc.constantFrom(0, 0.3, 0.6),
  where: fc.constantFrom({ brand: ['Nord', 'Öst'] }, { brand: 'Sud', price: { lt: 6 } }),
  fields: fc.constantFrom(['title'], ['tags']),
};
const findOptions = fc.record(
  {
    ...searchOptions,
    facets: fc.constant(['brand', 'tags', { field: 'price', ranges: [3, 6] }]),
    sort: fc.constantFrom(['brand'], [{ field: 'price', order: 'desc' }, 'title']),
    distinct: fc.constantFrom('family', 'brand'),
    limit: fc.constantFrom(0, 3, Infinity),
    offset: fc.nat(4),
  },
  { requiredKeys: ['facets'] },
);

describe.each(['server', 'cluster'])('find on a %s', (kind) => {
  const redis = useRedis(kind);
  async function both(items, options = OPTIONS, partitions = 3) {
    const name = freshName();
    const shared = await RedisSearchIndex.open(redis.client, name, { ...options, partitions });
    await shared.addAll(items);
    const watched = (intercept) => RedisSearchIndex.open(through(redis.client, intercept), name);
    return { name, shared, watched, local: new SearchIndex(items, options) };
  }

  test('gives the pages and the items of SearchIndex, with writes in between', async () => {
    const seen = { pages: 0, withHits: 0 };
    await fc.assert(
      fc.asyncProperty(
        listOf(product, 0, 50),
        indexOptions,
        fc.constantFrom(1, 3),
        listOf(fc.tuple(listOf(write, 0, 3), text, findOptions), 4, 4),
        async (drawn, options, partitions, steps) => {
          const items = drawn.map((one, id) => ({ ...one, id }));
          const { shared, local } = await both(items, { ...options, id: 'id' }, partitions);
          for (const [writes, query, asked] of steps) {
            for (const [id, one] of writes)
              for (const index of [shared, local])
                await (one ? index.upsert({ ...one, id }) : index.remove(id));
            const page = local.find(query, asked);
            expect(await shared.find(query, asked)).toEqual(page);
            seen.pages++;
            seen.withHits += Number(page.total > 0);
          }
          expect(await listed(shared)).toEqual([...local]);
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 30) },
    );
    expect(seen.withHits).toBeGreaterThan(seen.pages / 4);
  });

  test('gives the page of SearchIndex in each of the search cases', async () => {
    const lines = readFileSync(new URL('../fixtures/cases.jsonl', import.meta.url), 'utf8');
    for (const line of lines.trim().split('\n')) {
      const { why, items, fields, locale, query } = JSON.parse(line);
      const options = { fields, locale: locale && (await loadLocale(locale)) };
      const { shared, local } = await both(items, options, 1);
      expect(await shared.find(query), why).toEqual(local.find(query));
    }
  });

  test.each(['rules', 'relevance'])('cuts at `minScore` under %s', async (ranking) => {
    const { shared, local } = await both(named(['Table', 'Oak table', 'Old oak tablet stand']));
    const all = local.search('table', { ranking });
    const options = { ranking, minScore: all[1].score };
    expect(all.length).toBeGreaterThan(2);
    expect(await shared.search('table', options)).toEqual(all.slice(0, 2));
    expect(await shared.search('table', { ...options, offset: 1, limit: 2 })).toEqual([all[1]]);
    expect(await shared.count('table', options)).toBe(2);
    expect(await shared.find('table', options)).toMatchObject({ hits: all.slice(0, 2), total: 2 });
  });

  test.each([
    ['joined words in another form', 'icecreams', 'Ice Cream'],
    ['joined words with a typo', 'sanfransisco', 'San Francisco'],
    ['those with a typo in the first letter', 'xunningshoeco', 'Running Shoe Co'],
    ['pieces of words', 'getusna', 'getUserName'],
    ['pieces in a long word', 'gusernames', 'getUserNames'],
    ['the end of a number in groups', '56789', '01 23 45 67 89'],
  ])('counts all of many matches of %s', async (_, query, name) => {
    const items = named(times(300, () => name));
    const { shared, local } = await both(items, { ...OPTIONS, locale: en }, 1);
    const page = await shared.find(query);
    expect(page).toEqual(local.find(query));
    expect(page.total).toBe(300);
  });

  test('fetches no loose match of a word that has a good one', async () => {
    const { shared, watched } = await both(named(['Table', ...times(200, () => 'Tible')]));
    let rows = 0;
    const index = await watched(async (send, args) => {
      const reply = await send();
      if (runs(args, FETCH)) rows += reply.filter((row) => row.includes('Tible')).length;
      return reply;
    });
    expect((await index.find('table')).total).toBe(1);
    expect(rows).toBe(0);
    expect(await shared.count('table')).toBe(201);
  });

  test('lists more items than a page holds, with those that have no text', async () => {
    const items = named(times(4500, (at) => (at % 7 === 0 ? '' : 'a')));
    const { name, shared, local } = await both(items);
    expect(await listed(shared)).toEqual(items);
    const options = { offset: 4490, facets: ['name'] };
    expect(await shared.find('', options)).toEqual(local.find('', options));
    expect(await shared.find('a', options)).toEqual(local.find('a', options));

    // An index that is larger than the window takes several passes, which new items do not prolong.
    const parts = await openParts(new Home(redis.client, name, {}), {}, { create: false });
    const found = [];
    for await (const rows of listRows(parts, 1000)) {
      expect(rows.length).toBeLessThanOrEqual(1000);
      found.push(...rows.map(({ item }) => item));
      await shared.add({ id: -found.length, name: 'new' });
    }
    expect(found).toEqual(items);
  });

  test('a loop that writes gets each item once, and ends', async () => {
    const items = named(times(40, () => 'a'));
    const { shared } = await both(items);
    const found = [];
    for await (const one of shared) {
      found.push(one);
      await shared.remove(one.id);
      await shared.add(one);
    }
    expect(found).toEqual(items);
  });

  test('starts a partition again when its cursor is from another server', async () => {
    const items = named(times(900, () => 'a'));
    const { watched } = await both(items, OPTIONS, 1);
    let pages = 0;
    const index = await watched(async (send, args) => {
      const reply = await send();
      if (!runs(args, LIST_ORDERS) || ++pages !== 2) return reply;
      // The other server's page had none of these rows.
      return [reply[0], 'another', ''];
    });
    expect(idsOf(await listed(index))).toEqual(idsOf(items));
    expect(pages).toBeGreaterThan(4);
  });

  test.each(['', 'table', 'oak table'])(
    'fills a distinct page of "%s" while items change between its requests',
    async (query) => {
      const items = times(30, (id) => ({ id, name: 'Oak table', family: id >> 2 }));
      const { shared, watched } = await both(items, OPTIONS, 1);
      let turn = 0;
      const index = await watched(async (send) => {
        const reply = await send();
        turn++;
        await shared.remove(turn);
        await shared.add({ id: turn, name: 'Oak tablet', family: turn >> 2 });
        await shared.upsert({ id: 29, name: 'Oak table', family: turn % 8 });
        return reply;
      });
      const { hits, total } = await index.find(query, { distinct: 'family', limit: 100 });
      expect(hits.map(({ item }) => item.family).sort()).toEqual(times(8, (at) => at));
      expect(total).toBe(8);
    },
  );

  test.each(['', 'table'])(
    'counts an item once in "%s" that is removed and added again after it was fetched',
    async (query) => {
      const { shared, watched } = await both(named(times(2200, () => 'Table')), OPTIONS, 1);
      let moves = 0;
      const index = await watched(async (send, args) => {
        const reply = await send();
        if (runs(args, FETCH) && reply.length > 2000 && moves++ === 0) {
          await shared.remove(0);
          await shared.add({ id: 0, name: 'Table' });
        }
        return reply;
      });
      expect([(await index.find(query)).total, moves]).toEqual([2200, 1]);
    },
  );

  test('serves a process that lacks the function for the ids', async () => {
    const { watched } = await both(named(['Table']), { ...OPTIONS, id: ({ id }) => id });
    expect((await (await watched((send) => send())).find('table')).total).toBe(1);
  });

  test('rejects a wrong option, and fails for an index that is gone', async () => {
    const { shared } = await both(named(['Table']));
    await expect(shared.find('', { sort: 'name' })).rejects.toEqual(
      failure('INVALID_OPTION', 'sort'),
    );
    await shared.drop();
    for (const call of [() => shared.find(''), () => listed(shared)])
      await expect(call()).rejects.toEqual(failure('INDEX_MISSING', 'dropped'));
  });
});
