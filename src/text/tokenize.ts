import { check, STRING } from '../validate.js';
import { showsName } from './capitals.js';
import { classAt, DIGIT } from './characters.js';
import { cutTokens } from './cut.js';
import { spell } from './fold.js';
import { DEFAULT_LOCALE, LOCALE, type Locale } from './locale.js';
import { readingsOfNumbers } from './numbers.js';
import { EMOJI_RUN, SPACED_RUN, scanRuns, UNSPACED_RUN } from './scan.js';

export type TokenKind = 'word' | 'number' | 'emoji';

export interface Token {
  /** The caller's own characters: `text.slice(start, end)`. */
  text: string;
  /** In lower case and without accents. */
  term: string;
  /** The folded stem; the term where the locale has no stemmer. */
  stem: string;
  /** Further folded forms to search under, such as an irregular lemma, pinyin, or 7 for `007`. */
  keys: string[];
  start: number;
  end: number;
  /** The token's index, stopwords counted. */
  position: number;
  kind: TokenKind;
  stop: boolean;
}

/** Cuts text into words, numbers and emoji. Punctuation and white space give no tokens. */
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
