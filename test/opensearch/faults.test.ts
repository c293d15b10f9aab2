import { inspect } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { itemsOf, useOpenSearch, withCode } from '../support/opensearch.js';
import { BUSY, DENIED, gate, proxyTo } from '../support/opensearch-proxy.js';

const { url, client, newName, nameForTest } = useOpenSearch();
const OPTIONS = { fields: ['name'], id: 'id' };
const name = newName();
/** It stands for another process, whose requests meet no fault. */
let other: OpenSearchIndex<unknown>;
beforeAll(async () => {
  other = await OpenSearchIndex.open(client, name, OPTIONS);
});
afterAll(() => other.drop());

let lastId = 0;
async function setUp(options = {}, clientOptions = {}) {
  const proxy = await proxyTo(url, clientOptions);
  const index = await OpenSearchIndex.open(proxy.client, name, options);
  const id = ++lastId;
  return { proxy, index, id, item: (name) => ({ id, name }) };
}
const loseReply = ({ forward }) => forward().then(() => undefined);

describe.each([
  ['an add', false, (index, item) => index.add(item('First'))],
  ['an upsert of a new item', false, (index, item) => index.upsert(item('First'))],
  ['an upsert', true, (index, item) => index.upsert(item('First'))],
  ['a removal', true, (index, item) => index.remove(item().id)],
])('%s never undoes a later write', (_, isThere, write) => {
  describe.each([
    ['an upsert', (item) => other.upsert(item('Later')).then(() => item('Later'))],
    ['a removal', (item) => other.remove(item().id).then(() => undefined)],
  ])('that is %s', (_, writeLater) => {
    test('when its reply is lost, or it arrives after its call has failed', async () => {
      const { proxy, index, id, item } = await setUp();
      if (isThere) await other.add(item('Before'));
      let expected = null;
      proxy.on(/_bulk/, async ({ forward }) => {
        await forward();
        expected = await writeLater(item);
      });
      await write(index, item);
      expect(await other.get(id)).toEqual(expected);

      const stranded = proxy.strand(/_bulk/);
      await expect(write(index, item)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
      await writeLater(item);
      await (await stranded)();
      expect(await other.get(id)).toEqual(expected);
    });
  });
});

describe('a write that is sent again', () => {
  test('after a 429 yields to one that was called meanwhile', async () => {
    const { proxy, index, id, item } = await setUp();
    proxy.on(/_bulk/, () => other.remove(id).then(() => BUSY));
    await index.upsert(item('First'));
    expect(await other.get(id)).toBeUndefined();
  });

  test('stands over an earlier one that lands between its read and its write', async () => {
    const { proxy, index, id, item } = await setUp();
    const stranded = proxy.strand(/_bulk/);
    await expect(index.upsert(item('Earlier'))).rejects.toThrow();
    proxy.on(/_bulk/, async ({ forward }) => (await stranded)().then(() => forward()));
    await index.upsert(item('Later'));
    expect(await other.get(id)).toEqual(item('Later'));
  });

  test('has one effect and the right result, if every request arrives twice', async () => {
    const { proxy, index, id, item } = await setUp();
    proxy.on(/^/, ({ forward }) => forward().then(() => forward()), 9);
    await index.add(item('Once'));
    expect(await index.remove(id)).toBe(true);
    expect(await other.get(id)).toBeUndefined();
  });

  test('adds an item without an id once', async () => {
    const proxy = await proxyTo(url);
    const index = await OpenSearchIndex.open(proxy.client, nameForTest());
    proxy.on(/_bulk/, loseReply);
    await index.addAll(['oak', 'oak']);
    expect(await itemsOf(index)).toEqual(['oak', 'oak']);
  });

  test('does not outlive a clear, and a late clear spares later writes', async () => {
    const [proxy, name] = [await proxyTo(url), nameForTest()];
    const direct = await OpenSearchIndex.open(client, name, OPTIONS);
    const index = await OpenSearchIndex.open(proxy.client, name);
    proxy.on(/_bulk/, ({ forward }) => forward().then(() => direct.clear()));
    await index.add({ id: 1, name: 'Cleared' });
    const stranded = proxy.strand(/_aliases.*is_write_index/s);
    await expect(index.clear()).rejects.toThrow();
    await direct.add({ id: 2, name: 'Later' });
    await (await stranded)();
    expect(await itemsOf(direct)).toEqual([{ id: 2, name: 'Later' }]);
  });
});

test('of two adds of one id at once, one is a duplicate', async () => {
  const { proxy, index, id, item } = await setUp();
  proxy.on(/_bulk/, ({ forward }) => other.add(item('Quick')).then(() => forward()));
  await expect(index.add(item('Slow'))).rejects.toMatchObject({ code: 'DUPLICATE_ID' });
  expect(await other.get(id)).toEqual(item('Quick'));
});

describe('a bulk reply', () => {
  const ids = (id) => [`${id}a`, `${id}b`, `${id}c`];
  const items = (id) => ids(id).map((id) => ({ id, name: 'Bulk' }));
  /** Forwards all operations but the last, which gets this outcome or none. */
  const failLast =
    (outcome) =>
    async ({ body, forward }) => {
      const reply = await forward(body.replace(/.*\n.*\n$/, ''));
      return { items: reply.items.concat(outcome ? { create: outcome } : []) };
    };

  test('has only its rejected items sent again, after a growing pause', async () => {
    const { proxy, index, id } = await setUp();
    const times = [];
    proxy.on(/_bulk/, failLast(BUSY));
    proxy.on(/_bulk/, () => times.push(performance.now()) && BUSY, 4);
    await index.addAll(items(id));
    const bulks = proxy.requests.filter(({ line }) => line.includes('_bulk'));
    expect(bulks.map(({ body }) => body.match(/\n/g).length / 2)).toEqual([3, 1, 1, 1, 1, 1]);
    expect(times[3] - times[2]).toBeGreaterThan(90);
    expect(await Promise.all(ids(id).map((one) => other.get(one)))).toEqual(items(id));
  });

  test('that lacks an item is not believed', async () => {
    const { proxy, index, id } = await setUp();
    proxy.on(/_bulk/, failLast());
    await index.addAll(items(id));
    expect(await other.get(`${id}c`)).toBeDefined();
  });

  test('that refuses an item fails the call', async () => {
    const { proxy, index, id } = await setUp();
    const error = { type: 'mapper_parsing_exception', reason: 'too odd' };
    proxy.on(/_bulk/, failLast({ status: 400, error }));
    await expect(index.addAll(items(id))).rejects.toMatchObject(
      withCode('INVALID_ITEM', /too odd/),
    );
  });
});

describe('a search', () => {
  const shards = (type) => ({
    _shards: { total: 2, successful: 1, failed: 1, failures: type && [{ reason: { type } }] },
  });
  const spoil =
    (flaw) =>
    async ({ forward }) => ({
      responses: (await forward()).responses.map((one) => ({
        ...one,
        hits: { hits: [] },
        ...flaw,
      })),
    });

  test('is asked again until every shard answers', async () => {
    const { proxy, index, item } = await setUp();
    await other.add(item('Zebra'));
    for (const flaw of [{ timed_out: true }, shards(), shards('node_closed_exception'), BUSY])
      proxy.on(/_msearch/, spoil(flaw));
    expect(await index.search('zebra', { limit: 1 })).toHaveLength(1);
  });

  test('fails if a shard does', async () => {
    const { proxy, index } = await setUp();
    proxy.on(/_msearch/, spoil(shards('corrupt_index_exception')));
    await expect(index.search('zebra')).rejects.toMatchObject(withCode('UNAVAILABLE', /corrupt/));
  });

  test('fails if a shard keeps timing out, or there is no answer', async () => {
    const { proxy, index } = await setUp({ timeoutMs: 2000 });
    proxy.on(/_msearch/, spoil({ timed_out: true }), Infinity);
    proxy.on(/_mget/, () => gate());
    const results = await Promise.allSettled([index.search('zebra'), index.size(), index.get(1)]);
    expect(results.map(({ reason }) => reason?.code)).toEqual(['TIMEOUT', 'TIMEOUT', 'TIMEOUT']);
  });
});

test('no error holds the password or the request', async () => {
  const auth = { username: 'ann', password: 'hunter2' };
  const { proxy, index } = await setUp({ timeoutMs: 2000 }, { auth });
  proxy.on(/_mget/, () => DENIED);
  proxy.on(/_mget/, () => undefined, Infinity);
  const fail = () => index.get(1).catch((error) => error);
  const errors = [await fail(), await fail()];
  await proxy.client.close();
  errors.push(await fail());
  expect(errors.map(({ code }) => code)).toEqual(['UNAVAILABLE', 'TIMEOUT', 'UNAVAILABLE']);
  const shown = inspect(errors, { depth: null, showHidden: true });
  expect(shown).not.toMatch(new RegExp(`hunter2|${btoa('ann:hunter2')}|authorization|meta:`, 'i'));
});
