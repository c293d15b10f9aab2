import { SCRIPTS } from './scripts.js';

export interface Word {
  /** In lower case. */
  readonly text: string;
  /** An index into SCRIPTS. */
  readonly script: number;
}

const WINDOWS = 8;
const WINDOW_LENGTH = 256;
const ADDRESS_HINT = /:\/\/|www\.|@/;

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
    return (chunks.length > 2 ? chunks.slice(1, -1) : chunks).join(' ');
  });
  return windows.join(' ');
}

/** The runs of letters of one script, outside URLs and e-mail addresses. */
export function wordsOf(input: string): Word[] {
  let text = input.toLowerCase().normalize('NFKC');
  // An address is ASCII, and may touch words of a script without spaces.
  if (ADDRESS_HINT.test(text)) {
    text = text.replace(/[!-~]+/g, (chunk) => (ADDRESS_HINT.test(chunk) ? ' ' : chunk));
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
