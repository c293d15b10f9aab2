import { describe, expect, test } from 'vitest';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { derivedOf, freshName, keysOf, never, through, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const OPTIONS = { fields: ['name'], id: 'id', partitions: 2 };
const ITEMS = Array.from({ length: 40 }, (_, id) => ({ id, name: `bank number${id}` }));
const DERIVED = ['state', 'orders', 'lists', 'postings', 'words'];

describe.each(['server', 'cluster'])('reindex on a %s', (kind) => {
  const redis = useRedis(kind);
  async function load(items = ITEMS, options = OPTIONS, client = redis.client) {
    const name = freshName();
    const index = await RedisSearchIndex.open(client, name, options);
    await index.addAll(items);
    const lose = async (...kinds) => {
      for (const one of kinds)
        for (const { key, admin } of await keysOf(redis, `*{${name}:*:${one}`))
          await admin.del(key);
    };
    const expectAsLoadedFrom = async (wanted) =>
      expect(await derivedOf(redis, name)).toEqual(
        await derivedOf(redis, (await load(wanted, options)).name),
      );
    return { name, index, lose, expectAsLoadedFrom };
  }

  test('makes any keys that were lost again from the items', async () => {
    for (let mask = 1; mask < 1 << DERIVED.length; mask++) {
      const { index, lose, expectAsLoadedFrom } = await load();
      await lose(...DERIVED.filter((_, at) => (mask >> at) & 1));
      await index.reindex();
      expect([await index.count('bank'), await index.count('bnak'), await index.get(7)]).toEqual([
        40,
        40,
        ITEMS[7],
      ]);
      await expectAsLoadedFrom(ITEMS);
    }
  });

  test.each(DERIVED.slice(1))('mends what writes did while %s was lost', async (lost) => {
    const { index, lose, expectAsLoadedFrom } = await load();
    await lose(lost);
    const changed = [
      { id: 0, name: 'renamed' },
      { ...ITEMS[1], more: true },
    ];
    await index.upsertAll(changed);
    const isRemoved = await index.remove(2);
    await index.reindex();
    await expectAsLoadedFrom([...changed, ...ITEMS.slice(isRemoved ? 3 : 2)]);
    expect([await index.get(0), await index.get(1)]).toEqual(changed);
  });

  test.each([[['rows']], [['rows', 'lists']]])(
    'leaves nothing of items that went with %s',
    async (lost) => {
      const { index, lose, expectAsLoadedFrom } = await load();
      await lose(...lost);
      await index.upsert({ id: 1, name: 'kept' });
      await index.reindex();
      await index.add(ITEMS[0]);
      await expectAsLoadedFrom([ITEMS[0], { id: 1, name: 'kept' }]);
    },
  );

  test('finds lost ids by a function, and in an index that has none', async () => {
    const byFunction = await load(ITEMS, { ...OPTIONS, id: ({ id }) => id });
    await byFunction.lose('orders');
    await expect(
      RedisSearchIndex.reindex(redis.client, byFunction.name, {
        ...OPTIONS,
        id: ({ name }) => name,
      }),
    ).rejects.toEqual(failure('INVALID_OPTION', '"id"'));
    await byFunction.index.reindex();
    await byFunction.expectAsLoadedFrom(ITEMS);

    const plain = await load(['same', 'same'], {});
    await plain.lose('orders', 'postings');
    await plain.index.reindex();
    expect(await plain.index.count('same')).toBe(2);
  });

  test('removes no item for an id function that has come to join two ids', async () => {
    const items = [...ITEMS, { id: 'a', name: 'one' }, { id: 'A', name: 'other' }];
    const { name } = await load(items, { ...OPTIONS, partitions: 1, id: ({ id }) => id });
    const id = ({ id }) => id.toLowerCase?.() ?? id;
    const index = await RedisSearchIndex.reindex(redis.client, name, { fields: ['name'], id });
    expect(await index.size()).toBe(42);
  });

  test('puts back a lost manifest, and not that of a dropped index', async () => {
    const { name, index } = await load();
    await redis.client.del(`polytrie:search:{${name}}`);
    await index.reindex();
    expect(await (await RedisSearchIndex.open(redis.client, name)).count('bank')).toBe(40);
    await index.drop();
    await expect(index.reindex()).rejects.toEqual(failure('INDEX_MISSING', 'no index'));
  });

  test('keeps the writes and the searches that come between any two of its requests', async () => {
    let between = null;
    const client = through(redis.client, async (send) => {
      await between?.();
      return send();
    });
    const items = Array.from({ length: 700 }, (_, id) => ({ id, name: `bank number${id}` }));
    const { name, index, lose, expectAsLoadedFrom } = await load(items, OPTIONS, client);
    const other = await RedisSearchIndex.open(redis.client, name, OPTIONS);
    await lose('words');
    let steps = 0;
    between = async () => {
      const id = (steps++ * 13) % items.length;
      items[id] = { id, name: `bank moved${id}` };
      await other.upsert(items[id]);
      expect(await other.search('bank', { limit: 3 })).toHaveLength(3);
    };
    await index.reindex();
    between = null;
    expect(steps).toBeGreaterThan(20);
    await expectAsLoadedFrom(items);
  });

  test('is not undone by the late requests of one that timed out', async () => {
    const { name } = await load();
    const late = [];
    const client = through(redis.client, (send, [script]) =>
      script.includes(`'HSET', state, 'signature'`) ? late.push(send) && never() : send(),
    );
    await expect(
      RedisSearchIndex.reindex(client, name, { ...OPTIONS, fields: ['id'], timeoutMs: 500 }),
    ).rejects.toEqual(failure('TIMEOUT', ''));
    const index = await RedisSearchIndex.reindex(redis.client, name, OPTIONS);
    for (const send of late) await send();
    expect([late.length, await index.count('bank')]).toEqual([2, 40]);
  });
});
