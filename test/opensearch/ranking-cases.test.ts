import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadLocale } from '../../locales/index.js';
import { SearchIndex } from '../../src/index.js';
import { useOpenSearch } from '../support/opensearch.js';

const { indexOf } = useOpenSearch();

const cases = ['cases', 'languages', 'numbers'].flatMap((name) =>
  readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
);

/** Making an index takes a while, so the cases with the same options share one, and all its items. */
const groups = new Map();
for (const { fields, locale, items, query } of cases) {
  const name = `${locale ?? 'no locale'}, ${JSON.stringify(fields) ?? 'strings'}`;
  const group = groups.get(name) ?? { fields, locale, items: [], queries: [] };
  group.items.push(...items);
  group.queries.push(query);
  groups.set(name, group);
}

async function pairOf(items, { locale, ...others }) {
  const options = { ...others, locale: locale && (await loadLocale(locale)) };
  return [await indexOf(items, options), new SearchIndex(items, options)];
}

test.each([...groups])('the first hit is that in memory: %s', async (_, group) => {
  const { items, queries, ...options } = group;
  const [remote, local] = await pairOf(items, options);
  for (const query of queries)
    expect.soft((await remote.search(query))[0], query).toEqual(local.search(query)[0]);
});

const words = (text) => text.split(/\s*[;\n]\s*/);

test.each([
  [
    'ru',
    'Нижний Новгород; Нижний Тагил; Свежий хлеб; Я люблю чай; Книги; Nokia',
    'niz; nizhny novg; nizhniytagil; нокиа; [kt,; k.,k. xfq; rybufvb; тщл; книгами',
  ],
  [
    'ko',
    '고구마; 곡물; 시립 도서관; 김치볶음밥; 강남; 김치 찌개',
    '곡; 시립 도석; ㄷㅅㄱ; ㅂㅇㅂ; ㄱㅊㅉ; 볶음ㅂ; 볶음; gang nam; ehtjr',
  ],
  [
    'ja',
    `寿司; 電車の時刻表; 電話; 東京駅; お茶; ざるうどん; 味噌ラーメン; 自由ヶ丘駅前; 山﨑誠; 締め切り
    ウィスキー; パスワード; アボカドサラダ; 新幹線の切符; 水を飲んだ; 佐々木`,
    `すし; densha; dens; tokyoeki; ocha; udon; ramen; 自由ケ丘; 山崎; 締切; ウイスキー; パスワド
    アボガド; しんかんせんのきっぷ; 飲む; sasaki`,
  ],
  [
    'zh',
    '贵州茅台; 招商银行; 中国银行年报; 重庆啤酒; 公示名单',
    'maotai; gzmt; guizhoumt; 貴州; 银行; 行; 中国年报; chongqing; 公式名单',
  ],
  ['th', 'โรงเรียนมัธยม; โรงพยาบาลกรุงเทพ; ร้านอาหาร', 'โรงเรียน; พยาบาล; กรุงเท; อาหาร'],
  ['de', 'Kinderbücher; Apfel Saft; Häuser am See; Straße', 'buch; apfelsaft; haus; strasse'],
  [
    'en',
    `Toggle Terminal; San Francisco; notebook; management; necessary; United States of America
    Microsoft; Ice Cream; toothbrush; 020 7946 0718; getUserName; dog`,
    `togterm; sanfransisco; note bok; mgmt; nessasary; usa; soft; icecreams; tooth brushes; 9460718
    userName; dgo; micorsoft; micors; mikrosofd; note book`,
  ],
])('%s: each kind of match finds what it does in memory', async (locale, items, queries) => {
  const [remote, local] = await pairOf(words(items), { locale });
  for (const query of words(queries)) {
    const hits = local.search(query);
    expect.soft(hits, query).not.toEqual([]);
    expect.soft(await remote.search(query), query).toEqual(hits);
  }
});

test.each(['ar', 'hi', 'ja', 'ko', 'ru'])(
  '%s: a word with countless spellings makes no pattern that the server refuses',
  async (locale) => {
    const queries = [
      'a'.repeat(40),
      'ou'.repeat(12),
      'shinkansennokippuwokaimashita',
      'ko',
      'kyo to e ki',
    ];
    const [remote] = await pairOf(queries, { locale });
    for (const query of queries) {
      expect((await remote.search(query))[0].item).toBe(query);
      // With a word that no item has, the loosest kinds of match are looked for.
      await expect(remote.search(`x${query.replaceAll('k', 'g')}tchhe`)).resolves.toBeInstanceOf(
        Array,
      );
    }
  },
);

test('synonyms of one word and of several are found', async () => {
  const synonyms = [['tv', 'television'], ['nyc', 'new york'], { from: 'phone', to: ['iphone'] }];
  const items = ['Television stand', 'New York pizza', 'NYC map', 'iPhone case', 'TV'];
  const [remote, local] = await pairOf(items, { synonyms, locale: 'en' });
  for (const query of ['tv', 'television stand', 'nyc pizza', 'new york map', 'phone case'])
    expect(await remote.search(query), query).toEqual(local.search(query));
});
