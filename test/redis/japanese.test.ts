import { describe, expect, test } from 'vitest';
import { ja } from '../../locales/ja/index.js';
import { SearchIndex } from '../../src/index.js';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { freshName, useRedis } from '../support/redis.js';

const ITEMS =
  `寿司 電車の時刻表 電話 東京駅 お茶 ざるうどん 味噌ラーメン 自由ヶ丘駅前 山﨑誠 締め切り
  ウィスキー パスワード アボカドサラダ 新幹線の切符 水を飲んだ 佐々木`.split(/\s+/);
const QUERIES = `すし densha dens tokyoeki ocha udon ramen 自由ケ丘 山崎 締切 ウイスキー パスワド
  アボガド しんかんせんのきっぷ 飲む sasaki`.split(/\s+/);

describe('Japanese on a server', () => {
  const redis = useRedis('server');

  test('readings, variants and typos find what they do in memory', async () => {
    const shared = await RedisSearchIndex.open(redis.client, freshName(), { locale: ja });
    await shared.addAll(ITEMS);
    const local = new SearchIndex(ITEMS, { locale: ja });
    for (const query of QUERIES) {
      const hits = local.search(query);
      expect(hits, query).not.toEqual([]);
      expect(await shared.search(query), query).toEqual(hits);
    }
  });
});
