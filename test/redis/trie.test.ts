import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Trie } from '../../src/index.js';
import { RedisTrie } from '../../src/redis/index.js';
import { listOf, textOf } from '../support/arbitraries.js';
import { freshName, keysOf, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const key = textOf(['a', 'b', 'é', '{', '}', ':', '*', '\0', '\uffff', '😀', '['], 0, 4);
const weight = fc.constantFrom(0, 0, 0.5, 2, 2, 1e21);

describe.each(['server', 'cluster'])('RedisTrie on a %s', (kind) => {
  const redis = useRedis(kind);
  const fresh = () => new RedisTrie(redis.client, freshName());

  test('does as Trie does, through any writes', async () => {
    const writes = listOf(
      fc.tuple(
        key,
        fc.option(fc.constantFrom(0, '', false, [], { a: null }), { nil: undefined }),
        weight,
      ),
      0,
      40,
    );
    await fc.assert(
      fc.asyncProperty(
        writes,
        key,
        key,
        fc.nat(5),
        fc.nat(2),
        async (steps, probe, after, limit, distance) => {
          const [trie, model, weights] = [fresh(), new Trie(), new Map()];
          for (const [name, value, heft] of steps) {
            weights.set(name, heft);
            if (value === undefined) expect(await trie.delete(name)).toBe(model.delete(name));
            else await trie.set(name, model.set(name, value).get(name), heft);
          }
          const prefix = [...probe].slice(0, 1).join('');
          const byWeight = (a, b) => weights.get(b.key) - weights.get(a.key);
          const later = [...new Trie(model).set(after, 0).keys()];
          expect({
            size: await trie.size(),
            has: await trie.has(probe),
            value: await trie.get(probe),
            all: await trie.entries(),
            page: await trie.keys(prefix, { limit, after }),
            longest: await trie.longestPrefix(probe + after),
            near: await trie.within(probe, distance),
            best: await trie.complete(prefix, { limit }),
          }).toEqual({
            size: model.size,
            has: model.has(probe),
            value: model.get(probe),
            all: [...model],
            page: later
              .slice(later.indexOf(after) + 1)
              .filter((one) => one.startsWith(prefix))
              .slice(0, limit),
            longest: model.longestPrefix(probe + after),
            near: model
              .within(probe, distance)
              .sort((a, b) => a.distance - b.distance || byWeight(a, b)),
            best: [...model.entries(prefix)]
              .map(([key, value]) => ({ key, value, weight: weights.get(key) }))
              .sort(byWeight)
              .slice(0, limit),
          });
        },
      ),
      { numRuns: 60 },
    );
  });

  test('pages, completes and corrects over more keys than one script reads', async () => {
    const entries = Array.from({ length: 30_000 }, (_, at) => [
      `user:${(at * 7919).toString(36)}`,
      at,
      at % 3 ? at % 977 : 0,
    ]);
    const [trie, model] = [fresh(), new Trie(entries.map(([key, value]) => [key, value]))];
    await trie.setAll(entries);
    expect(await trie.keys('user:')).toEqual([...model.keys()]);
    for (const prefix of ['', 'us', 'user:', 'user:1', 'user:zz', 'x']) {
      const own = [...model.entries(prefix)].sort((a, b) => entries[b[1]][2] - entries[a[1]][2]);
      expect((await trie.complete(prefix, { limit: 30 })).map(({ key }) => key)).toEqual(
        own.slice(0, 30).map(([key]) => key),
      );
    }
    const keys = (near) => near.map(({ key }) => key).sort();
    expect(keys(await trie.within('user:1a2b', 2))).toEqual(keys(model.within('user:1a2b', 2)));
  });

  test('spreads over the primaries, and reads ranges only', async () => {
    await Promise.all(
      redis.primaries.map(({ admin }) => admin.flushall().then(() => admin.config('RESETSTAT'))),
    );
    const trie = fresh();
    await trie.setAll(Array.from({ length: 900 }, (_, at) => [`key${at}`, at]));
    await trie.keys('key1');
    for (const { admin } of redis.primaries) {
      expect(await admin.info('commandstats')).not.toMatch(/cmdstat_(keys|.?scan):/);
      const sizes = await Promise.all((await admin.keys('*:keys')).map((key) => admin.zcard(key)));
      expect(sizes.reduce((a, b) => a + b)).toBeGreaterThan(700 / redis.primaries.length);
    }
  });

  test('keeps names apart, and clears nothing else', async () => {
    await Promise.all(redis.primaries.map(({ admin }) => admin.flushall()));
    await redis.client.set('other', 1);
    const tries = ['a', 'a*', 'a:0', '{a}', '}', 'a\0', '\ud800', '\ud801'].map(
      (name) => new RedisTrie(redis.client, name),
    );
    for (const [at, trie] of tries.entries()) await trie.set('k', at);
    for (const [at, trie] of tries.entries()) {
      expect(await trie.entries()).toEqual([['k', at]]);
      await trie.clear();
    }
    expect((await keysOf(redis)).map(({ key }) => key)).toEqual(['other']);
  });

  test('refuses what would not come back, and then writes nothing', async () => {
    const trie = fresh();
    await expect(
      trie.setAll([
        ['a', 1],
        ['b', new Date()],
      ]),
    ).rejects.toEqual(failure('INVALID_ITEM', 'The value of "b"'));
    await expect(trie.set('\ud800', 1)).rejects.toEqual(failure('INVALID_ARGUMENT', 'surrogate'));
    await expect(trie.set('a', 1, -1)).rejects.toEqual(failure('INVALID_ARGUMENT', 'A weight'));
    expect(await trie.size()).toBe(0);
    expect(() => new RedisTrie('redis://', 'a')).toThrow(
      failure('INVALID_ARGUMENT', 'ioredis client'),
    );
  });
});
