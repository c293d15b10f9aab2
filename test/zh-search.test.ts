import fc from 'fast-check';
import { expect, test } from 'vitest';
import { en } from '../locales/en/index.js';
import { zh } from '../locales/zh/index.js';
import { SearchIndex } from '../src/index.js';
import { listOf } from './support/arbitraries.js';
import { find, marked } from './support/search.js';

const options = { locale: zh };
const NAMES = [
  '贵州茅台',
  '招商銀行',
  '中国旅行社',
  '绿地控股',
  'TCL科技',
  '万科A',
  '长沙',
  '重庆啤酒',
];

test.each([
  ['guizhoumaotai', '贵州茅台', '贵州茅台', 'reading'],
  ['GuiZhou', '贵州茅台', '贵州', 'reading'],
  ['gui zhou mao', '贵州茅台', '贵州茅', 'reading'],
  ['guizhoum', '贵州茅台', '贵州茅', 'reading'],
  ['máotái', '贵州茅台', '茅台', 'reading'],
  ['gzmt', '贵州茅台', '贵州茅台', 'reading'],
  ['gzhmt', '贵州茅台', '贵州茅台', 'reading'],
  ['guizhoumt', '贵州茅台', '贵州茅台', 'reading'],
  ['贵州mt', '贵州茅台', '贵州茅台', 'reading'],
  ['gz茅台', '贵州茅台', '贵州茅台', 'reading'],
  ['yinhang', '招商銀行', '銀行', 'reading'],
  ['lvdi', '绿地控股', '绿地', 'reading'],
  ['ludi', '绿地控股', '绿地', 'reading'],
  ['lüdi', '绿地控股', '绿地', 'reading'],
  ['tclkj', 'TCL科技', 'TCL科技', 'reading'],
  ['wankea', '万科A', '万科A', 'reading'],
  ['changsha', '长沙', '长沙', 'reading'],
  ['chongqing', '重庆啤酒', '重庆', 'reading'],
  ['贵州毛台', '贵州茅台', '贵州茅台', 'homophone'],
  ['貴州茅臺', '贵州茅台', '贵州茅台', 'exact'],
  ['银行', '招商銀行', '銀行', 'word'],
  ['州茅', '贵州茅台', '州茅', 'infix'],
])('%s finds %s', (query, item, text, kind) => {
  const hits = new SearchIndex(NAMES, options).search(query);
  expect(hits.map((hit) => [hit.item, marked(hit).join(''), hit.matches[0].kind])).toEqual([
    [item, text, kind],
  ]);
});

test.each(['yinxing', 'lvhang', 'qqqq', '毛太', '苹果'])('%s finds nothing', (query) => {
  expect(find(NAMES, query, options)).toEqual([]);
});

test.each([
  ['zsyhbjfh', '招商银行北京分行'],
  ['tiqianhuankuan', '提前还款'],
  ['chongzhimima', '重置密码'],
  ['dongeejiao', '东阿阿胶'],
  ['shexian', '歙县'],
  ['shilipu', '十里堡'],
  ['tiaoshi', '调试'],
  ['24年报', '2024年报'],
  ['你好', '妳好'],
])('%s has all its words in %s', (query, value) => {
  expect(find([value], query, options, { match: 'all' })).toEqual([value]);
});

test.each(['杭州市滨江区长河街道', '杭州滨江区长河', '滨江常河'])(
  'the address %s finds one street',
  (query) => {
    const items = ['西兴街道', '长河街道'].map((street) => ({
      street,
      district: '滨江区',
      city: '杭州市',
    }));
    const fields = ['street', 'district', 'city'];
    expect(find(items, query, { ...options, fields })).toEqual([items[1]]);
  },
);

test('whole words rank first, then the start of a word, then the middle', () => {
  expect(find(['扩大学习', '这是大学', '大学'], '大学', options)).toEqual([
    '大学',
    '这是大学',
    '扩大学习',
  ]);
  expect(find(['研究生命', '很多的研究生'], '研究生', options)).toEqual([
    '很多的研究生',
    '研究生命',
  ]);
});

test('a homophone is below every true match, one across fields too', () => {
  expect(find(['公式', '办公示意图'], '公示', options)).toEqual(['办公示意图', '公式']);
  const items = [
    { name: '宾江长河', parent: '东区' },
    { name: '长河街道', parent: '滨江区' },
  ];
  expect(find(items, '滨江长河', { ...options, fields: ['name', 'parent'] })[0]).toBe(items[1]);
});

test('a query without spaces spans fields, wherever the segmenter would cut it', () => {
  const items = [{ name: '搭连街道', parent: '东洲区' }];
  const [hit] = new SearchIndex(items, { ...options, fields: ['name', 'parent'] }).search(
    '东洲搭连',
  );
  expect(marked(hit).sort()).toEqual(['东洲', '搭连']);
});

test('a field can switch pinyin off, or only homophones', () => {
  const found = (settings) =>
    ['茅台', 'maotai', '毛台'].filter(
      (query) =>
        find(['茅台'], query, { ...options, fields: [{ name: 'value', get: String, ...settings }] })
          .length,
    );
  expect(found({ pinyin: false })).toEqual(['茅台']);
  expect(found({ typos: false })).toEqual(['茅台', 'maotai']);
});

test('pinyin works beside another locale, below its words', () => {
  expect(find(['上海', 'Shanghai shoes'], 'shanghai', { locale: [en, zh] })).toEqual([
    'Shanghai shoes',
    '上海',
  ]);
});

test('suggestions for pinyin are in characters', () => {
  expect(new SearchIndex(NAMES, options).suggest('guizh')).toEqual(['贵州茅台']);
  expect(new SearchIndex(['华为Mate60'], options).suggest('华为ma')).toEqual(['华为mate60']);
});

test('any run of a value finds it and is marked, in either script', () => {
  const PAIRS = [
    ...['國際 国际', '乾燥 干燥', '乾隆 乾隆', '看著 看着', '顯著 显著', '什麼 什么', '反覆 反复'],
    ...[
      '嗰 𠮶',
      '瞭解 了解',
      '市長 市长',
      '的 的',
      '頭髮 头发',
      '計畫 计划',
      '圖畫 图画',
      '項鍊 项链',
      '傢俱 家具',
    ],
  ].map((pair) => pair.split(' '));
  const script = fc.constantFrom(0, 1);
  fc.assert(
    fc.property(
      listOf(fc.constantFrom(...PAIRS), 1, 6),
      script,
      script,
      fc.nat(),
      fc.nat(),
      (words, one, other, a, b) => {
        const [value, typed] = [one, other].map((side) => [
          ...words.map((pair) => pair[side]).join(''),
        ]);
        const from = a % value.length;
        const to = from + 1 + (b % (value.length - from));
        const fields = [{ name: 'value', get: String, pinyin: false }];
        const [hit] = new SearchIndex([value.join('')], { ...options, fields }).search(
          typed.slice(from, to).join(''),
        );
        expect([...marked(hit).join('')].length).toBeGreaterThanOrEqual(to - from);
      },
    ),
  );
});

test.each([
  ['八 八厦', '八厦八'],
  ['八 八把', '撒八 八把'],
  ['1 a1é', 'a1é1'],
])('a word of %s gives up its best place where the other needs it', (query, item) => {
  expect(new SearchIndex([item], { locale: [en, zh] }).count(query, { match: 'all' })).toBe(1);
});

test('a measure word after "which" or "this" is a stopword', () => {
  const items = ['著名作家', '座位', '种子'];
  const hits = (query) => find(items, query, { locale: zh }, { ranking: 'relevance' });
  expect(hits('哪 位 作家')).toEqual(['著名作家']);
  expect(hits('位 作家')).toContain('座位');
  expect(hits('这 种')).toEqual(['种子']);
});
