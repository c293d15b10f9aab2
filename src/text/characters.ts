// The tokenizer's character classes. The first three form words, so `<= DIGIT` tests for them.
export const LOWER = 1; // also the letters of scripts that have no case
export const UPPER = 2;
export const DIGIT = 3;
export const MARK = 4;
export const UNSPACED = 5;
export const EMOJI = 6;
export const APOSTROPHE = 7;
export const DOT = 8;
export const COMMA = 9;
export const AMPERSAND = 10;
export const SIGN = 11;
export const OTHER = 12;

/** The characters that people type as an apostrophe, including two similar Hebrew marks. */
export const APOSTROPHES = /['`‘’ʻʼ＇׳״]/g;

// The first pattern that fits decides.
const CLASSES: readonly (readonly [RegExp, number])[] = [
  [APOSTROPHES, APOSTROPHE],
  [/[.．·]/, DOT],
  [/,/, COMMA],
  [/[&＆]/, AMPERSAND],
  [/[+#＋＃]/, SIGN],
  // A zero-width space separates words. Unicode lists ©, ® and ™ as emoji, but
  // nobody uses them as such.
  [/[\u200b©®™]/, OTHER],
  // Hangul vowels and finals, and half-width voicing signs, compose with the letter before them.
  [/[\p{M}\p{Cf}\p{Emoji_Modifier}\u1160-\u11ff\uff9e\uff9f]/u, MARK],
  [/[\p{Extended_Pictographic}\p{Regional_Indicator}]/u, EMOJI],
  [
    /(?=[\p{L}\p{Nl}])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u,
    UNSPACED,
  ],
  [/[\p{Lu}\p{Lt}]/u, UPPER],
  [/\p{L}/u, LOWER],
  [/\p{N}/u, DIGIT],
];

// Caches the class of each character on first use. It covers the planes up to that of the emoji.
const known = /* @__PURE__ */ new Uint8Array(0x20000);

function classify(code: number): number {
  const character = String.fromCodePoint(code);
  const found = CLASSES.find(([pattern]) => character.search(pattern) === 0)?.[1] ?? OTHER;
  if (code < known.length) known[code] = found;
  return found;
}

/** The class of the character at `index`; OTHER past the end. */
export function classAt(text: string, index: number): number {
  if (index >= text.length) return OTHER;
  let code = text.charCodeAt(index);
  if (code >= 0xd800) code = text.codePointAt(index) as number;
  return known[code] || classify(code);
}

/** The index after the code point at `index`. */
export function nextIndex(text: string, index: number): number {
  const isPair = text.charCodeAt(index) >= 0xd800 && (text.codePointAt(index) as number) > 0xffff;
  return index + (isPair ? 2 : 1);
}

// Normalizing takes quadratic time in the number of consecutive marks. No language uses this many.
const MAX_MARKS = 30;

/** The index after the character at `index` and the marks that it carries. */
export function clusterEnd(text: string, index: number): number {
  let end = nextIndex(text, index);
  for (let marks = 0; marks < MAX_MARKS && classAt(text, end) === MARK; marks++) {
    end = nextIndex(text, end);
  }
  return end;
}

/** Skips characters with a class from LOWER to `last`. Stops early at one that is not cached. */
export function skipUpTo(text: string, index: number, last: number): number {
  let end = index;
  // Half of a surrogate pair is unknown or OTHER in the table, so it stops the loop too.
  while (end < text.length && (known[text.charCodeAt(end)] - 1) >>> 0 < last) end++;
  return end;
}

export function codePoints(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index = nextIndex(text, index)) {
    codes.push(text.codePointAt(index) as number);
  }
  return codes;
}
