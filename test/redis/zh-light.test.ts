import { describe, expect, test } from 'vitest';
import { zh } from '../../locales/zh/index.js';
import { zhLight } from '../../locales/zh-light/index.js';
import { SearchIndex } from '../../src/index.js';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { useRedis } from '../support/redis.js';
import { failure } from '../support/search.js';

const ITEMS = ['贵州茅台', '招商銀行', '重庆啤酒', '重庆银行'].map((name, id) => ({ id, name }));
const optionsWith = (locale) => ({ fields: ['name'], id: 'id', locale });

describe('zhLight', () => {
  const redis = useRedis('server');

  test('gives the hits that it gives in memory', async () => {
    const index = await RedisSearchIndex.open(redis.client, 'light', optionsWith(zhLight));
    await index.addAll(ITEMS);
    const memory = new SearchIndex(ITEMS, optionsWith(zhLight));
    for (const query of ['银行', '重慶', 'gzmt', 'chongqingyh', '贵州毛台', '啤酒重庆']) {
      const expected = memory.search(query).map(({ item }) => item);
      expect(expected).not.toEqual([]);
      expect((await index.search(query)).map(({ item }) => item)).toEqual(expected);
    }
  });

  test('takes over an index of zh only by a reindex', async () => {
    const full = await RedisSearchIndex.open(redis.client, 'full', optionsWith(zh));
    await full.addAll(ITEMS);
    const open = () => RedisSearchIndex.open(redis.client, 'full', optionsWith(zhLight));
    await expect(open()).rejects.toThrow(failure('LOCALE_MISMATCH', 'zh-light'));
    await RedisSearchIndex.reindex(redis.client, 'full', optionsWith(zhLight));
    expect((await (await open()).search('zsyh'))[0].item).toEqual(ITEMS[1]);
  });
});
