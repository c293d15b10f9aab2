import { foldAccents, spell } from './fold.js';
import { DEFAULT_LOCALE, type Locale } from './locale.js';

const PLAIN_LETTERS = /^[A-Za-z]+$/;
const LATIN = /\p{sc=Latin}/u;

/**
 * Combines locales for a multilingual collection. Two words match if they do in any of the
 * languages, so the language of an item or a query never has to be guessed.
 *
 * Languages in the Latin script have conflicting rules: `boek` is not the German `bök`, and
 * `CITIES` has no Turkish `ı`. Their rules therefore only add forms to such a word, and do not
 * change its key.
 */
export function combineLocales(locales: readonly Locale[]): Locale {
  const chain = (step: 'normalize' | 'fold', text: string): string =>
    locales.reduce((result, locale) => locale[step](result), text);
  const normalize = (text: string): string =>
    PLAIN_LETTERS.test(text) ? text : chain('normalize', text);
  // Prefer a locale with readings: the Chinese segmenter handles every script, whereas the other
  // locales only call the platform's.
  const reading = locales.filter(({ readings }) => readings !== DEFAULT_LOCALE.readings);
  const segmenting =
    reading[0] ?? locales.find(({ segment }) => segment !== DEFAULT_LOCALE.segment);
  return {
    ...DEFAULT_LOCALE,
    code: locales.map(({ code }) => code).join('+'),
    version: locales.map(({ version }) => version).join('+'),
    segment: (segmenting ?? DEFAULT_LOCALE).segment,
    normalize,
    ampersand: locales.flatMap(({ ampersand = [] }) => ampersand),
    decimalSign: locales[0].decimalSign,
    readings: reading.length > 1 ? allReadings(reading) : (reading[0] ?? DEFAULT_LOCALE).readings,
    stopwords: new Set(
      locales.flatMap(({ stopwords }) => [...stopwords].map((word) => spell(word, normalize))),
    ),
    keys: (shared) =>
      locales.flatMap((locale) => {
        // Persian and Arabic each prefer their own form of some letters.
        const word = locale.normalize(shared);
        return [word, locale.stem(word), ...locale.keys(word)].map(locale.fold);
      }),
    fold: (word) => (LATIN.test(word) ? foldAccents(word) : normalize(chain('fold', word))),
  };
}

/** Merges the readings, so that a character can be typed in any of the languages. */
const allReadings =
  (locales: readonly Locale[]): Locale['readings'] =>
  (word) => {
    const byLocale = locales.map(({ readings }) => readings(word));
    return [...word].map((_, at) => [...new Set(byLocale.flatMap((own) => own[at] ?? []))]);
  };
