import { check, isString, STRINGS } from '../validate.js';
import { showsName } from './capitals.js';
import { cutTokens } from './cut.js';
import { isStopword, LOCALE, type Locale } from './locale.js';
import { type Range, SPACED_RUN, scanRuns, UNSPACED_RUN } from './scan.js';

// A stopword that is attached to its neighbour is kept, as in mother-in-law or a@b.com.
const JOINED_BEFORE = /[\p{L}\p{N}][-‐‑_@]$/u;
const JOINED_AFTER = /^[-‐‑_@][\p{L}\p{N}]/u;

/**
 * Returns the text without the locale's stopwords. A short stopword in capitals, such as `IT`, is
 * treated as a name and kept.
 *
 * @example
 * import { removeStopwords } from 'polytrie';
 * import { en } from 'polytrie/locales/en';
 *
 * removeStopwords('The cat is on the mat', en); // 'cat mat'
 */
export function removeStopwords(text: string, locale: Locale): string;
/**
 * Returns a new list of words without the locale's stopwords.
 *
 * @example
 * import { removeStopwords } from 'polytrie';
 * import { en } from 'polytrie/locales/en';
 *
 * removeStopwords(['The', 'cat'], en); // ['cat']
 */
export function removeStopwords(words: readonly string[], locale: Locale): string[];
export function removeStopwords(
  input: string | readonly string[],
  locale: Locale,
): string | string[] {
  if (!isString(input)) check('Input that is not a string', input, STRINGS);
  check('The locale', locale, LOCALE);
  if (!isString(input)) return withoutStopwords(input, locale);

  let kept = '';
  let copied = 0;
  for (let [start, end] of stopwordStretches(input, locale)) {
    // Also remove the spaces after the stopwords, or those before them if none follow.
    if (input[end] === ' ') while (input[end] === ' ') end++;
    else while (start > copied && input[start - 1] === ' ') start--;
    kept += input.slice(copied, start);
    copied = end;
  }
  return kept + input.slice(copied);
}

function withoutStopwords(words: readonly string[], locale: Locale): string[] {
  const text = words.join(' ');
  let end = -1;
  return words.filter((word) => {
    end += 1 + word.length;
    return !isStopword(word, locale) || showsName(text, end - word.length, end, locale);
  });
}

/** Returns the ranges of the stopwords. Those separated only by spaces form one range. */
function stopwordStretches(text: string, locale: Locale): Range[] {
  const stretches: Range[] = [];
  scanRuns(text, (offset, runEnd, kind) => {
    const run = text.slice(offset, runEnd);
    // The `is` of `isEmpty` is part of a name, so only scripts without spaces are cut further.
    const words = kind === UNSPACED_RUN ? cutTokens(run, kind, locale) : [[0, run.length]];
    for (const [start, end] of words) {
      let from = offset + start;
      const to = offset + end;
      if (!isStopword(run.slice(start, end), locale) || showsName(text, from, to, locale)) continue;
      const before = text.slice(Math.max(0, from - 2), from);
      if (
        kind === SPACED_RUN &&
        (JOINED_BEFORE.test(before) || JOINED_AFTER.test(text.slice(to, to + 2)))
      )
        continue;
      // Also remove the apostrophe of `'t`. An opening quote usually precedes a longer word.
      if (to - from === 1 && /^\s?['’]$/.test(before) && !/['’]/.test(text.charAt(to))) from--;
      const last = stretches.at(-1);
      if (last && /^ *$/.test(text.slice(last[1], from))) last[1] = to;
      else stretches.push([from, to]);
    }
  });
  return stretches;
}
