import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { en } from '../../locales/en/index.js';
import { zh } from '../../locales/zh/index.js';
import { SearchIndex } from '../../src/index.js';
import { RedisSearchIndex, RedisTrie } from '../../src/redis/index.js';
import { ENTRIES, ITEMS } from '../fixtures/redis-1.js';
import { keysOf, restore, useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const OPTIONS = {
  fields: ['symbol', 'name', { name: 'local', locale: zh }],
  locale: en,
  id: 'symbol',
  boost: 'cap',
};
const STORED = JSON.parse(
  readFileSync(new URL('../fixtures/redis-1.json', import.meta.url), 'utf8'),
);

describe.each(['server', 'cluster'])('layout 1 on a %s', (kind) => {
  const redis = useRedis(kind);

  test('an index opens whole, and takes writes', async () => {
    await restore(redis.client, STORED);
    const [index, fresh] = [
      await RedisSearchIndex.open(redis.client, 'assets', OPTIONS),
      new SearchIndex(ITEMS, OPTIONS),
    ];
    expect(await Promise.all(ITEMS.map(({ symbol }) => index.get(symbol)))).toEqual(ITEMS);
    for (const text of [
      'm',
      'mcrsft',
      'nestle soc',
      'runs',
      'kweichowmoutai',
      '茅台',
      'gzmt',
      'weiruan',
    ]) {
      expect(await index.search(text), text).toEqual(fresh.search(text));
    }
    await index.upsert({ symbol: 'MSFT', name: 'Renamed' });
    expect([
      await index.size(),
      await index.count('microsoft'),
      await index.count('renamed'),
    ]).toEqual([3, 0, 1]);
  });

  test('a trie opens whole', async () => {
    const trie = new RedisTrie(redis.client, 'words');
    expect(await trie.entries()).toEqual(ENTRIES.map(([key, value]) => [key, value]));
    expect(await trie.complete('ca', { limit: 1 })).toEqual([
      { key: 'cart', value: 'x', weight: 7.5 },
    ]);
    expect(await trie.get('car')).toEqual({ wheels: 4 });
  });

  test('a later layout and a damaged manifest are refused', async () => {
    const open = () => RedisSearchIndex.open(redis.client, 'assets', OPTIONS);
    await redis.client.hset('polytrie:search:{assets}', 'manifest', '{"layout":2}');
    await expect(open()).rejects.toEqual(failure('LAYOUT_TOO_NEW', 'Upgrade polytrie'));
    await redis.client.hset('polytrie:search:{assets}', 'manifest', '{"layout":1');
    await expect(open()).rejects.toEqual(failure('INDEX_MISMATCH', 'damaged'));
    const [{ key }] = await keysOf(redis, '*:layout');
    await redis.client.set(key, 2);
    await expect(new RedisTrie(redis.client, 'words').size()).rejects.toEqual(
      failure('LAYOUT_TOO_NEW', 'Upgrade polytrie'),
    );
  });
});
