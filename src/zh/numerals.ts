import { normalize } from '../../locales/zh/normalize.js';
import { check, STRING } from '../validate.js';

const DIGITS = '零一二三四五六七八九';
const UNITS: readonly (readonly [character: string, value: number])[] = [
  ['兆', 1e12],
  ['亿', 1e8],
  ['万', 1e4],
  ['千', 1e3],
  ['百', 100],
  ['十', 10],
];
/** Other ways to write those: the financial forms, and the tens that have a character. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([...'〇壹贰叁肆伍陆柒捌玖'].map((form, digit) => [form, DIGITS[digit]])),
  ...{ '○': '零', 两: '二', 拾: '十', 佰: '百', 仟: '千', 廿: '二十', 卅: '三十', 卌: '四十' },
};

/** They could be read as numbers, and seldom are. */
const NO_NUMBERS = new Set(
  '万一 千万 一一 万万 万千 三三两两 七七八八 两两 百十 三七二十一'.split(' '),
);
const ARABIC = /^(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?$/;
/** No number is longer, and it bounds the work on text that is none. */
const MAX_LENGTH = 64;

/** A caller's word, Simplified and trimmed; empty if it is too long for a number or a date. */
export function simplify(word: string): string {
  check('The word', word, STRING);
  // Taiwan writes the financial three as 參.
  return word.length > MAX_LENGTH ? '' : normalize(word.trim().replace(/參(?=.)|(?<=.)參/g, '叁'));
}

/** The value of an unsigned number in characters, digits or both; NaN if it is none. */
export function numberOf(word: string): number {
  // 两 only leads: after a number it is the tael.
  if (/.两$/.test(word) && word !== '一两') return NaN;
  return readAroundUnit(
    word
      .replace(/./g, (character) => SPELLINGS[character] ?? character)
      .replace(/(?<=[^千])万万/, '亿'),
    0,
  );
}

/** Reads around the largest unit, which may be any from `UNITS[largest]` down. */
function readAroundUnit(text: string, largest: number): number {
  const index = UNITS.findIndex(([character], at) => at >= largest && text.includes(character));
  if (index < 0) return readDigits(text);
  const [character, unit] = UNITS[index];
  const at = text.lastIndexOf(character);
  const before = text.slice(0, at).replace(/(?<=.)[多余]$/, '');
  const after = text.slice(at + 1).replace(/^零(?=.)/, '');
  const times =
    unit >= 1e4 && before !== '' ? readAroundUnit(before, index + 1) : readFactor(before);
  const rest = after === '' ? 0 : readAroundUnit(after, index + 1);
  return rest < unit ? times * unit + rest : NaN;
}

/** What stands before 十, 百 or 千: nothing, a digit, or two for a guess such as 三四十. */
function readFactor(text: string): number {
  if (text === '') return 1;
  const [first, second] = [...text].map((digit) => DIGITS.indexOf(digit));
  if (text.length === 2 && first > 0 && (second === first + 1 || text === '三五')) return first;
  // Reports count in thousands and in millions: 300百万.
  const value = readDigits(text);
  return value > 0 && (value < 10 || ARABIC.test(text)) ? value : NaN;
}

function readDigits(text: string): number {
  if (text === '几' || text === '数') return 3;
  const arabic = text.replace(/./g, (one) =>
    DIGITS.includes(one) ? `${DIGITS.indexOf(one)}` : one,
  );
  const number = arabic.replace('点', '.');
  return ARABIC.test(number) ? Number(number.replaceAll(',', '')) : NaN;
}

function isAmount(word: string): boolean {
  const text = word.replace(/(?<=[十百千万亿\d])[多余来]$/, '');
  if (text === '几' || text === '数') return false;
  // In 十二点五 and 十二点五万 the point follows the units of the whole part.
  const [, whole = text] =
    /^([^点]+)点[〇零一二三四五六七八九壹贰叁肆伍陆柒捌玖\d]+万?亿?$/.exec(text) ?? [];
  return !whole.includes('点') && numberOf(whole) >= 0;
}

/**
 * Returns whether a word is a number, such as 三百二十, 壹万, 3.5亿, 三点一四, 百分之五, 50% or 十几.
 *
 * @example
 * import { isCardinal } from 'polytrie/zh';
 *
 * isCardinal('百分之五'); // true
 * isCardinal('万一'); // false
 */
export function isCardinal(word: string): boolean {
  const text = simplify(word);
  if (NO_NUMBERS.has(text)) return false;
  const parts = text
    .replace(/^[-+负]/, '')
    .replace(/[%‰]$/, '')
    .split('分之');
  return text === '半' || (parts.length <= 2 && parts.every(isAmount));
}

/**
 * Returns whether a word is an ordinal number, which is 第 followed by a whole number.
 *
 * @example
 * import { isOrdinal } from 'polytrie/zh';
 *
 * isOrdinal('第十二'); // true
 * isOrdinal('第三者'); // false
 */
export function isOrdinal(word: string): boolean {
  const text = simplify(word);
  const number = text.slice(1);
  const isWhole = !/[点.数]|两$/.test(number) && !NO_NUMBERS.has(number);
  return text.startsWith('第') && isWhole && numberOf(number) >= 0;
}

/**
 * Returns whether a word consists only of punctuation marks.
 *
 * @example
 * import { isPunctuation } from 'polytrie/zh';
 *
 * isPunctuation('……'); // true
 * isPunctuation('+'); // false
 */
export function isPunctuation(word: string): boolean {
  check('The word', word, STRING);
  return word !== '' && !/[^\p{P}~～`|｜]/u.test(word);
}
