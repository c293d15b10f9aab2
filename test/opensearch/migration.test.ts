import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { de } from '../../locales/de/index.js';
import { en } from '../../locales/en/index.js';
import { FIXTURE, restore, SAMPLE } from '../../scripts/opensearch/fixture.js';
import { SearchIndex } from '../../src/index.js';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { REVISION } from '../../src/opensearch/revision.js';
import { itemsOf, useOpenSearch, withCode } from '../support/opensearch.js';
import { DENIED, proxyTo } from '../support/opensearch-proxy.js';

const { url, client, nameForTest, copiesOf } = useOpenSearch();
const OPTIONS = { fields: ['name'], id: 'id', locale: en };
const WIDER = { ...OPTIONS, fields: ['name', 'note'] };
const item = (id, name = 'Oak table') => ({ id, name, note: 'Sturdy' });
const ITEMS = [item(1), item(2), item(3)];
const PAUSE = /_aliases.*"add".*\.pause/s;
const SWITCH = /_aliases.*is_write_index/s;
/** It takes another process for dead after two seconds. */
const IMPATIENT = { timeoutMs: 6000 };

async function setUp(items = ITEMS, options = {}) {
  const name = nameForTest();
  const index = await OpenSearchIndex.open(client, name, { ...OPTIONS, ...options });
  await index.addAll(items);
  return { name, index, proxy: await proxyTo(url) };
}

async function nextRelease() {
  const module = '../../src/opensearch/revision.js';
  vi.resetModules();
  vi.doMock(module, () => ({ REVISION: REVISION + 1 }));
  const next = await import('../../src/opensearch/index.js');
  vi.doUnmock(module);
  return next.OpenSearchIndex;
}

describe('reindex', () => {
  test('loses no write and fails no search of a process that opened the index before', async () => {
    const items = Array.from({ length: 2200 }, (_, id) => item(id, id < 5 ? 'Anchor' : 'a'));
    const { name, index } = await setUp(items, { shards: 2 });
    const model = new Map(items.map((one) => [one.id, one]));
    let isOver = false;
    const repeat = async (step) => {
      for (let round = 0; !isOver; round++) await step(round);
    };
    const loops = Promise.all([
      repeat(async () => expect(await index.search('anchor')).toHaveLength(5)),
      repeat(async (round) => {
        for (const one of [item(5 + round, 'Changed'), item(`new ${round}`)]) {
          await index.upsert(one);
          model.set(one.id, one);
        }
      }),
      repeat(async (round) =>
        expect(await index.remove(2199 - round)).toBe(model.delete(2199 - round)),
      ),
    ]);
    const shares = [];
    const options = { ...WIDER, shards: 3, onProgress: (share) => shares.push(share) };
    const rebuilt = OpenSearchIndex.reindex(client, name, options).finally(() => (isOver = true));
    const [after] = await Promise.all([rebuilt, loops]);

    expect(await itemsOf(after)).toEqual([...model.values()]);
    expect(await index.count('sturdy')).toBe(model.size);
    expect(shares).toEqual([...new Set([...shares, 1])].sort());
    expect(shares.length).toBeGreaterThan(1);
    expect(await copiesOf(name)).toHaveLength(1);
  });

  test('keeps a write that lands on the old index after the last copy', async () => {
    const { name, index, proxy } = await setUp();
    const slow = await proxyTo(url);
    const writer = await OpenSearchIndex.open(slow.client, name, OPTIONS);
    // As a bulk request would, whose alias was resolved before the pause.
    const [old] = await copiesOf(name);
    const landing = slow.hold(/_bulk/, async ({ body }) => {
      const reply = await client.bulk({ index: old, body });
      switchNow();
      return reply.body;
    });
    const write = writer.add(item(4));
    const land = await landing;
    const switching = proxy.hold(SWITCH);
    const rebuilt = OpenSearchIndex.reindex(proxy.client, name, WIDER);
    const switchNow = await switching;
    land();
    await Promise.all([write, rebuilt]);
    expect(await itemsOf(index)).toEqual([...ITEMS, item(4)]);
    expect(await index.count('sturdy')).toBe(4);
  });

  test('keeps a removal, so that a write from before it stays undone', async () => {
    const { name, index, proxy } = await setUp();
    const writer = await OpenSearchIndex.open(proxy.client, name, OPTIONS);
    const held = proxy.hold(/_bulk/);
    const write = writer.upsert(item(1, 'Late'));
    const release = await held;
    await index.remove(1);
    await index.reindex();
    release();
    await write;
    expect(await itemsOf(index)).toEqual(ITEMS.slice(1));
  });

  test('does not switch once writers have ended its pause, and tries again', async () => {
    const { name, proxy } = await setUp();
    const writer = await OpenSearchIndex.open(client, name, { ...OPTIONS, ...IMPATIENT });
    const held = proxy.hold(SWITCH);
    const rebuilt = OpenSearchIndex.reindex(proxy.client, name, WIDER);
    const release = await held;
    expect(await writer.search('oak')).toHaveLength(3);
    await writer.add(item(4));
    release();
    expect(await (await rebuilt).count('sturdy')).toBe(4);
  });

  test('changes nothing if the options cannot read an item, or the ids would change', async () => {
    const { name, index } = await setUp(ITEMS, { id: ({ id }) => id });
    for (const [change, code] of [
      [{ id: ({ id }) => id, boost: 'name' }, 'INVALID_ITEM'],
      [{ id: ({ id }) => id + 1 }, 'INVALID_OPTION'],
      [{ id: 'name' }, 'INVALID_OPTION'],
    ]) {
      const result = OpenSearchIndex.reindex(client, name, { ...OPTIONS, ...change });
      await expect(result).rejects.toMatchObject({ code });
    }
    expect(await copiesOf(name)).toHaveLength(1);
    expect(await itemsOf(index)).toEqual(ITEMS);
  });

  test('lets one of two changes win, and shuts out a process that lacks its locale', async () => {
    const { name, index, proxy } = await setUp();
    const held = proxy.hold(PAUSE);
    const loser = OpenSearchIndex.reindex(proxy.client, name, WIDER);
    const release = await held;
    const winner = await OpenSearchIndex.reindex(client, name, { locale: de });
    release();
    await expect(loser).rejects.toMatchObject({ code: 'CONFLICT' });
    await expect(index.search('oak')).rejects.toMatchObject({ code: 'LOCALE_MISMATCH' });
    expect(await itemsOf(winner)).toEqual(ITEMS);
    expect(await copiesOf(name)).toHaveLength(1);
  });
});

describe('a later release', () => {
  test('migrates once from two processes, while the earlier release goes on searching', async () => {
    const [{ name, index, proxy }, Next] = [await setUp(), await nextRelease()];
    const refused = Next.open(client, name, { ...OPTIONS, migrate: false });
    await expect(refused).rejects.toMatchObject({ code: 'INDEX_MISMATCH' });
    const own = Next.open(client, name, { ...OPTIONS, locale: { ...en, stopwords: new Set() } });
    await expect(own).rejects.toMatchObject({ code: 'INDEX_MISMATCH' });
    proxy.on(/^PUT/, () => DENIED);
    const denied = Next.open(proxy.client, name, OPTIONS);
    await expect(denied).rejects.toMatchObject(withCode('INDEX_MISMATCH', /may not write/));

    const both = await Promise.all([1, 2].map(() => Next.open(client, name, OPTIONS)));
    await both[0].add(item(4));
    expect(await itemsOf(both[1])).toEqual([...ITEMS, item(4)]);
    expect(await copiesOf(name)).toHaveLength(1);
    expect(await index.search('oak')).toHaveLength(4);
    for (const call of [
      () => index.add(item(5)),
      () => index.clear(),
      () => OpenSearchIndex.open(client, name, OPTIONS),
    ])
      await expect(call()).rejects.toMatchObject({ code: 'LAYOUT_TOO_NEW' });

    await OpenSearchIndex.reindex(client, name, OPTIONS);
    await index.add(item(5));
    expect(await index.size()).toBe(5);
  });

  test.each([
    ['before the pause', PAUSE],
    ['during the pause', SWITCH],
    ['after the switch', /^DELETE/],
  ])('goes on where a process died %s', async (_, moment) => {
    const [{ name, proxy }, Next] = [await setUp(), await nextRelease()];
    proxy.dieAt(moment);
    await expect(Next.open(proxy.client, name, OPTIONS)).rejects.toThrow();
    expect(await copiesOf(name)).toHaveLength(2);

    const heir = await proxyTo(url);
    const index = await Next.open(heir.client, name, { ...OPTIONS, ...IMPATIENT });
    expect(heir.requests.filter(({ body }) => body.includes('Oak table'))).toEqual([]);
    await index.add(item(4));
    expect(await itemsOf(index)).toEqual([...ITEMS, item(4)]);
    expect(await copiesOf(name)).toHaveLength(1);
  });
});

describe('the layout', () => {
  test('is refused if it is newer or damaged, and can still be dropped', async () => {
    const { name, index } = await setUp([]);
    for (const [polytrie, code] of [
      ['{"layout":2}', 'LAYOUT_TOO_NEW'],
      ['{"layout":', 'INDEX_MISMATCH'],
    ]) {
      await client.indices.putMapping({ index: name, body: { _meta: { polytrie } } });
      for (const call of ['open', 'reindex'])
        await expect(OpenSearchIndex[call](client, name, OPTIONS)).rejects.toMatchObject({ code });
    }
    await index.drop();
    expect(await copiesOf(name)).toEqual([]);
  });

  test('1 opens whole', async () => {
    const name = nameForTest();
    await restore(client, name, readFileSync(FIXTURE, 'utf8'));
    const index = await OpenSearchIndex.open(client, name, { locale: en, create: false });
    const memory = new SearchIndex(SAMPLE.items, SAMPLE.options);
    expect(await itemsOf(index)).toEqual(SAMPLE.items);
    for (const query of ['tables', 'chiar', 'couch', 'nord lamp', 'cafe', '銀行']) {
      const expected = memory.search(query).map((hit) => hit.item);
      expect(expected).not.toEqual([]);
      expect((await index.search(query)).map((hit) => hit.item)).toEqual(expected);
    }
    const page = { where: { price: { lt: 200 } }, facets: ['brand'], sort: ['price'] };
    expect(await index.find('', page)).toEqual(memory.find('', page));

    const [first, ...rest] = SAMPLE.items;
    await index.upsertAll([SAMPLE.removed, { ...first, price: 1 }]);
    expect(await itemsOf(index)).toEqual([{ ...first, price: 1 }, ...rest, SAMPLE.removed]);
  });
});
