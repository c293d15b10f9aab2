import { expect, test } from 'vitest';
import { loadLocale } from '../../locales/index.js';
import { SearchIndex } from '../../src/index.js';
import { RedisSearchIndex } from '../../src/redis/index.js';
import { freshName, useRedis } from '../support/redis.js';

const redis = useRedis('server');

test.each([
  [
    'ru',
    ['Нижний Новгород', 'Нижний Тагил', 'Свежий хлеб', 'Я люблю чай', 'Книги', 'Nokia'],
    ['niz', 'nizhny novg', 'nizhniytagil', 'нокиа', '[kt,', 'k.,k. xfq', 'rybufvb', 'тщл'],
  ],
  [
    'ko',
    ['고구마', '곡물', '시립 도서관', '김치볶음밥', '강남', '김치 찌개'],
    ['곡', '시립 도석', 'ㄷㅅㄱ', 'ㅂㅇㅂ', 'ㄱㅊㅉ', '볶음ㅂ', 'gang nam', 'ehtjr'],
  ],
  ['zh', ['西安市', '延安路', '普洱茶', '新沙'], ['xashi', 'yanalu', 'pecha', 'xianshi', 'xas']],
])(
  '%s: other scripts and layouts give the hits that they do in memory',
  async (code, items, queries) => {
    const locale = await loadLocale(code);
    const local = new SearchIndex(items, { locale });
    const shared = await RedisSearchIndex.open(redis.client, freshName(), { locale });
    await shared.addAll(items);
    for (const query of queries) {
      const hits = await shared.search(query);
      expect(hits.length, query).toBeGreaterThan(0);
      expect(hits, query).toEqual(local.search(query));
    }
  },
);
