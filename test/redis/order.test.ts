import { describe, expect, test } from 'vitest';
import { until } from '../../scripts/redis/servers.js';
import { RedisSearchIndex, RedisTrie } from '../../src/redis/index.js';
import { freshName, never, through, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

/** Both kinds of store, behind the same calls. `read` also checks what is made from a value. */
const STORES = {
  async index(client, name, options) {
    const index = await RedisSearchIndex.open(client, name, {
      fields: ['v'],
      id: 'id',
      ...options,
    });
    return {
      set: (id, v) => index.upsert({ id, v }),
      setAll: (ids, v) => index.upsertAll(ids.map((id) => ({ id, v }))),
      remove: (id) => index.remove(id),
      clear: () => index.clear(),
      size: () => index.size(),
      async read(id) {
        const v = (await index.get(id))?.v;
        const found = [];
        for (const text of ['early', 'later'])
          if (await index.count(text, { where: { id } })) found.push(text);
        expect(found).toEqual(v ? [v] : []);
        return v;
      },
    };
  },
  async trie(client, name, options) {
    const trie = new RedisTrie(client, name, options);
    return {
      set: (id, v) => trie.set(id, v, 3),
      setAll: (ids, v) => trie.setAll(ids.map((id) => [id, v, 3])),
      remove: (id) => trie.delete(id),
      clear: () => trie.clear(),
      size: () => trie.size(),
      async read(key) {
        const value = await trie.get(key);
        const own = (await trie.complete(key)).filter((one) => one.key === key);
        expect(own).toEqual(value ? [{ key, value, weight: 3 }] : []);
        return value;
      },
    };
  },
};

const CALLS = {
  set: (store, value) => store.set('x', value),
  remove: (store) => store.remove('x'),
  clear: (store) => store.clear(),
};
const PAIRS = Object.keys(CALLS).flatMap((first) =>
  Object.keys(CALLS).map((next) => [first, next]),
);
const outcomeOf = (call) => (call === 'set' ? 'later' : undefined);
const idsOf = (length) => Array.from({ length }, (_, at) => `id${at}`);

/** A network that lets a call's first `rounds` requests to each partition pass, and holds the others. */
function slowNetwork(client) {
  const held = [];
  let rounds = Infinity;
  const sent = new Map();
  return {
    held,
    client: through(client, (send, [, , key]) => {
      sent.set(key, (sent.get(key) ?? 0) + 1);
      if (sent.get(key) <= rounds) return send();
      return new Promise((resolve) =>
        held.push(() => send().then(resolve, (error) => resolve(Promise.reject(error)))),
      );
    }),
    holdAfter(count) {
      sent.clear();
      rounds = count;
    },
    async release() {
      rounds = Infinity;
      for (const send of held.splice(0)) await send();
      // Whatever those requests set off has then arrived too.
      for (let round = 0; round < 5; round++) await client.ping();
    },
  };
}

describe.each(Object.keys(STORES))(
  'the order of writes to a RedisSearchIndex or RedisTrie: %s',
  (kind) => {
    const redis = useRedis('server');
    const open = STORES[kind];
    async function prepare(timeoutMs) {
      const [name, network] = [freshName(), slowNetwork(redis.client)];
      const other = await open(redis.client, name);
      await other.set('x', 'early');
      return { network, other, slow: await open(network.client, name, { timeoutMs }) };
    }

    test.each(PAIRS)('a %s that timed out does not undo a %s', async (first, next) => {
      for (const rounds of [0, 1]) {
        const { network, slow, other } = await prepare(250);
        network.holdAfter(rounds);
        await expect(CALLS[first](slow, 'early')).rejects.toEqual(failure('TIMEOUT', ''));
        await CALLS[next](other, 'later');
        await network.release();
        expect(await other.read('x')).toBe(outcomeOf(next));
      }
    });

    test.each(PAIRS)(
      'a %s that is still on its way does not undo a %s of another process',
      async (first, next) => {
        const { network, slow, other } = await prepare();
        network.holdAfter(1);
        const early = CALLS[first](slow, 'early');
        await until('the write', async () => network.held.length === (first === 'clear' ? 12 : 1));
        await CALLS[next](other, 'later');
        await network.release();
        await early;
        expect(await other.read('x')).toBe(outcomeOf(next));
      },
    );

    test.each(PAIRS)('a %s that is not awaited does not undo a %s', async (first, next) => {
      const { network, slow } = await prepare();
      network.holdAfter(0);
      const early = CALLS[first](slow, 'early');
      await until('the request', async () => network.held.length > 0);
      network.holdAfter(Infinity);
      const later = CALLS[next](slow, 'later');
      for (let round = 0; round < 20; round++) await redis.client.ping();
      await network.release();
      await Promise.all([early, later]);
      expect(await slow.read('x')).toBe(outcomeOf(next));
    });

    test.each(PAIRS)('a %s that arrives twice does not undo a %s', async (first, next) => {
      const [name, sent] = [freshName(), []];
      const store = await open(
        through(redis.client, (send) => sent.push(send) && send()),
        name,
      );
      sent.length = 0;
      await CALLS[first](store, 'early');
      const copies = [...sent];
      await CALLS[next](store, 'later');
      for (const send of copies) await send().catch(() => {});
      expect(await store.read('x')).toBe(outcomeOf(next));
    });

    test('a late batch and a late clear still do the rest of their work', async () => {
      const { network, slow, other } = await prepare();
      for (const [call, size] of [
        [() => slow.setAll(['x', ...idsOf(100)], 'early'), 101],
        [() => slow.clear(), 1],
      ]) {
        network.holdAfter(1);
        const early = call();
        await until('the writes', async () => network.held.length === 12);
        await other.set('x', 'later');
        await network.release();
        await early;
        expect([await other.read('x'), await other.size()]).toEqual(['later', size]);
      }
    });

    test('a write older than all that a partition remembers is dropped, unless its call still waits', async () => {
      for (const timeoutMs of [250, 60_000]) {
        const { network, slow, other } = await prepare(timeoutMs);
        network.holdAfter(1);
        const isDropped = timeoutMs === 250;
        const late = slow.set(isDropped ? 'x' : 'y', 'early').catch(({ code }) => code);
        await (isDropped ? late : until('the write', async () => network.held.length > 0));
        await other.set('x', 'later');
        await other.setAll(
          idsOf(1200).map((id) => id.padEnd(2000, '.')),
          'filler',
        );
        await network.release();
        expect([await late, await other.read('x'), await other.read('y')]).toEqual(
          isDropped ? ['TIMEOUT', 'later', undefined] : [undefined, 'later', 'early'],
        );
      }
      for (const key of await redis.client.keys('*:state'))
        expect((await redis.client.hvals(key)).join('').length).toBeLessThan(70_000);
    });

    test('a row of writes to a server that is away fails together', async () => {
      let sent = -Infinity;
      const client = through(redis.client, (send) => (sent++ < 0 ? send() : never()));
      const store = await open(client, freshName(), { timeoutMs: 250 });
      sent = 0;
      const outcomes = await Promise.allSettled(idsOf(50).map(() => store.set('x', 'early')));
      expect(outcomes.map(({ reason }) => reason)).toEqual(Array(50).fill(failure('TIMEOUT', '')));
      expect(sent).toBeLessThan(4);
    });
  },
);

describe('a drop that timed out', () => {
  const redis = useRedis('server');

  test('takes no later write with it', async () => {
    const outcomes = new Set();
    for (let passing = 0; passing < 5; passing++) {
      const [name, held] = [freshName(), []];
      const store = await STORES.index(redis.client, name);
      let sent = 0;
      const client = through(redis.client, (send) =>
        sent++ < passing ? send() : held.push(send) && never(),
      );
      await expect(RedisSearchIndex.drop(client, name, { timeoutMs: 250 })).rejects.toEqual(
        failure('TIMEOUT', ''),
      );
      const outcome = await store.set('x', 'later').then(
        () => 'later',
        ({ code }) => code,
      );
      for (const send of held) await send();
      const kept = await (await STORES.index(redis.client, name)).read('x');
      expect(kept ?? 'INDEX_MISSING').toBe(outcome);
      outcomes.add(outcome);
    }
    expect(outcomes.size).toBe(2);
  });
});

describe('on a cluster whose primary is killed', () => {
  const redis = useRedis('cluster');

  test('no call that timed out undoes a later one', async () => {
    const pending = new Set();
    const client = through(redis.client, (send) => {
      const reply = send().finally(() => pending.delete(reply));
      pending.add(reply);
      return reply;
    });
    const ids = idsOf(24);
    const cases = [];
    for (const open of Object.values(STORES)) {
      for (const [first, next] of PAIRS) {
        const name = freshName();
        const patient = await open(client, name, { timeoutMs: 60_000 });
        await patient.setAll(ids, 'early');
        cases.push({ first, next, patient, name, open });
      }
    }
    // Some of the indexes keep their counter on the victim, and all keep partitions there.
    for (const one of cases) one.hasty = await one.open(client, one.name, { timeoutMs: 700 });
    for (const { admin } of redis.primaries) await admin.wait(1, 5000);
    const run = (store, call, value) =>
      call === 'clear' ? [store.clear()] : ids.map((id) => store[call](id, value));

    await redis.primaries[0].kill();
    await Promise.all(
      cases.map(async ({ first, next, hasty, patient }) => {
        const outcomes = await Promise.allSettled(run(hasty, first, 'early'));
        expect(outcomes.map(({ reason }) => reason?.code)).toContain('TIMEOUT');
        await Promise.all(run(patient, next, 'later'));
      }),
    );
    await until('the last retry', async () => pending.size === 0);
    for (const { first, next, patient } of cases) {
      expect(await Promise.all(ids.map(patient.read)), `${first}, then ${next}`).toEqual(
        ids.map(() => outcomeOf(next)),
      );
    }
  });
});
