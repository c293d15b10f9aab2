// Tells a change that a user made to a locale from one that came with polytrie. It goes step by
// step, so that `{ ...en, stopwords: [] }` follows the shipped stemmer and keeps its own stopwords.
import { crc32 } from '../crc32.js';
import { languageOf } from '../language-tag.js';
import type { Locale } from '../text/locale.js';
import { SHIPPED } from './shipped.js';

/**
 * For each step of a locale: a digest of what it does, a colon, and then `s` if the shipped locale
 * of its language does the same, and `d` if the default does.
 */
export type Print = readonly string[];

// Prints are stored, so neither these words nor the order of the steps may change.
const WORDS =
  `running children's studies wrote cafés İstanbul STRAẞE ½ huizen lichamen gelopen häuser
  chevaux mangeaient ciudades nações ragazzi kvinnorna taloissa házakban kitapları domów městech
  makanan người городах містах σπίτια الكتب کتاب‌ها הספרים किताबें বইগুলো புத்தகங்கள் 한국어를`.split(
    /\s+/,
  );
/** Kept plain, so that all versions of Node cut them alike. */
const UNSPACED = ['中国', '銀行'];

export const digest = (value: unknown): string =>
  crc32(Buffer.from(JSON.stringify(value))).toString(16);

/** The version's digest comes first. */
export function stepDigests(locale: Locale): string[] {
  const { version, stopwords, segment, normalize, stem, keys, readings, fold } = locale;
  const written = [...WORDS, ...UNSPACED];
  const lower = written.map((word) => word.toLowerCase());
  const on = (words: readonly string[], step: (word: string) => unknown): unknown[] =>
    words.map((word) => step.call(locale, word));
  return [
    version,
    [...stopwords].sort(),
    on(UNSPACED, segment),
    on(written, normalize),
    on(lower, stem),
    on(lower, keys),
    on(UNSPACED, readings),
    on(lower, fold),
  ].map(digest);
}

export function printOf(locale: Locale): Print {
  const [shipped, plain] = [languageOf(locale.code), 'und'].map((code) =>
    Object.hasOwn(SHIPPED, code) ? SHIPPED[code].split(' ') : [],
  );
  return stepDigests(locale).map(
    (own, at) => `${own}:${own === shipped[at] ? 's' : ''}${own === plain[at] ? 'd' : ''}`,
  );
}

export const isShipped = (step: string): boolean => /:s/.test(step);

/** By field: what each of its locales does. */
export type Prints = readonly (readonly Print[])[];

/** Whether each step does as it did, or comes from the same part of polytrie as it did. */
export function isUserUnchanged(before: Prints, now: Prints): boolean {
  const steps = now.flat();
  return before.flat().every((print, locale) =>
    print.every((step, at) => {
      const [[was, wasFrom], [is, isFrom]] = [step.split(':'), steps[locale][at].split(':')];
      return was === is || [...wasFrom].some((origin) => isFrom.includes(origin));
    }),
  );
}
