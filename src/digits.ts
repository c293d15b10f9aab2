// Numbers as printable text, so that data can travel inside a module and gzip can code it well.
// A number below LAST_DIGITS is one character. A larger one has more characters before that one.

const ZERO = 0x23;
const LAST_DIGITS = 64;
const OTHER_DIGITS = 28;

/** Takes whole numbers from 0 up to 2 ** 31. */
export function writeNumbers(numbers: Iterable<number>): string {
  const written: string[] = [];
  for (const number of numbers) {
    let digits = String.fromCharCode(ZERO + (number % LAST_DIGITS));
    for (let rest = Math.floor(number / LAST_DIGITS); rest > 0; ) {
      digits = String.fromCharCode(ZERO + LAST_DIGITS + (--rest % OTHER_DIGITS)) + digits;
      rest = Math.floor(rest / OTHER_DIGITS);
    }
    written.push(digits);
  }
  return written.join('');
}

export class NumberReader {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get isDone(): boolean {
    return this.#at >= this.#text.length;
  }

  next(): number {
    let rest = 0;
    let digit = this.#text.charCodeAt(this.#at++) - ZERO;
    for (; digit >= LAST_DIGITS; digit = this.#text.charCodeAt(this.#at++) - ZERO) {
      rest = rest * OTHER_DIGITS + digit - LAST_DIGITS + 1;
    }
    return rest * LAST_DIGITS + digit;
  }
}
