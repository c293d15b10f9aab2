import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { loadLocale } from '../../locales/index.js';
import { SearchIndex } from '../../src/index.js';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { indexOptions, match, numberedItems, query, wildText } from '../support/arbitraries.js';
import { dump, freshName, keysOf, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const OPTIONS = { fields: ['symbol', 'name'], id: 'symbol' };
const MICROSOFT = { symbol: 'MSFT', name: 'Microsoft' };
const symbols = (hits) => hits.map(({ item }) => item.symbol);

describe.each(['server', 'cluster'])('RedisSearchIndex on a %s', (kind) => {
  const redis = useRedis(kind);
  const open = (options = OPTIONS, name = freshName()) =>
    RedisSearchIndex.open(redis.client, name, options);
  async function both(items, options) {
    const shared = await open(options);
    await shared.addAll(items);
    return [shared, new SearchIndex(items, options)];
  }

  test('gives the hits of SearchIndex in each of the search cases', async () => {
    for (const line of readFileSync(new URL('../fixtures/cases.jsonl', import.meta.url), 'utf8')
      .trim()
      .split('\n')) {
      const { why, items, fields, locale, query } = JSON.parse(line);
      const [shared, local] = await both(items, {
        fields,
        locale: locale && (await loadLocale(locale)),
      });
      expect(await shared.explain(query), why).toEqual(local.explain(query));
    }
  });

  test('gives the same hits, counts and suggestions for any items', async () => {
    await fc.assert(
      fc.asyncProperty(
        numberedItems(0, 12),
        indexOptions,
        query,
        match,
        async (items, options, text, match) => {
          const [shared, local] = await both(items, { ...options, id: 'id' });
          expect(await shared.search(text, { match, limit: 20 })).toEqual(
            local.search(text, { match, limit: 20 }),
          );
          expect(await shared.count(text, { match })).toBe(local.count(text, { match }));
          expect(await shared.suggest(text)).toEqual(local.suggest(text));
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 100) },
    );
  });

  test('gives each hit once, and mostly the best first, when there are more than its limit', async () => {
    const runs = Number(process.env.RUNS ?? 100);
    const seen = { cutShort: 0, sameFirst: 0, samePage: 0 };
    const byId = (hits) => hits.toSorted((a, b) => a.item.id - b.item.id);
    await fc.assert(
      fc.asyncProperty(
        numberedItems(30, 80),
        indexOptions,
        fc.constantFrom(1, 2, 12),
        query,
        match,
        fc.integer({ min: 1, max: 6 }),
        async (items, options, partitions, text, match, limit) => {
          const shared = await open({ ...options, id: 'id', partitions });
          await shared.addAll(items);
          const all = new SearchIndex(items, options).search(text, { match, limit: items.length });
          const from = (offset) => shared.search(text, { match, limit, offset });
          const [first, second] = [await from(0), await from(limit)];
          expect(await shared.count(text, { match })).toBe(all.length);
          expect(byId(await shared.search(text, { match, limit: items.length }))).toEqual(
            byId(all),
          );

          // The choice may differ from that in memory. A page's length, order and hits may not.
          const among = (page) =>
            all.filter((hit) => page.some((one) => one.item.id === hit.item.id));
          expect(first).toEqual(among(first));
          expect(byId([...first, ...second])).toEqual(byId(among([...first, ...second])));
          expect([first.length, second.length]).toEqual(
            [0, limit].map((offset) => all.slice(offset, offset + limit).length),
          );
          if (all.length <= limit) return;
          seen.cutShort++;
          seen.sameFirst += Number(first[0].item.id === all[0].item.id);
          seen.samePage += Number(first.every((hit, at) => hit.item.id === all[at].item.id));
        },
      ),
      // Shrinking lists this long would outlast the test's timeout, and hide the failure.
      { numRuns: runs, endOnFailure: true },
    );
    expect(seen.cutShort).toBeGreaterThan(runs / 2);
    expect(seen.sameFirst / seen.cutShort).toBeGreaterThan(0.95);
    expect(seen.samePage / seen.cutShort).toBeGreaterThan(0.9);
  });

  test('counts the hits that it lists when a weak match and a stopword make the best hit', async () => {
    const shared = await open({ locale: await loadLocale('en'), partitions: 1 });
    await shared.addAll(['sbb', 'of ssaaabb', 'ss b']);
    expect(await shared.search('ssb of')).toHaveLength(3);
    expect(await shared.count('ssb of')).toBe(3);
  });

  test('takes any text as an id, a value and a query', async () => {
    await fc.assert(
      fc.asyncProperty(wildText, async (text) => {
        const [shared, local] = await both([{ symbol: text, name: `x ${text}` }], OPTIONS);
        expect(await shared.search(text, { syntax: true })).toEqual(
          local.search(text, { syntax: true }),
        );
        expect(await shared.get(text)).toEqual(local.get(text));
      }),
      { numRuns: Number(process.env.RUNS ?? 100) },
    );
  });

  test('keeps fetching for a filter, an offset and a count', async () => {
    const items = Array.from({ length: 9000 }, (_, at) => ({
      symbol: `S${at}`,
      name: `Bank number ${at % 50}`,
      rare: at % 2000 === 1999,
    }));
    const [shared, local] = await both(items, OPTIONS);
    for (const text of ['bank', 'ban', 'bnak', 'number bank']) {
      for (const options of [
        { where: { rare: true } },
        { filter: ({ rare }) => rare, limit: 2 },
        { offset: 700, limit: 3 },
      ]) {
        expect(symbols(await shared.search(text, options)), text).toEqual(
          symbols(local.search(text, options)),
        );
      }
      expect(await shared.count(text)).toBe(9000);
    }
  });

  test('finds the most boosted of a common prefix, and pages without overlap', async () => {
    const items = Array.from({ length: 3000 }, (_, at) => ({
      symbol: `S${at}`,
      name: `prod${(at * 7919).toString(26).replace(/\d/g, 'z')} item`,
      stars: (at * 31) % 997,
    }));
    const [boosted, local] = await both(items, { ...OPTIONS, boost: 'stars' });
    expect(await boosted.search('prod')).toEqual(local.search('prod'));
    const [plain] = await both(items, OPTIONS);
    const pages = Array.from({ length: 12 }, (_, page) =>
      plain.search('prod', { offset: page * 10 }),
    );
    expect(new Set(symbols((await Promise.all(pages)).flat())).size).toBe(120);
  });

  test('finds a word that is typed in many pieces, and a long query in a long item', async () => {
    const words = Array.from(
      { length: 5000 },
      (_, at) => `w${(at * 7919).toString(26).replace(/\d/g, 'q')}`,
    );
    const [shared, local] = await both(['abcdefg', words.join(' ')], {});
    for (const text of ['a b c d e f g', words.slice(100, 400).join(' ')]) {
      expect((await shared.search(text)).map(({ score }) => score)).toEqual([
        local.search(text)[0].score,
      ]);
    }
  });

  test('is whole or gone, however opening, dropping and reindexing interleave', async () => {
    const drop = (name) => RedisSearchIndex.drop(redis.client, name);
    const delayed = (steps, run) =>
      Array.from({ length: steps })
        .reduce((wait) => wait.then(() => redis.client.ping()), Promise.resolve())
        .then(run);
    for (let round = 0; round < 40; round++) {
      const name = freshName();
      const index = await open(OPTIONS, name);
      const renew = () => drop(name).then(() => open(OPTIONS, name));
      await Promise.allSettled([
        delayed(round % 5, round % 2 ? renew : () => index.reindex()),
        delayed(round % 7, renew),
      ]);
      expect(await (await open(OPTIONS, name)).size()).toBe(0);
      await drop(name);
      expect(await keysOf(redis, `*{${name}[:}]*`)).toEqual([]);
      await expect(open({ create: false }, name)).rejects.toEqual(
        failure('INDEX_MISSING', 'no index'),
      );
    }
  });

  test('shows a write to every process at once, new words included', async () => {
    const name = freshName();
    const [writer, reader] = await Promise.all([open(OPTIONS, name), open(OPTIONS, name)]);
    const found = async (text) => symbols(await reader.search(text));
    expect(await found('micorsoft')).toEqual([]);
    await writer.add(MICROSOFT);
    expect(await found('micorsoft')).toEqual(['MSFT']);
    await writer.upsert({ symbol: 'MSFT', name: 'Renamed Company' });
    expect([await found('micorsoft'), await found('renmaed compnay')]).toEqual([[], ['MSFT']]);
    expect([await writer.remove('MSFT'), await writer.remove('MSFT')]).toEqual([true, false]);
    expect([await found('renamed'), await reader.size(), await reader.get('MSFT')]).toEqual([
      [],
      0,
      undefined,
    ]);
  });

  test('warns of a misspelt field, refuses an async filter, and drops an undefined property', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const index = await open({ fields: ['symbol', 'nmae'], id: 'symbol' }, freshName());
    await index.add({ ...MICROSOFT, note: undefined });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('Did you mean "name"?')]]);
    expect(await index.get('MSFT')).toStrictEqual(MICROSOFT);
    await expect(index.search('msft', { filter: async () => false })).rejects.toThrow('a promise');
  });

  test('leaves one whole item and no stray postings after two writers', async () => {
    const name = freshName();
    const writers = await Promise.all([open(OPTIONS, name), open(OPTIONS, name)]);
    await Promise.all(
      writers.flatMap((writer, own) =>
        Array.from({ length: 50 }, (_, at) =>
          writer.upsert({ symbol: 'X', name: `writer${own} round${at}` }),
        ),
      ),
    );
    const contents = async (of) =>
      Object.entries(await dump(redis, `*{${of}:*`))
        .filter(([key]) => /:(postings|words)$/.test(key))
        .flatMap(([key, { data }]) =>
          data
            .filter((_, at) => at % 2 === 0)
            .map((one) => (key.endsWith('words') ? one : one.slice(0, -10))),
        )
        .sort();
    const alone = freshName();
    await (await open(OPTIONS, alone)).add(await writers[0].get('X'));
    expect(await contents(name)).toEqual(await contents(alone));
    await writers[1].remove('X');
    expect(
      (await keysOf(redis, `*{${name}:*`)).filter(({ key }) => !key.endsWith(':state')),
    ).toEqual([]);
  });

  test('takes a write again, and refuses a batch with a bad item whole', async () => {
    const index = await open();
    await index.addAll([MICROSOFT, { symbol: 1 }, { symbol: '1' }]);
    await index.addAll([MICROSOFT, { symbol: 'A' }]);
    const refuses = (bad, code, words) =>
      expect(index.addAll([{ symbol: 'B' }, bad])).rejects.toEqual(failure(code, words));
    await refuses({ ...MICROSOFT, name: 'Other' }, 'DUPLICATE_ID', '"MSFT"');
    await refuses({ symbol: 'B' }, 'DUPLICATE_ID', '"B"');
    await refuses({ symbol: 'C', listed: new Date() }, 'INVALID_ITEM', 'item.listed');
    await expect(index.add({ symbol: 'A', name: 'Other' })).rejects.toEqual(
      failure('DUPLICATE_ID', '"A"'),
    );
    expect([await index.size(), await index.get('MSFT')]).toEqual([4, MICROSOFT]);
  });

  test('keeps an upserted item in its place among ties', async () => {
    const index = await open({ fields: ['name'], id: 'symbol' });
    for (const symbol of ['A', 'B', 'C']) await index.add({ symbol, name: 'same' });
    await index.upsertAll([
      { symbol: 'D', name: 'same' },
      { symbol: 'A', name: 'same', more: 1 },
    ]);
    expect(symbols(await index.search('same'))).toEqual(['A', 'B', 'C', 'D']);
  });

  test('is searched with its stored options, even those that were functions', async () => {
    const name = freshName();
    const options = {
      fields: [{ name: 'both', get: ({ symbol, name }) => `${symbol} ${name}` }],
      id: 'symbol',
    };
    await (await open(options, name)).add(MICROSOFT);
    const reader = await open({}, name);
    expect((await reader.search('msft micro'))[0].matches[0].value).toBe('MSFT Microsoft');
    await expect(reader.upsert(MICROSOFT)).rejects.toEqual(
      failure('INVALID_OPTION', 'was a function'),
    );
  });

  test('refuses other options, until it is reindexed with them', async () => {
    const [name, nl] = [freshName(), await loadLocale('nl')];
    const old = await open(OPTIONS, name);
    await old.add({ symbol: 'H', name: 'huizen' });
    await expect(open({ ...OPTIONS, locale: nl }, name)).rejects.toEqual(
      failure('LOCALE_MISMATCH', 'made with no locale'),
    );
    await expect(open({ ...OPTIONS, fields: ['name'] }, name)).rejects.toEqual(
      failure('INDEX_MISMATCH', '"fields"'),
    );
    const reindex = (options) => RedisSearchIndex.reindex(redis.client, name, options);
    await expect(reindex({ ...OPTIONS, id: 'name' })).rejects.toEqual(
      failure('INVALID_OPTION', 'cannot change'),
    );
    await expect(reindex({ ...OPTIONS, boost: 'name' })).rejects.toEqual(
      failure('INVALID_ITEM', 'boost'),
    );
    await old.reindex();
    expect(await old.search('huis')).toEqual([]);

    expect(symbols(await (await reindex({ locale: nl })).search('huis'))).toEqual(['H']);
    await expect(old.add(MICROSOFT)).rejects.toEqual(failure('INDEX_MISMATCH', 'Open it again'));
    await expect(old.reindex()).rejects.toEqual(failure('LOCALE_MISMATCH', ''));
    const changed = { ...nl, stem: (word) => word.slice(0, 3) };
    await expect(open({ ...OPTIONS, locale: changed }, name)).rejects.toEqual(
      failure('INDEX_MISMATCH', 'reads text differently'),
    );
  });

  test('refuses to be reindexed by an id function that gives other ids', async () => {
    const name = freshName();
    await (await open({ ...OPTIONS, id: ({ symbol }) => symbol }, name)).add(MICROSOFT);
    await expect(
      RedisSearchIndex.reindex(redis.client, name, { ...OPTIONS, id: ({ name }) => name }),
    ).rejects.toEqual(failure('INVALID_OPTION', '"id"'));
  });

  test('tells of a lost partition, and goes on once it is reindexed', async () => {
    const name = freshName();
    const index = await open(OPTIONS, name);
    const [{ key }] = await keysOf(redis, `*{${name}:3:*`);
    await redis.client.del(key);
    await expect(index.search('a')).rejects.toEqual(failure('INDEX_MISSING', 'lost part of it'));
    await index.reindex();
    expect(await index.search('a')).toEqual([]);
  });

  test('clears and drops nothing else, whatever the names', async () => {
    await Promise.all(redis.primaries.map(({ admin }) => admin.flushall()));
    await redis.client.set('other', 1);
    const indexes = await Promise.all(
      ['a', 'a*', 'a:0:0', '{a}', '}', 'a\0'].map((name) => open(OPTIONS, name)),
    );
    for (const index of indexes) await index.add(MICROSOFT);
    for (const index of indexes) {
      expect(await index.count('micro')).toBe(1);
      await index.clear();
      expect([await index.size(), await index.search('micro')]).toEqual([0, []]);
      await index.drop();
      await expect(index.add(MICROSOFT)).rejects.toEqual(failure('INDEX_MISSING', 'dropped'));
    }
    expect((await keysOf(redis)).map(({ key }) => key)).toEqual(['other']);
  });

  test('survives a flushed script cache', async () => {
    const index = await open();
    await index.add(MICROSOFT);
    await Promise.all(redis.servers.map(({ admin }) => admin.script('FLUSH')));
    await index.upsert(MICROSOFT);
    expect(symbols(await index.search('mcrsft'))).toEqual(['MSFT']);
  });
});
