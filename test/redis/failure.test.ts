import { Redis } from 'ioredis';
import { describe, expect, test } from 'vitest';
import { HOST, until } from '../../scripts/redis/servers.js';
import { RedisSearchIndex, RedisTrie } from '../../src/redis/index.js';
import { keysOf, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const OPTIONS = { fields: ['name'], id: 'id' };

describe('on a cluster', () => {
  const redis = useRedis('cluster');

  test('a partition that does not answer is an error, and no shorter result', async () => {
    const index = await RedisSearchIndex.open(redis.client, 'frozen', {
      ...OPTIONS,
      timeoutMs: 300,
    });
    const trie = new RedisTrie(redis.client, 'frozen', { timeoutMs: 300 });
    await index.addAll(Array.from({ length: 30 }, (_, id) => ({ id, name: 'bank' })));
    redis.primaries[1].signal('SIGSTOP');
    const outcomes = await Promise.allSettled([index.search('bank'), index.size(), trie.keys('')]);
    redis.primaries[1].signal('SIGCONT');
    expect(outcomes.map(({ reason }) => reason)).toEqual(
      Array(3).fill(failure('TIMEOUT', '300 ms')),
    );
    expect(await index.count('bank')).toBe(30);
  });

  test('every acknowledged write outlives its primary', async () => {
    const options = { waitForReplicas: 1, timeoutMs: 30_000 };
    const index = await RedisSearchIndex.open(redis.client, 'kept', { ...OPTIONS, ...options });
    const trie = new RedisTrie(redis.client, 'kept', options);
    const acknowledged = [];
    let next = 0;
    let last = Infinity;
    const writing = Promise.all(
      Array.from({ length: 4 }, async () => {
        while (next < last) {
          const id = next++;
          await Promise.all([
            index.upsert({ id, name: `item number${id}` }),
            trie.set(`${id}`, id),
          ]);
          acknowledged.push(id);
        }
      }),
    );

    const [victim] = redis.primaries;
    await until('some writes', async () => acknowledged.length >= 100);
    await victim.kill();
    await until('the failover', async () =>
      (await redis.servers[3].admin.info('replication')).includes('role:master'),
    );
    const beforeReturn = [...acknowledged];
    const reader = await RedisSearchIndex.open(redis.client, 'kept', {
      ...OPTIONS,
      timeoutMs: 30_000,
    });
    expect(
      (await Promise.all(beforeReturn.map((id) => reader.get(id)))).map((item) => item?.id),
    ).toEqual(beforeReturn);

    // The new primary has no replica, so its writes wait until the old one is back as one.
    await victim.start();
    last = next + 100;
    await writing;
    expect(acknowledged).toHaveLength(last);
    expect([await index.count('item'), await trie.size()]).toEqual([last, last]);
    expect((await index.search(`number${last - 1}`))[0].item.id).toBe(last - 1);
  });
});

describe('when a slot moves', () => {
  const redis = useRedis('cluster');

  /** Starts to move the slot of a trie that has one key, and gives the function that finishes it. */
  async function startMove(name) {
    const found = await keysOf(redis, `*{${name}:*`);
    const keys = found.map(({ key }) => key);
    const from = found[0].admin;
    const to = redis.primaries.find(({ admin }) => admin !== from);
    const slot = await from.cluster('KEYSLOT', keys[0]);
    const id = await to.admin.cluster('MYID');
    await to.admin.cluster('SETSLOT', slot, 'IMPORTING', await from.cluster('MYID'));
    await from.cluster('SETSLOT', slot, 'MIGRATING', id);
    const finish = async () => {
      await from.migrate(HOST, to.port, '', 0, 5000, 'KEYS', ...keys);
      for (const admin of [to.admin, from]) await admin.cluster('SETSLOT', slot, 'NODE', id);
    };
    return { from, to: to.admin, finish };
  }

  test('a write is confirmed by the replicas of its new primary', async () => {
    const trie = new RedisTrie(redis.client, 'moved', { waitForReplicas: 1 });
    await trie.set('a', 1);
    const { to, finish } = await startMove('moved');
    await finish();
    await to.config('RESETSTAT');
    await trie.set('a', 2);
    expect(await to.info('commandstats')).toContain('cmdstat_wait:');
    expect(await trie.get('a')).toBe(2);
  });

  test('a write that empties a key on the way is finished', async () => {
    const trie = new RedisTrie(redis.client, 'moving');
    await trie.set('a', 1, 1);
    const { from, finish } = await startMove('moving');
    const moving = until(
      'the script to be stopped',
      async () => (await from.keys('*{moving:*:weights')).length === 0,
    ).then(finish);
    await Promise.all([trie.set('a', 2, 2), moving]);
    expect(await trie.complete('')).toEqual([{ key: 'a', value: 2, weight: 2 }]);
  });
});

describe('on one server', () => {
  const redis = useRedis('server');

  test('a write that no replica confirms says so', async () => {
    const trie = new RedisTrie(redis.client, 'alone', { waitForReplicas: 1, timeoutMs: 600 });
    await expect(trie.set('a', 1)).rejects.toEqual(failure('NO_REPLICA', '0 of 1 replicas'));
  });

  test('a client that gives numbers as strings is refused', () => {
    const client = new Redis({
      host: HOST,
      port: redis.servers[0].port,
      stringNumbers: true,
      lazyConnect: true,
    });
    expect(() => new RedisTrie(client, 'a')).toThrow(failure('INVALID_ARGUMENT', 'stringNumbers'));
  });

  test('a full server and a closed client are errors at once, and a key prefix is kept', async () => {
    const client = new Redis({ host: HOST, port: redis.servers[0].port, keyPrefix: 'app:' });
    const index = await RedisSearchIndex.open(client, 'full', OPTIONS);
    expect(await redis.client.keys('app:polytrie:*')).toHaveLength(13);
    await redis.client.config('SET', 'maxmemory', '1');
    await expect(index.add({ id: 1, name: 'a' })).rejects.toEqual(failure('UNAVAILABLE', 'OOM'));
    expect(await index.search('a')).toEqual([]);
    await index.clear();
    await index.drop();
    await redis.client.config('SET', 'maxmemory', '0');
    await client.quit();
    await until('the client to close', async () => client.status === 'end');
    await expect(index.size()).rejects.toEqual(failure('UNAVAILABLE', 'closed'));
  });
});
