import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toRomaji } from 'wanakana';
import { en } from '../locales/en/index.js';
import { ja } from '../locales/ja/index.js';
import { zh } from '../locales/zh/index.js';
import { fuzzySearch, SearchIndex, tokenize } from '../src/index.js';
import { find, marked } from './support/search.js';

/** Lines of a query, a value, and what is marked in it if that is not all of it. */
const casesOf = (text) =>
  text
    .split(/[\n;]/)
    .map((line) => line.trim().split(' '))
    .filter(([query]) => query)
    .map(([query, value, part = value]) => [query, value, part]);

const CASES = {
  'romaji finds kana': casesOf(`
    udon ざるうどん うどん; ramen 味噌ラーメン ラーメン; raamen ラーメン; rāmen ラーメン; kohi コーヒー
    matcha まっちゃ; mattya まっちゃ; tempura てんぷら; tenpura てんぷら; konnichiwa こんにちは
    shin'ichi しんいち; tukue つくえ; huzi ふじ; pati パーティー; baiorin ヴァイオリン; isuzu いすゞ
    konpyuutaa コンピュータ; paso ノートパソコン パソ; kip きっぷ きっ; ramen ﾗｰﾒﾝ`),
  'romaji finds kanji': casesOf(`
    densha 電車の時刻表 電車; dens 電車; tokyo 東京タワー 東京; toukyou 東京; ohtani 大谷; shimbashi 新橋
    sinzyuku 西新宿 新宿; gakko 学校; kitte 切手; tegami 手紙; hitobito 人々; tabemono 食べ物
    uketsuke 受付; jiyugaoka 自由ケ丘; kasumigaseki 霞ヶ関; yamazaki 山﨑; otona 大人; tokyoeki 東京駅`),
  'kana finds kanji': casesOf(`
    すし 回転寿司 寿司; でんし 電車; トウキョウ 東京; とーきょー 東京; 子ども 子供; やきにく 焼肉; はなじ 鼻血
    こくさいくうこう 成田国際空港 国際空港; しんかんせんのきっぷをかう 新幹線の切符を買う; わたなべ 渡邊`),
  'an input method is in mid-syllable': casesOf(`
    しんj 新宿; しんじゅk 西新宿 新宿; しんじゅｋ 新宿; てがm 手紙; がっk 学校; でんsh 電車; ほっかいd 北海道
    ほk 北海道 北; らーm ラーメン ラーメ`),
  'a variant spelling is found': casesOf(`
    自由ケ丘 自由ヶ丘駅前 自由ヶ丘; 自由ヶ丘 自由が丘; 霞関 霞ヶ関; 霞ケ関 霞関; 一カ月 一ヶ月; ビデオ ヴィデオ
    ヴァイオ バイオリン バイオ; ウイスキー ウィスキー; サンドウィッチ サンドイッチ; スエーデン スウェーデン
    キャノン キヤノン; パスワド パスワード; メイル メール
    ユーザー登録 ユーザ登録; 締切 締め切り; 申し込み 申込書 申込; 引越 引っ越し; 行なう 行う; 終る 終わる
    高橋 髙橋; 澤田 沢田; 国学院 國學院大學 國學院; 吉野家 𠮷野家; 佐佐木 佐々木; 時々 時時`),
  'a typo in kana is forgiven': casesOf(`
    アボガド アボカド; ベット ベッド; テルビ テレビ; シュミレーション シミュレーション; カタロググ カタログ
    レトラン 駅前のレストラン レストラン; レストンラ レストラン; 東京スカイシリー 東京スカイツリー`),
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%s in %s', (query, value, part) => {
    const [hit] = new SearchIndex([value], { locale: ja }).search(query);
    expect(marked(hit)).toEqual([part]);
    for (const locale of [
      [en, ja],
      [zh, ja],
    ])
      expect(find([value], query, { locale })).toEqual([value]);
  });
});

test("another library's romaji finds any word in kana", () => {
  const syllables = [
    ...'あいうえおかがきぎくぐけげこごさざしじすずせぜそぞただちつづてでとどなにぬねの',
    ...'はばぱひびぴふぶぷへべぺほぼぽまみむめもやゆよらりるれろわ',
    ...'きゃ しゅ ちょ にゅ ひょ りょ じゃ びゅ かん しん あった いっち きっぷ'.split(' '),
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...syllables), { minLength: 1, maxLength: 6 }), (word) => {
      const value = word.join('');
      expect(find([value], toRomaji(value), { locale: ja })).toEqual([value]);
    }),
  );
});

test.each([
  ['shinjuku', '新宿'],
  ['hokkaidou', '北海道'],
  ['とうきょうだいがく', '東京大学'],
  ['ヴァイオリン', 'バイオリン'],
])('%s finds %s at every keystroke', (query, value) => {
  const index = new SearchIndex([value], { locale: ja });
  for (let length = 2; length <= query.length; length++)
    expect(index.count(query.slice(0, length)), query.slice(0, length)).toBe(1);
});

test.each([
  ['すし', ['まぐろすし', '寿司']],
  ['sushi', ['Sushi bar', 'すし', '寿司']],
  ['山崎', ['大山崎町', '山﨑']],
  ['バイオリン', ['バイオリン教室', 'ヴァイオリン', 'パイオリン', 'バイオリソ']],
  ['tokyo', ['東京', '登校']],
])('%s ranks the surer match first', (query, order) => {
  expect(find(order.toReversed(), query, { locale: ja })).toEqual(order);
});

test.each([
  ['densha', '電話'],
  ['sushi', '酢豚'],
  ['zushi', '寿司'],
  ['ちゅい', '注意'],
  ['締切', '締結'],
  ['電車', '電卓'],
  ['てがm', '手形'],
  ['すし', 'すみ'],
])('%s does not find %s', (query, value) => {
  expect(find([value], query, { locale: ja })).toEqual([]);
});

test('quotes ask for the typed spelling, and a field may refuse typos', () => {
  expect(find(['寿司'], '"すし"', { locale: ja }, { syntax: true })).toEqual([]);
  const fields = [{ name: 'name', typos: false }];
  expect(find([{ name: 'アボカド' }], 'アボガド', { locale: ja, fields })).toEqual([]);
});

test('words that sound alike share no keys', () => {
  expect(tokenize('電車', ja)[0].keys).toEqual([]);
});

test('a verb finds its forms in a sentence, however that is cut', () => {
  for (const locale of [ja, [en, ja], [zh, ja]]) {
    for (const [query, value] of casesOf(`
      食べる 寿司を食べた; 食べた 寿司を食べる; 飲む 水を飲んだ; 見た 映画を見る; 行く 学校へ行った`))
      expect(find(['食器を洗う', value], query, { locale })[0]).toBe(value);
  }
});

test('an index gives the hits that a scan does', () => {
  const cases = Object.values(CASES).flat();
  const values = cases.map(([, value]) => value);
  const items = [...values, ...values.map((value, at) => value + values[(at * 7) % values.length])];
  const index = new SearchIndex(items, { locale: ja });
  const queries = cases.flatMap(([query]) => [query, query.slice(0, 2), query.slice(1, -1)]);
  for (const [at, query] of queries.entries()) {
    const limit = at % 2 ? 3 : 50;
    expect(index.search(query, { limit }), query).toEqual(
      fuzzySearch(items, query, { locale: ja, limit }),
    );
  }
});

test('long and odd input is searched', () => {
  const items = ['お'.repeat(4096), '大'.repeat(4096), 'ー々ゞ\ud800'.repeat(1024)];
  const index = new SearchIndex(items, { locale: ja });
  expect(index.search('o'.repeat(24)).map(({ item }) => item)).toContain(items[0]);
  for (const query of [
    'お'.repeat(30),
    'n'.repeat(64),
    'あ'.repeat(4096),
    '々\ud800',
    'ー',
    'ゞゞゞゞ',
  ])
    expect(index.search(query)).toEqual(fuzzySearch(items, query, { locale: ja }));
});
