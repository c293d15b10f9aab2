import { describe, expect, test } from 'vitest';
import { isCardinal, isDate, isOrdinal, isPunctuation } from '../src/zh/index.js';
import { failure } from './support/search.js';

describe.each([
  [
    isCardinal,
    `一 〇 零 两 十 廿 廿三 卅五 十五 一百零五 两千 三百二十一 一万 一千万 十万 百万 三亿五千万 一万亿
      二〇二四 壹 贰 叁 壹佰贰拾叁 伍仟 貳萬參仟 兩億 42 ４２ 1,000 3.14 -5 负三 3.5万 3亿5千万
      三点一四 零点五 十二点五万 百分之五 百分之三点五 百分之百 三分之二 50% ５０％ 十几 几十 数百 二十多
      十多万 三四十 两三 半 300百万 四万万 二十来`,
    `十分 万一 千万 一一 一时 萬一 千萬 一点 三点 点五 三点十五 一起 第一 十十 百百 千千万万 一五一十
      三三两两 三两 数 几 多 分之 百分之 % 1,00 1.2.3 abc 大陆 參`,
  ],
  [
    isOrdinal,
    '第一 第十二 第一百零一 第3 第３ 第壹 第廿 第几 第一萬 第两百',
    '第 一 次第 第三者 第一点五 第1.5 第两 第万一',
  ],
  [
    isDate,
    `2024年 二〇二四年 九八年 98年 08年 公元前221年 民國38年 二十世纪 九十年代 20世纪80年代 三月 12月 十二月份
      正月 腊月初八 五日 廿三日 31号 2024年3月5日 八月十五 三月底 2024-03-05 2024/3/5 星期一 禮拜天
      下周三 今天 去年 明天下午 三点 两点半 一点钟 下午一点 下午一时 十点十分 三点十五 3点15分20秒 12:30`,
    `一时 十分 万一 千万 一一 一点 三年 十五年 20年 两三年 三五年 前三年 两日 13月 32日 25点 三点六十分 三点五 2024 2024-13-01 年 月 日
      公元 星期 日本 明白 25:00`,
  ],
  [isPunctuation, '， 。 、 “ 《 …… —— ！？ , . · 「 ～', '中 a 1 ，好 🎉 + ¥'],
])('%o', (passes, yes, no) => {
  test('knows its words', () => expect(yes.split(/\s+/).filter((w) => !passes(w))).toEqual([]));
  test('refuses others', () => expect(['', ...no.split(/\s+/)].filter(passes)).toEqual([]));
  test('refuses a giant word', () => expect(passes(`${'一，'.repeat(500_000)}x`)).toBe(false));
  test('names a wrong argument', () => {
    expect(() => passes(5)).toThrow(failure('INVALID_ARGUMENT', 'The word'));
  });
});
