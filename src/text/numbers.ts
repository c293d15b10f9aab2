// Converts between the different ways to write a number.

/** Matches groups of three digits, or two as in India. A fraction uses the other separator. */
const THOUSANDS = /^[1-9]\d?\d?([.,])(\d\d\d?\1)*\d{3}((?!\1)[.,]\d+)?$/;
const LEADING_ZEROS = /(?<![\d.])0+(?=\d)/g;
/** A numeral of one or two letters must start with i, v or x: `m`, `cd` and `mm` are seldom one. */
const ROMAN = /^(?=[ivx]|\w{3})m{0,3}(c[md]|d?c{0,3})(x[cl]|l?x{0,3})(i[xv]|v?i{0,3})$/;
const ROMAN_VALUES = [1, 5, 10, 50, 100, 500, 1000];

/**
 * Rewrites a word's numbers with a decimal point and no thousands separator. `decimalSign` decides
 * the ambiguous cases, such as `1,500`.
 */
export const plainNumbers = (word: string, decimalSign = '.'): string =>
  word.replace(/(?<!\d)\d+([.,]\d+)+/g, (number) => {
    const [, separator, more, fraction] = THOUSANDS.exec(number) ?? [];
    const isFraction = separator === decimalSign && !more && !fraction;
    const plain = (separator && !isFraction ? number.replaceAll(separator, '') : number).replaceAll(
      ',',
      '.',
    );
    return isFraction ? `${Number(plain)}` : plain;
  });

/**
 * Returns other interpretations of the numbers in a lower-case word: `007` as 7, `iv` as 4, and
 * `1,500` as both 1500 and 1.5.
 */
export function readingsOfNumbers(word: string): string[] {
  if (ROMAN.test(word)) {
    const values = [...word].map((letter) => ROMAN_VALUES['ivxlcdm'.indexOf(letter)]);
    return [
      `${values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0)}`,
    ];
  }
  return /\d/.test(word)
    ? ['.', ','].map((sign) => plainNumbers(word, sign).replace(LEADING_ZEROS, ''))
    : [];
}
