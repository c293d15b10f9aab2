// OpenSearch sorts by bytes unless it has the ICU plugin, and JavaScript gives no collation keys.
// So a key is built from what the runtime's collator says about each letter.
import type { Locale } from '../text/locale.js';

/**
 * The letters that get a weight: Latin, Greek, Cyrillic, Hebrew, Arabic, hiragana and Han. The
 * blocks are fixed, so that a newer Unicode shifts no weight. Other letters go by code point.
 */
const BLOCKS = [
  [0x20, 0x17f],
  [0x3b1, 0x3c9],
  [0x430, 0x45f],
  [0x5d0, 0x5ea],
  [0x621, 0x6d3],
  [0x3041, 0x3094],
  [0x4e00, 0x9fa5],
];
/** Two of these may be one letter, as `ch` is in Czech. */
const PAIRED = [...'abcdefghijklmnopqrstuvwxyzž'];
/** Thai writes these vowels before the consonant that they are sorted after. */
const LEADING_VOWEL = /([เ-ไ])([ก-ฮ])/g;
/** Every collation puts this after all letters. */
const LAST = '\uffff';
/** It ends a level of a key, and is below every weight. */
const LEVEL_END = ' ';
const FIRST_WEIGHT = 0x21;
/** A sign such as `ß` or `½` stands for at most this many letters. */
const MAX_EXPANSION = 4;

class Alphabet {
  readonly #language: string;
  readonly #compare: (a: string, b: string) => number;
  /** In order, without those that are an earlier one with an accent, or start as it does. */
  readonly #letters: (readonly [letter: string, weight: string])[] = [];
  readonly #signs: RegExp;
  readonly #weights = new Map<string, string>();

  constructor(language: string) {
    const { compare } = new Intl.Collator(language, { sensitivity: 'base' });
    this.#language = language;
    this.#compare = compare;
    const all = BLOCKS.flatMap(([from, to]) =>
      Array.from({ length: to - from + 1 }, (_, at) => String.fromCharCode(from + at)),
    );
    let last = '';
    for (const [at, letter] of all.sort(compare).entries()) {
      if (compare(letter, last && last + LAST) <= 0) continue;
      this.#letters.push([letter, String.fromCharCode(FIRST_WEIGHT + at)]);
      last = letter;
    }
    const pairs = PAIRED.flatMap((first) =>
      PAIRED.map((second) => first + second).filter((pair) => compare(pair, first + LAST) > 0),
    );
    this.#signs = new RegExp([...pairs, '.'].join('|'), 'gsu');
  }

  /** Letters decide first, then accents, and then case, with small letters first. */
  keyOf(text: string): string {
    const small = text.toLocaleLowerCase(this.#language).normalize();
    const letters = small
      .replace(LEADING_VOWEL, '$2$1')
      .replace(this.#signs, (sign) => this.#weightsOf(sign));
    const accents = small.normalize('NFD').replace(/\P{M}/gu, '!').replace(/!+$/, '');
    const cases = text
      .normalize()
      .replace(/(\p{Lu})|./gsu, (_, capital) => (capital ? '#' : '!'))
      .replace(/!+$/, '');
    // What is left tells `ø` from `o` where the two are one letter.
    return [letters, accents, cases, small.replace(/[ -~]/g, '')].join(LEVEL_END);
  }

  #weightsOf(sign: string): string {
    let weights = this.#weights.get(sign);
    if (weights !== undefined) return weights;
    weights = '';
    for (let spelt = ''; spelt.length < MAX_EXPANSION && this.#compare(spelt, sign) < 0; ) {
      const [letter, weight] = this.#lastUpTo(sign, spelt);
      spelt += letter;
      weights += weight;
      if (this.#compare(sign, spelt + LAST) < 0) continue;
      // It is a letter of its own, between this one and the next.
      weights += LAST + sign.normalize('NFD').replace(/(?<=.)\p{M}/gu, '');
      break;
    }
    this.#weights.set(sign, weights);
    return weights;
  }

  /** The last letter that can follow `spelt` without passing the sign. */
  #lastUpTo(sign: string, spelt: string): readonly [letter: string, weight: string] {
    let [low, high] = [0, this.#letters.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#compare(spelt + this.#letters[middle][0], sign) <= 0) low = middle;
      else high = middle - 1;
    }
    return this.#letters[low];
  }
}

const alphabets = new Map<string, Alphabet>();

/** A string whose order by code points is nearly that of the texts in the locale. */
export function collationKeyOf(text: string, { code }: Locale): string {
  let alphabet = alphabets.get(code);
  if (!alphabet) {
    alphabet = new Alphabet(/^(?!und)[a-z]{2,3}\b/.exec(code)?.[0] ?? 'en');
    alphabets.set(code, alphabet);
  }
  return alphabet.keyOf(text);
}
