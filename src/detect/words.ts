import { lowerCase } from '../text/fold.js';
import { SCRIPTS } from './scripts.js';

export interface Word {
  /** In lower case, unless its case was asked for. */
  readonly text: string;
  /** An index into SCRIPTS. */
  readonly script: number;
}

const WINDOWS = 8;
const WINDOW_LENGTH = 256;
const ADDRESS_HINT = /:\/\/|www\.|@|\w\.[a-z]{2,3}\//i;
/** An address may touch words of a script without spaces. Only its path has such letters. */
const MAYBE_ADDRESS = /(?:[!-~\p{sc=Latin}]|(?<=[/=#_])\p{L}+)+/gu;
const SYMBOLS = /[\p{So}\p{Extended_Pictographic}]/gu;

const MARK = SCRIPTS.length + 1;
const NO_LETTER = SCRIPTS.length + 2;
/** By code unit, filled on first sight: a script's index plus one, MARK or NO_LETTER. */
const known = new Uint8Array(0x10000);

function classify(code: number): number {
  const character = String.fromCharCode(code);
  if (/\p{M}/u.test(character)) known[code] = MARK;
  else if (!/\p{L}/u.test(character)) known[code] = NO_LETTER;
  else known[code] = SCRIPTS.findIndex(({ letters }) => letters.test(character)) + 1;
  return known[code];
}

/** Stretches from all over a long text, without the words that their ends cut through. */
export function sample(text: string): string {
  if (text.length <= WINDOWS * WINDOW_LENGTH) return text;
  const windows = Array.from({ length: WINDOWS }, (_, index) => {
    const start = Math.floor((index * (text.length - WINDOW_LENGTH)) / (WINDOWS - 1));
    const chunks = text.slice(start, start + WINDOW_LENGTH).split(/\s+/);
    // So long a stretch without spaces is of a script that has none, or else part of an address.
    const isText = (chunk: string): boolean => /[^!-~]/.test(chunk);
    return (chunks.length > 2 ? chunks.slice(1, -1) : chunks.filter(isText)).join(' ');
  });
  return windows.join(' ');
}

/** The runs of letters of one script, outside URLs and e-mail addresses. */
export function wordsOf(input: string, { keepCase = false } = {}): Word[] {
  let text = input.normalize('NFKC');
  // Normalizing makes letters of some symbols, such as ™ and ℃.
  if (text !== input) text = input.replace(SYMBOLS, ' ').normalize('NFKC');
  if (!keepCase) text = lowerCase(text);
  if (ADDRESS_HINT.test(text)) {
    text = text.replace(MAYBE_ADDRESS, (chunk) => (ADDRESS_HINT.test(chunk) ? ' ' : chunk));
  }
  const words: Word[] = [];
  let start = 0;
  let current = NO_LETTER;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    const kind = known[code] || classify(code);
    if (kind === current || kind === MARK) continue;
    if (current !== NO_LETTER) words.push({ text: text.slice(start, at), script: current - 1 });
    start = at;
    current = kind;
  }
  return words;
}
