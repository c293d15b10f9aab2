// Matches other ways to write a decimal, a phone number, a size, a fraction, a name with a
// symbol or a domain name.
import type { Kind } from '../match/kind.js';
import { ANY_DIGITS, rewriting } from './paraphrases.js';

const MIN_DIGITS = 6;
const MIN_NATIONAL = 8;
/** A longer number without a leading zero is assumed to include a country code. */
const MAX_NATIONAL = 10;

/** Returns a phone number's digits, and variants without leading zeros or a country code. */
function phoneNumbers(typed: string): string[] {
  const digits = typed.replace(/\D/g, '');
  const bare = digits.replace(/^0+/, '');
  if (digits.length < MIN_DIGITS) return [];
  const hasCountry = /^(\+|00)/.test(typed) || (bare === digits && digits.length > MAX_NATIONAL);
  // A country code has up to three digits. The national prefix may follow, as in `+44 (0)20`.
  const nationals = (hasCountry ? [1, 2, 3] : []).flatMap((length) => {
    const national = bare.slice(length).replace(/^0/, '');
    return national.length >= MIN_NATIONAL ? [national, `0${national}`] : [];
  });
  return bare === typed || bare.length < MIN_DIGITS - 1
    ? [digits, ...nationals]
    : [digits, ANY_DIGITS + bare, ...nationals];
}

/** Rewrites two digits as one fraction character, after any whole number: `2 1 2` becomes `2½`. */
const toFraction = ([, whole, digits]: RegExpMatchArray): string[] =>
  [...'½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞']
    .filter((sign) => sign.normalize('NFKC') === digits.replace(' ', '⁄'))
    .map((sign) => whole + sign);

export const notations: Kind = rewriting(
  [
    [/(?<!\S)(0?)\.(\d+)(?!\S)/g, ([, zero, fraction]) => [`${zero ? '' : 0}.${fraction}`]],
    [
      /(?<!\S)(\d+)[.,](\d?)0(?!\S)/g,
      ([, whole, tenths]) => [Number(tenths) ? `${whole}.${tenths}` : whole],
    ],
    [/(?<!\S)\d+·\d+(?!\S)/g, ([number]) => [number.replace('·', '.')]],
    [/(?<!\S)(\w)( ?plus ?plus|\+\+)(?!\S)/g, ([, name]) => [`${name}++`, `${name}plusplus`]],
    [/(?<!\S)\+?(\d+((\.\d+){2,})?( (?=\d)|(?!\S)))+(?<! )/g, ([typed]) => phoneNumbers(typed)],
    [/(?<!\S)[\d.,]+( ?x ?\d[\d.,]*)+\S*/g, ([size]) => [size.replace(/x(?= ?\d)/g, ' ')]],
    [/(?<!\S)(\d*)(\d)⁄(\d)(?!\S)/g, ([, ...numbers]) => [numbers.join(' ')]],
    [/(?<!\S)()(\d \d)(?!\S)(?! \d\b)/g, toFraction],
    [/(?<!\S)(\d+) (\d \d)(?!\S)/g, toFraction],
    [
      /(?<!\S)(\w)( ?sharp|[#♯])(?!\S)/g,
      ([, name]) => ['#', '♯', ' sharp', 'sharp'].map((sign) => name + sign),
    ],
    [/(?<!\S)(dot ?|\.)([a-z]+)(?!\S)/g, ([, dot, name]) => [(dot === '.' ? 'dot' : '.') + name]],
    [/(?<!\S)(https? )?(www\.)?(\S+\.\S+)/g, ([, , , domain]) => [domain]],
  ],
  /[\d.+#♯]|plus|sharp|dot/,
);
