// Converts a word to the term and the forms under which it is indexed.
import { classAt, clusterEnd, EMOJI, UNSPACED } from '../../text/characters.js';
import { cutClusters } from '../../text/cut.js';
import { spell } from '../../text/fold.js';
import type { Locale } from '../../text/locale.js';
import { plainNumbers, readingsOfNumbers } from '../../text/numbers.js';

// A dot before a digit is kept, because 1.5 would otherwise become 15.
const INNER_PUNCTUATION = /['&]|[.·](?!\d)/g;

/** A word in its indexed form. Values and queries are converted in the same way. */
export interface Term {
  /** The word in lower case, with its accents and inner punctuation. */
  readonly spelling: string;
  /** The text that the trie stores: `cafe` for `Café`, `nodejs` for `Node.js`. */
  readonly key: string;
}

function keyOf(spelling: string, locale: Locale): string {
  // A symbol has an empty key, so the words around it can still join or match a whole value.
  if (classAt(spelling, 0) > EMOJI && !/[\p{L}\p{N}]/u.test(spelling)) return '';
  return plainNumbers(locale.fold(spelling), locale.decimalSign).replace(INNER_PUNCTUATION, '');
}

export function termOf(word: string, locale: Locale): Term {
  const spelling = spell(word, locale.normalize);
  // In a script without spaces, a match can start or end at any character, so fold each separately.
  if (classAt(word, 0) === UNSPACED && clusterEnd(word, 0) < word.length) {
    const keys = cutClusters(word).map((range) => termOf(word.slice(...range), locale).key);
    return { spelling, key: keys.join('') };
  }
  return { spelling, key: keyOf(spelling, locale) };
}

/** Returns the keys of the word's stem and other forms, except those that equal its own key. */
export function formsOf({ spelling, key }: Term, locale: Locale): string[] {
  const others =
    spelling === '&'
      ? ['and', ...(locale.ampersand ?? [])]
      : [locale.stem(spelling), ...locale.keys(spelling)];
  const keys = others.map((form) => (form === spelling ? key : keyOf(form, locale)));
  return keys
    .concat(readingsOfNumbers(spelling))
    .filter((form, at, all) => form !== key && all.indexOf(form) === at);
}
