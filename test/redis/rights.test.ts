import { describe, expect, test } from 'vitest';
import { RedisSearchIndex, RedisTrie } from '../../src/redis/index.js';
import { connectAs, documentedRights, freshName, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const OPTIONS = { fields: ['name'], id: 'id' };
const ITEM = { id: 1, name: 'Microsoft Corporation' };

describe.each(['server', 'cluster'])('rights on a %s', (kind) => {
  const redis = useRedis(kind);
  async function load(client = redis.client, options = {}) {
    const name = freshName();
    const index = await RedisSearchIndex.open(client, name, { ...OPTIONS, ...options });
    const trie = new RedisTrie(client, name, options);
    await index.addAll([ITEM, { id: 2, name: 'Other' }]);
    await trie.set('car', 1, 2);
    return { name, index, trie };
  }

  test.each([
    ['the documented rights', documentedRights('reader'), {}],
    ['those, and automatic pipelines', documentedRights('reader'), { enableAutoPipelining: true }],
    ['all commands, on keys that it may only read', ['%R~*', '+@all'], {}],
    ['no command that writes', ['~*', '+@all', '-@write'], {}],
    ['no INFO', ['~*', '+@all', '-@write', '-info'], { enableReadyCheck: false }],
    ['EVAL and not EVAL_RO', ['~*', '+@all', '-@write', '-eval_ro'], {}],
  ])('a reader with %s makes every read, and no write', async (_, rules, options) => {
    const { name } = await load();
    const client = await connectAs(redis, rules, options);
    const [index, trie] = [await RedisSearchIndex.open(client, name), new RedisTrie(client, name)];
    expect(
      await Promise.all([
        index.search('micorsoft corp').then(([{ item }]) => item),
        index.explain('mcrsft').then(([{ item }]) => item),
        index.get(1),
        index.count('micro'),
        index.suggest('micro').then(({ length }) => length),
        index.size(),
        index.find('micorsoft').then(({ total }) => total),
        index.find('').then(({ total }) => total),
        index[Symbol.asyncIterator]().next(),
      ]),
    ).toEqual([ITEM, ITEM, ITEM, 1, 1, 2, 1, 2, { value: ITEM, done: false }]);
    expect(
      await Promise.all([
        trie.get('car'),
        trie.has('car'),
        trie.size(),
        trie.entries('c'),
        trie.longestPrefix('cart'),
        trie.complete('c'),
        trie.within('cat', 1),
      ]),
    ).toMatchObject([1, true, 1, [['car', 1]], ['car', 1], [{ key: 'car' }], [{ key: 'car' }]]);
    for (const write of [() => index.remove(1), () => index.clear(), () => trie.set('a', 1)])
      await expect(write()).rejects.toEqual(failure('UNAVAILABLE', 'Redis failed'));
    expect([await index.size(), await trie.size()]).toEqual([2, 1]);
  });

  test('a reader is told of an index that is not there, and of a right that it lacks', async () => {
    const options = { ...OPTIONS, timeoutMs: 700, waitForReplicas: 1 };
    await expect(
      RedisSearchIndex.open(await connectAs(redis, documentedRights('reader')), 'none', options),
    ).rejects.toEqual(failure('INDEX_MISSING', 'may not write'));
    await expect(
      RedisSearchIndex.open(await connectAs(redis, ['~*', '+@all', '-@scripting']), 'none'),
    ).rejects.toEqual(failure('UNAVAILABLE', 'eval_ro'));
  });

  test('a writer with the documented rights makes every write', async () => {
    const client = await connectAs(redis, documentedRights('writer'));
    const { index, trie } = await load(client, { waitForReplicas: Number(kind === 'cluster') });
    await index.upsert({ id: 1, name: 'Renamed' });
    await index.reindex();
    expect([await index.remove(2), await index.count('renamed'), await trie.delete('car')]).toEqual(
      [true, 1, true],
    );
    await Promise.all([index.clear(), trie.clear()]);
    await index.drop();
  });

  test.runIf(kind === 'cluster')(
    'reads stay on the primaries, whatever `scaleReads` is',
    async () => {
      const { name } = await load();
      const client = await connectAs(redis, ['~*', '+@all'], { scaleReads: 'slave' });
      const replicas = redis.servers.slice(3);
      for (const { admin } of replicas) await admin.config('RESETSTAT');
      expect(await (await RedisSearchIndex.open(client, name)).count('micro')).toBe(1);
      for (const { admin } of replicas)
        expect(await admin.info('commandstats')).not.toContain('eval');
    },
  );
});
