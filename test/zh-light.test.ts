import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { Converter } from 'opencc-js';
import { describe, expect, test, vi } from 'vitest';
import { en } from '../locales/en/index.js';
import { zh } from '../locales/zh/index.js';
import { createChineseLight, zhLight } from '../locales/zh-light/index.js';
import { readJieba } from '../scripts/zh/jieba.js';
import { fuzzySearch, SearchIndex, tokenize } from '../src/index.js';
import { listOf } from './support/arbitraries.js';
import { find, marked } from './support/search.js';

const options = { locale: zhLight };
const NAMES = ['贵州茅台', '招商銀行', '中国旅行社', '绿地控股', 'TCL科技', '重庆啤酒', '歙县毛峰'];

describe('searching', () => {
  test.each([
    ['茅台', '贵州茅台', '茅台'],
    ['州茅', '贵州茅台', '州茅'],
    ['貴州茅臺', '贵州茅台', '贵州茅台'],
    ['银行', '招商銀行', '銀行'],
    ['guizhoum', '贵州茅台', '贵州茅'],
    ['gzmt', '贵州茅台', '贵州茅台'],
    ['贵州mt', '贵州茅台', '贵州茅台'],
    ['贵州毛台', '贵州茅台', '贵州茅台'],
    ['yinhang', '招商銀行', '銀行'],
    ['lvxing', '中国旅行社', '旅行'],
    ['ludi', '绿地控股', '绿地'],
    ['tclkj', 'TCL科技', 'TCL科技'],
    ['chongqing', '重庆啤酒', '重庆'],
    ['shexian', '歙县毛峰', '歙县'],
    ['啤酒重庆', '重庆啤酒', '重庆啤酒'],
  ])('%s finds %s, with an index and without', (query, item, text) => {
    const both = [
      new SearchIndex(NAMES, options).search(query),
      fuzzySearch(NAMES, query, options),
    ];
    for (const hits of both)
      expect(hits.map((hit) => [hit.item, marked(hit).join('')])).toEqual([[item, text]]);
  });

  test.each(['yinxing', 'lvhang', 'zhongqing', '苹果'])('%s finds nothing', (query) => {
    expect(find(NAMES, query, options)).toEqual([]);
  });

  test.each(['杭州市滨江区长河街道', '杭州滨江区长河', '滨江常河', 'binjiang changhe'])(
    'the address %s leads to its street',
    (query) => {
      const items = ['西兴街道', '长河街道'].map((street) => ({
        street,
        district: '滨江区',
        city: '杭州市',
      }));
      const fields = ['street', 'district', 'city'];
      expect(find(items, query, { ...options, fields })[0]).toBe(items[1]);
    },
  );

  test('a whole word ranks above the same characters across two words', () => {
    expect(find(['扩大学习', '这是大学'], '大学', options)).toEqual(['这是大学', '扩大学习']);
  });

  test('a question finds its answer', () => {
    const items = [
      '账单在每月的第一天寄出。',
      '忘记密码时，可以在设置里重置。',
      '我们不支持退货。',
    ];
    expect(find(items, '我應該怎麼重置我的密碼呢', options)[0]).toBe(items[1]);
  });

  test('pinyin works beside another locale', () => {
    const items = ['上海', 'Shanghai shoes'];
    expect(find(items, 'shanghai', { locale: [en, zhLight] })).toEqual(items.toReversed());
  });
});

describe('words', () => {
  test('tokens have their place, their Simplified term and their pinyin', () => {
    expect(tokenize('重慶的銀行', zhLight)).toMatchObject([
      { text: '重慶', term: '重庆', keys: ['chongqing', 'cq'], start: 0, stop: false },
      { text: '的', stop: true },
      { text: '銀行', term: '银行', keys: ['yinhang', 'yh'], start: 3, end: 5 },
    ]);
  });

  test('the characters of an unlisted name stay together, apart from common ones', () => {
    expect(zhLight.segment('她和佩洛普斯的朋友')).toEqual(['她', '和', '佩洛普斯', '的', '朋友']);
    expect(zhLight.segment('佩洛 普斯')).toEqual(['佩洛', '普斯']);
  });

  test('no stopword is joined to a name', () => {
    for (const word of [...zhLight.stopwords].filter(({ length }) => length === 1))
      expect(zhLight.segment(`鑫${word}鑫`)).toEqual(['鑫', word, '鑫']);
  });

  test('a text of any length keeps all of its characters', () => {
    const piece = fc.constantFrom(
      '佩',
      '鑫',
      '𠮶',
      '银行',
      '的',
      '國',
      'a1',
      '，',
      '😀',
      '葛\u{e0100}',
    );
    fc.assert(
      fc.property(listOf(piece, 1, 8), fc.constantFrom(1, 700), (pieces, times) => {
        const text = pieces.join('').repeat(times);
        expect(zhLight.segment(text).join('')).toBe(text);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test("the platform's segmenter has no say", () => {
    const segment = vi.spyOn(Intl.Segmenter.prototype, 'segment');
    expect(find(NAMES, '重慶的啤酒', options)).toEqual(['重庆啤酒']);
    expect(segment).not.toHaveBeenCalled();
    segment.mockRestore();
  });

  test("a user's words stay whole, and mend a reading that a wrong cut has settled", () => {
    const address = ['滨江区长河街道'];
    const locale = createChineseLight({ words: ['长河'], dictionary: '滨江区 3 ns' });
    expect(locale.segment('濱江區長河街道')).toEqual(['濱江區', '長河', '街道']);
    expect(find(address, 'changhe', { locale })).toEqual(address);
  });

  test.each([[{ mode: 'model' }], [{ words: [1] }], [{ dictionary: [] }]])(
    '%j is refused',
    (bad) => {
      expect(() => createChineseLight(bad)).toThrow(/createChineseLight/);
    },
  );
});

describe('scripts', () => {
  test.each([
    ['頭髮乾燥', '头发干燥'],
    ['乾隆皇帝的畫', '乾隆皇帝的画'],
    ['他看著這本名著', '他看着这本名著'],
    ['一目瞭然的瞭望臺', '一目了然的瞭望台'],
    ['显著的乾县', '显著的乾县'],
    ['什麼ＡＢＣ', '什么ABC'],
  ])('%s is %s', (text, simplified) => {
    expect(zhLight.normalize(text)).toBe(simplified);
  });

  test('common words in Traditional script come out as they do from zh', () => {
    const toTaiwan = Converter({ from: 'cn', to: 'tw' });
    const words = readJieba()
      .filter(({ frequency }) => frequency >= 100)
      .map(({ word }) => toTaiwan(word));
    expect(words.length).toBeGreaterThan(10_000);
    expect(words.filter((word) => zhLight.normalize(word) !== zh.normalize(word))).toEqual([]);
  });
});

describe('snapshots', () => {
  test('one opens with the locale that made it', () => {
    const index = SearchIndex.load(new SearchIndex(NAMES, options).save(), options);
    expect(index.search('zsyh')[0].item).toBe('招商銀行');
  });

  test.each([
    [zh, zhLight],
    [zhLight, zh],
  ])('the other Chinese locale is refused, and both are named', (saved, given) => {
    const bytes = new SearchIndex(NAMES, { locale: saved }).save();
    expect(() => SearchIndex.load(bytes, { locale: given })).toThrow(
      expect.objectContaining({
        code: 'LOCALE_MISMATCH',
        message: expect.stringMatching(`"${saved.code}".*"${given.code}"`),
      }),
    );
  });

  test("one is rebuilt for a user's new words", () => {
    const bytes = new SearchIndex(['滨江区长河街道'], options).save();
    const locale = createChineseLight({ words: ['长河'] });
    expect(SearchIndex.load(bytes, { locale }).count('changhe')).toBe(1);
  });
});

test('it bundles no model, no full lexicon and no OpenCC', () => {
  const { metafile } = buildSync({
    entryPoints: ['locales/zh-light/index.ts'],
    bundle: true,
    write: false,
    metafile: true,
  });
  const heavy = Object.keys(metafile.inputs).filter((path) => /^(data|node_modules)\//.test(path));
  expect(heavy.sort()).toEqual(
    ['light-conversions', 'light-lexicon', 'pinyin', 'scripts'].map((name) => `data/zh-${name}.ts`),
  );
});
