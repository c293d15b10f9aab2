import { check, STRING } from '../validate.js';
import { showsName } from './capitals.js';
import { classAt, DIGIT } from './characters.js';
import { cutTokens } from './cut.js';
import { spell } from './fold.js';
import { DEFAULT_LOCALE, LOCALE, type Locale } from './locale.js';
import { readingsOfNumbers } from './numbers.js';
import { EMOJI_RUN, SPACED_RUN, scanRuns, UNSPACED_RUN } from './scan.js';

/** The type of a token. */
export type TokenKind = 'word' | 'number' | 'emoji';

/** A word, number or emoji that `tokenize` found. */
export interface Token {
  /** The token as it is written in the input, equal to `input.slice(start, end)`. */
  text: string;
  /** The token in lower case and without accents. */
  term: string;
  /** The stem in lower case and without accents. It equals `term` if the locale has no stemmer. */
  stem: string;
  /** Further forms to search under, such as an irregular lemma, pinyin, or `7` for `007`. */
  keys: string[];
  /** The UTF-16 offset at which the token starts in the input. */
  start: number;
  /** The UTF-16 offset just after the token. */
  end: number;
  /** The index of the token in the result. Stopwords are counted too. */
  position: number;
  /** Whether the token is a word, a number or an emoji. */
  kind: TokenKind;
  /** Whether the token is a stopword of the locale. */
  stop: boolean;
}

/**
 * Splits text into words, numbers and emoji. Punctuation and white space produce no tokens. With a
 * locale, it also finds stems and marks stopwords.
 *
 * @example
 * import { tokenize } from 'polytrie';
 * import { en } from 'polytrie/locales/en';
 *
 * const tokens = tokenize('The Cafés', en);
 * tokens.map(({ term }) => term); // ['the', 'cafes']
 * tokens.filter(({ stop }) => !stop).map(({ stem }) => stem); // ['cafe']
 */
export function tokenize(text: string, locale: Locale = DEFAULT_LOCALE): Token[] {
  check('The text', text, STRING);
  check('The locale', locale, LOCALE);
  const tokens: Token[] = [];
  scanRuns(text, (runStart, runEnd, runKind) => {
    const run = text.slice(runStart, runEnd);
    for (const [start, end] of cutTokens(run, runKind, locale)) {
      const word = run.slice(start, end);
      const spelling = spell(word, locale.normalize);
      const term = locale.fold(spelling);
      const kind = runKind === EMOJI_RUN ? 'emoji' : classAt(word, 0) === DIGIT ? 'number' : 'word';
      const stem = locale.stem(spelling);
      const keys = locale.keys(spelling).map((key) => locale.fold(key));
      if (runKind === SPACED_RUN)
        keys.push(...new Set(readingsOfNumbers(term).filter((key) => key !== term)));
      if (runKind === UNSPACED_RUN) keys.push(...spellOut(locale.readings(spelling)));
      tokens.push({
        text: word,
        term,
        stem: stem === spelling ? term : locale.fold(stem),
        keys,
        start: runStart + start,
        end: runStart + end,
        position: tokens.length,
        kind,
        stop:
          locale.stopwords.has(spelling) &&
          !showsName(text, runStart + start, runStart + end, locale),
      });
    }
  });
  return tokens;
}

/** A word's usual reading, in full and by its initials. */
function spellOut(readings: readonly (readonly string[])[]): string[] {
  const usual = readings.map(([first]) => first);
  if (usual.length === 0 || !usual.every(Boolean)) return [];
  const initials = usual.length > 1 ? [usual.map(([letter]) => letter).join('')] : [];
  return [...new Set([usual.join(''), ...initials])];
}
