import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { de } from '../../locales/de/index.js';
import { en } from '../../locales/en/index.js';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { itemsOf, useOpenSearch, withCode } from '../support/opensearch.js';
import { proxyTo } from '../support/opensearch-proxy.js';

const { url, client, newName, nameForTest, indexOf, copiesOf } = useOpenSearch();
const OPTIONS = { fields: ['name'], id: 'id' };
const item = (id, name = 'Oak table') => ({ id, name });
const idsOf = async (index, query) => (await index.search(query)).map((hit) => hit.item.id);

describe('writes', () => {
  test('show in the next search, and an upsert keeps its place among ties', async () => {
    const index = await indexOf([item(1), item(2), item(3)], { ...OPTIONS, shards: 2 });
    await index.upsertAll([item(4, 'Elm'), item(1, 'Oak chair'), item(5), item(4)]);
    expect(await idsOf(index, 'oak')).toEqual([1, 2, 3, 4, 5]);
    expect([await index.remove(2), await index.remove(2), await index.remove(9)]).toEqual([
      true,
      false,
      false,
    ]);
    expect([await index.size(), await index.count('oak'), await index.get(2)]).toEqual([
      4,
      (await index.find('')).total,
      undefined,
    ]);
    await index.add(item(2));
    expect(await idsOf(index, 'oak')).toEqual([1, 3, 4, 5, 2]);
    await index.clear();
    await index.add(item(3, 'Ash'));
    expect(await itemsOf(index)).toEqual([item(3, 'Ash')]);
  });

  test('of an array check every item first, and an unchanged item is no duplicate', async () => {
    const index = await indexOf([item(1)], OPTIONS);
    for (const [last, code] of [
      [item(1, 'Other'), 'DUPLICATE_ID'],
      [item(2), 'DUPLICATE_ID'],
      [item(null), 'INVALID_ITEM'],
      [{ ...item(3), at: new Date() }, 'INVALID_ITEM'],
    ])
      await expect(index.addAll([item(2), last])).rejects.toMatchObject({ code });
    await expect(index.add(item(1, 'Other'))).rejects.toMatchObject({ code: 'DUPLICATE_ID' });
    await expect(index.addAll('text')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    await index.add(item(1));
    expect(await itemsOf(index)).toEqual([item(1)]);
  });

  test('take effect in the order of their calls, awaited or not', async () => {
    const index = await indexOf([], OPTIONS);
    const changed = item(1, 'Third');
    const calls = [index.add(item(0)), index.clear(), index.add(item(1)), index.remove(1)];
    calls.push(index.add(item(1, 'Second')), index.upsert(changed));
    changed.name = 'Changed after the call';
    expect((await Promise.all(calls))[3]).toBe(true);
    const more = Array.from({ length: 30 }, (_, at) => item(at + 2));
    await Promise.all(more.map((one) => index.add(one)));
    expect(await itemsOf(index)).toEqual([item(1, 'Third'), ...more]);
  });

  test('keep odd ids apart, and make no mapping of any key', async () => {
    const name = nameForTest();
    const index = await OpenSearchIndex.open(client, name, OPTIONS);
    const mappings = async () => (await client.indices.getMapping({ index: name })).body;
    const before = await mappings();
    const long = 'é'.repeat(600);
    const ids = [1, '1', '', 'counter', 'a/b?c#', '..', '\ud800', '\ud801', `${long}a`, `${long}b`];
    const odd = JSON.parse('{"__proto__":{"a":1},"_id":2,"a.b":3,"":4,"hidden":true}');
    const items = ids.map((id) => ({ ...odd, id, name: 'Odd \udc00 text' }));
    await index.addAll(items);
    expect(JSON.stringify(await Promise.all(ids.map((id) => index.get(id))))).toBe(
      JSON.stringify(items),
    );
    expect(await index.size()).toBe(ids.length);
    expect(await mappings()).toEqual(before);
    await expect(index.get(NaN)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });

  test('without ids add an item each time', async () => {
    const index = await indexOf(['oak', 'oak']);
    await index.add('oak');
    expect(await itemsOf(index)).toEqual(['oak', 'oak', 'oak']);
    for (const call of ['upsert', 'remove', 'get'])
      await expect(index[call]('oak')).rejects.toMatchObject({ code: 'INVALID_OPTION' });
  });
});

describe('a load', () => {
  test('reads an async iterable only a little ahead, and refreshes once', async () => {
    const proxy = await proxyTo(url);
    const index = await OpenSearchIndex.open(proxy.client, nameForTest(), OPTIONS);
    const counts = [0];
    let lead = 0;
    async function* items() {
      for (let id = 0; id < 6500; id++) {
        lead = Math.max(lead, id - counts.at(-1));
        yield item(id, 'a');
      }
    }
    await index.addAll(items(), { onProgress: (count) => counts.push(count) });
    expect(lead).toBeLessThan(4000);
    expect([counts.length, counts.at(-1)]).toEqual([8, 6500]);
    expect(proxy.requests.filter(({ line }) => line.includes('_refresh'))).toHaveLength(1);

    const ids = [];
    for await (const { id } of index) if (ids.push(id) === 1) await index.add(item('late'));
    expect(ids).toEqual([...Array(6500).keys()]);
  });

  test('bounds its requests in bytes, and lets the later of two items stand', async () => {
    const proxy = await proxyTo(url);
    const index = await OpenSearchIndex.open(proxy.client, nameForTest(), OPTIONS);
    function* items() {
      for (let at = 0; at < 17; at++)
        yield { ...item(at === 8 ? 0 : at), at, blob: 'x'.repeat(500_000) };
      throw new Error('The source broke.');
    }
    await expect(index.upsertAll(items())).rejects.toThrow('The source broke.');
    expect(Math.max(...proxy.requests.map(({ body }) => body.length))).toBeLessThan(3e6);
    expect((await itemsOf(index)).map(({ at }) => at)).toEqual([
      8, 1, 2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14,
    ]);
  });
});

describe('open', () => {
  test('takes the stored options, and refuses others', async () => {
    const name = nameForTest();
    const open = (options) => OpenSearchIndex.open(client, name, options);
    await expect(open({ create: false })).rejects.toMatchObject({ code: 'INDEX_MISSING' });
    const fields = [{ name: 'title', get: ({ name }) => name }];
    const options = {
      fields,
      id: 'id',
      locale: en,
      filterable: ['id'],
      synonyms: [['oak', 'wood']],
    };
    await (await open(options)).add(item(1));

    const reader = await open({ locale: en });
    expect((await reader.find('wood', { where: { id: 1 } })).total).toBe(1);
    await expect(reader.add(item(2))).rejects.toMatchObject({ code: 'INVALID_OPTION' });
    for (const [change, code] of [
      [{ locale: de }, 'LOCALE_MISMATCH'],
      [{ locale: { ...en, version: 'mine' } }, 'INDEX_MISMATCH'],
      [{ fields: ['name'] }, 'INDEX_MISMATCH'],
      [{ filterable: [] }, 'INDEX_MISMATCH'],
      [{ shards: 2 }, 'INDEX_MISMATCH'],
      [{ shards: 0 }, 'INVALID_OPTION'],
      [{ partitions: 2 }, 'INVALID_OPTION'],
    ])
      await expect(open({ ...options, ...change })).rejects.toMatchObject({ code });
  });

  test('makes one index when several processes start at once', async () => {
    const name = nameForTest();
    const proxy = await proxyTo(url);
    const held = proxy.hold(/^PUT/);
    const slow = OpenSearchIndex.open(proxy.client, name, OPTIONS);
    const release = await held;
    await (await OpenSearchIndex.open(client, name, OPTIONS)).add(item(1));
    release();
    expect(await (await slow).size()).toBe(1);
    expect(await copiesOf(name)).toHaveLength(1);
  });

  test.each(['', 'a,b', 'a*', '_all', '-a', '.a', 'Ab', 'a/b', 'a:b', '<a>', 'a.polytrie-1', 7])(
    'refuses the name %j before any request',
    async (name) => {
      const request = vi.fn();
      for (const call of ['open', 'reindex', 'drop']) {
        const result = OpenSearchIndex[call]({ transport: { request } }, name);
        await expect(result).rejects.toMatchObject(withCode('INVALID_ARGUMENT', /name/));
      }
      expect(request).not.toHaveBeenCalled();
    },
  );
});

describe('drop', () => {
  test('spares what polytrie did not make', async () => {
    const [index, alias, own] = [newName(), newName(), nameForTest()];
    const lookalike = `${own}.polytrie-1`;
    await client.indices.create({ index, body: { aliases: { [alias]: {} } } });
    await client.indices.create({ index: lookalike });
    onTestFinished(() => client.indices.delete({ index: [index, lookalike] }));
    for (const name of [index, alias]) {
      for (const call of ['open', 'drop']) {
        const result = OpenSearchIndex[call](client, name);
        await expect(result).rejects.toMatchObject(withCode('INDEX_MISMATCH', /did not make/));
      }
    }
    await OpenSearchIndex.drop(client, own);
    expect([await copiesOf(index), await copiesOf(own)]).toEqual([[index], [lookalike]]);
  });

  test('is not undone by a write, even one under way', async () => {
    const name = nameForTest();
    const proxy = await proxyTo(url);
    const index = await OpenSearchIndex.open(proxy.client, name, OPTIONS);
    const held = proxy.hold(/_bulk/);
    const underWay = index.add(item(1));
    const release = await held;
    await index.drop();
    release();
    await expect(underWay).rejects.toMatchObject({ code: 'INDEX_MISSING' });
    for (const call of [() => index.add(item(2)), () => index.search('a'), () => index.clear()])
      await expect(call()).rejects.toMatchObject({ code: 'INDEX_MISSING' });
    expect(await copiesOf(name)).toEqual([]);
  });
});
