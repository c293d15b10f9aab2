import { classAt, DIGIT } from '../text/characters.js';
import { cutTokens } from '../text/cut.js';
import { DEFAULT_LOCALE } from '../text/locale.js';
import { EMOJI_RUN, SPACED_RUN, scanRuns } from '../text/scan.js';
import { BOOLEAN, check, checkOptions, STRING } from '../validate.js';
import { cutCompound } from './compounds.js';
import { type Lexicon, type LexiconEntry, tableOf } from './lexicon.js';
import { cutRunTogether } from './run-together.js';

/** The options of `splitWords`. */
export interface SplitOptions {
  /**
   * Splits each word only if it is a compound of known words, and otherwise leaves it whole.
   * Defaults to `false`.
   */
  compounds?: boolean | undefined;
}

/** A dot between letters parts words here, as it does in a host name. */
const DOT_BEFORE_LETTER = /\.(?=\p{L})/gu;

/**
 * Splits text that is written without spaces, such as a hashtag or a host name, into words. The
 * words keep their original case and accents, and punctuation is dropped.
 *
 * The second argument is a lexicon or a plain list of words. A plain list is read again on every
 * call, so use a lexicon for a long list.
 *
 * @example
 * import { splitWords } from 'polytrie';
 * import { lexicon } from 'polytrie/lexicons/en';
 *
 * splitWords('#thisisabunchofwords', lexicon); // ['this', 'is', 'a', 'bunch', 'of', 'words']
 * splitWords('onetwo', ['one', 'two']); // ['one', 'two']
 */
export function splitWords(
  text: string,
  lexicon: Lexicon | Iterable<LexiconEntry>,
  options: SplitOptions = {},
): string[] {
  check('The text', text, STRING);
  checkOptions('splitWords', options, { compounds: BOOLEAN });
  const table = tableOf(lexicon);
  const cut = options.compounds ? cutCompound : cutRunTogether;
  const spaced = text.replace(DOT_BEFORE_LETTER, ' ');
  const words: string[] = [];
  scanRuns(spaced, (runStart, runEnd, kind) => {
    const run = spaced.slice(runStart, runEnd);
    // Capitals and digits already show where some words start.
    const tokens = kind === SPACED_RUN ? cutTokens(run, kind, DEFAULT_LOCALE) : [[0, run.length]];
    for (const [start, end] of tokens) {
      const token = run.slice(start, end);
      const isLetters = kind !== EMOJI_RUN && classAt(token, 0) !== DIGIT;
      for (const word of isLetters ? cut(token, table) : [token]) words.push(word);
    }
  });
  return words;
}
