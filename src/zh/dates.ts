import { numberOf, simplify } from './numerals.js';

const NUMBER = '[\\d〇○零一二两三四五六七八九十百千廿卅壹贰叁肆伍陆柒捌玖拾]{1,8}';

/** The parts of a date and a time, in the order that they are written. Each may be left out. */
const PARTS = [
  '(?<era>公元前?|西元前?|民国|前(?=.+世纪|\\d{3,4}年))',
  `(?:(?<century>${NUMBER})世纪|[本上下]个?世纪)`,
  `(?:(?<decade>${NUMBER})年代|(?<year>${NUMBER}|元)年|[今去明前后]年)`,
  '[春夏秋冬][天季]',
  `(?:农历|阴历)?(?:闰?(?<month>${NUMBER})月份?|[正腊元]月|[本上下]个?月)`,
  `(?:(?<day>${NUMBER})[日号]|初[一二三四五六七八九十]|(?<=月)(?<bareDay>${NUMBER})|[上中下]旬|(?<=[年月纪代])[初中底末])`,
  '(?:[今昨明][天日晚早]|大?[前后]天|[本这上下]?个?(?:星期|礼拜|周)[一二三四五六日天末]|[本上下]周)',
  '(?<daytime>凌晨|清晨|早上|早晨|上午|中午|下午|傍晚|晚上|夜里|半夜|深夜)',
  `(?<hour>${NUMBER})[点时](?:[钟整半]|[一三]刻|(?<minute>${NUMBER})(?:分(?:(?<second>${NUMBER})秒)?)?)?`,
  '(?:[01]?\\d|2[0-4])[:：][0-5]\\d(?:[:：][0-5]\\d)?',
];
const WRITTEN_OUT = new RegExp(`^${PARTS.map((part) => `(?:${part} ?)?`).join('')}$`);
const IN_DIGITS = /^\d{4}([-/.])(?<month>\d\d?)\1(?<day>\d\d?)(?:[ T]\d\d?:\d\d(?::\d\d)?)?$/;

const RANGES: Readonly<Record<string, readonly [least: number, most: number]>> = {
  century: [1, 99],
  decade: [0, 9990],
  month: [1, 12],
  day: [1, 31],
  bareDay: [1, 31],
  hour: [0, 24],
  minute: [0, 59],
  second: [0, 59],
};

const YEAR = /^(?:\d{3,4}|0\d|[7-9][1-9]|[^\d两十百千廿卅拾]{2,4}|元)$/;
const GUESS = /^(?:三[四五]|四五|五六|六七|七八)$/;

/** "For a while", "a little", and an era alone. 三点五 is a number. */
const NO_DATE =
  /^(?:|一时|一点|两日|公元前?|西元前?|民国|[^午晨上晚夜日天号]+点[一二三四五六七八九]+)$/;

/**
 * Returns whether a word is a date or a time of day, such as 2024年, 三月五日, 星期一, 明天, 下午三点半 or 12:30.
 *
 * @example
 * import { isDate } from 'polytrie/zh';
 *
 * isDate('下午三点半'); // true
 * isDate('三年'); // false
 */
export function isDate(word: string): boolean {
  const text = simplify(word);
  const parts = (IN_DIGITS.exec(text) ?? WRITTEN_OUT.exec(text))?.groups;
  if (!parts || NO_DATE.test(text)) return false;
  // 三年 and 十五年 are lengths of time. A year is read digit by digit, or has an era or a month.
  const { year, era, month } = parts;
  if (year && !era && !month && (!YEAR.test(year) || GUESS.test(year))) return false;
  return Object.entries(RANGES).every(
    ([name, [least, most]]) =>
      parts[name] === undefined ||
      (numberOf(parts[name]) >= least && numberOf(parts[name]) <= most),
  );
}
