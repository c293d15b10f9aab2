import {
  AMPERSAND,
  APOSTROPHE,
  COMMA,
  classAt,
  clusterEnd,
  DIGIT,
  DOT,
  EMOJI,
  OTHER,
  SIGN,
  skipUpTo,
  UNSPACED,
  UPPER,
} from './characters.js';

/**
 * A part of a string, as UTF-16 offsets. `start` is included and `end` is excluded, as in `slice`.
 */
export type Range = [start: number, end: number];

/** A run is a word in a script with spaces, unbroken text in a script without, or one emoji. */
export type RunKind = typeof SPACED_RUN | typeof UNSPACED_RUN | typeof EMOJI_RUN;
export const SPACED_RUN = 1;
export const UNSPACED_RUN = 2;
export const EMOJI_RUN = 3;

/**
 * Matches a currency sign, or symbols between spaces. A single dash, bracket or similar mark is
 * only a separator, and does not match.
 */
const SYMBOLS = /\p{Sc}(?=\s*\d|$)|(?<!\S)([\p{S}\p{P}]{2,8}|[\p{S}&#%@?!])(?!\S)/uy;

const ZERO_WIDTH_JOINER = 0x200d;

/**
 * Calls `onRun` for each run of the text, until it returns `true`. A run reads as one unit, such as
 * `getUserName`, `Node.js` or `安装指南`, and is the same in every locale. With `takesSymbols`, symbols
 * such as `&` and `??` are also reported, as emoji runs.
 */
export function scanRuns(
  text: string,
  onRun: (start: number, end: number, kind: RunKind) => unknown,
  takesSymbols = false,
): void {
  for (let start = 0, end = 0; start < text.length; start = end) {
    const first = classAt(text, start);
    let kind: RunKind | undefined;
    if (first <= DIGIT) {
      kind = SPACED_RUN;
      end = wordEnd(text, start);
    } else if (first === UNSPACED) {
      kind = UNSPACED_RUN;
      while (classAt(text, end) === UNSPACED) end = clusterEnd(text, end);
    } else if (first === EMOJI) {
      kind = EMOJI_RUN;
      end = emojiEnd(text, start);
    } else {
      SYMBOLS.lastIndex = start;
      if (takesSymbols && text[start] !== ' ' && SYMBOLS.test(text)) kind = EMOJI_RUN;
      end = kind ? SYMBOLS.lastIndex : start + 1;
    }
    if (kind && onRun(start, end, kind) === true) return;
  }
}

export function wordEnd(text: string, start: number): number {
  let end = start;
  let previous = 0;
  for (;;) {
    const plainEnd = skipUpTo(text, end, DIGIT);
    if (plainEnd > end) {
      // Most words end here. Otherwise, continue from the last plain character.
      if (classAt(text, plainEnd) === OTHER) return plainEnd;
      end = plainEnd - 1;
    }
    const current = classAt(text, end);
    if (current <= DIGIT) {
      end = clusterEnd(text, end);
    } else if (current === SIGN && previous <= DIGIT) {
      // `C++`, `C#` and `S24+` keep their signs, `a+b` is two words.
      const next = classAt(text, end + 1);
      if (next <= DIGIT) return end;
      end += next === SIGN ? 2 : 1;
    } else if (joins(previous, current, classAt(text, end + 1))) {
      end++;
    } else {
      return end;
    }
    previous = current;
  }
}

/** Whether punctuation stands inside a word: `don't`, `Node.js`, `AT&T`, `3.14`, `1,000`. */
function joins(before: number, punctuation: number, after: number): boolean {
  if (after <= UPPER) {
    if (punctuation === APOSTROPHE) return before <= DIGIT;
    return before <= UPPER && (punctuation === DOT || punctuation === AMPERSAND);
  }
  return before === DIGIT && after === DIGIT && (punctuation === DOT || punctuation === COMMA);
}

export function emojiEnd(text: string, start: number): number {
  let end = clusterEnd(text, start);
  if (isFlagHalf(text, start) && isFlagHalf(text, end)) return clusterEnd(text, end);
  while (text.charCodeAt(end - 1) === ZERO_WIDTH_JOINER && classAt(text, end) === EMOJI) {
    end = clusterEnd(text, end);
  }
  return end;
}

function isFlagHalf(text: string, index: number): boolean {
  const code = text.codePointAt(index) ?? 0;
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}
