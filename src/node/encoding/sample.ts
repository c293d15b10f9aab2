import { isAscii } from 'node:buffer';

/** The parts of a text that tell its encoding, with one character for each byte. */
export interface Sample {
  /** Distinct stretches between spaces or delimiters that have a byte outside ASCII. */
  readonly stretches: readonly string[];
  /** Distinct ASCII words from around them, which hint at the language. */
  readonly context: readonly string[];
}

const BLOCK_SIZE = 1 << 14;
const MAX_STRETCH_BYTES = 4096;
const MAX_CONTEXT_WORDS = 200;
/** None of these is ever the second byte of a character. */
const BREAK = /[\0- ",;]+/;

/** From as far into the text as it takes, since a long list may have few accents. */
export function sampleOf(bytes: Buffer): Sample {
  const stretches = new Map<string, string>();
  const context = new Set<string>();
  let size = 0;
  for (let start = 0, end = 0; start < bytes.length && size < MAX_STRETCH_BYTES; start = end) {
    end = breakAfter(bytes, start + BLOCK_SIZE);
    if (isAscii(bytes.subarray(start, end))) continue;
    for (const stretch of bytes.toString('latin1', start, end).split(BREAK)) {
      if (/[\x80-\xff]/.test(stretch)) {
        // `£5` and `£6` are one piece of evidence.
        const key = stretch.replace(/\d+/g, '0');
        if (size >= MAX_STRETCH_BYTES || stretches.has(key)) continue;
        stretches.set(key, stretch);
        size += stretch.length;
      } else if (context.size < MAX_CONTEXT_WORDS && /^[a-z]{3,20}$/i.test(stretch)) {
        context.add(stretch.toLowerCase());
      }
    }
  }
  return { stretches: [...stretches.values()], context: [...context] };
}

/** Where a character surely starts, unless a whole block goes by without such a place. */
function breakAfter(bytes: Buffer, from: number): number {
  const found = bytes.toString('latin1', from, from + BLOCK_SIZE).search(BREAK);
  return from + (found < 0 ? BLOCK_SIZE : found);
}
