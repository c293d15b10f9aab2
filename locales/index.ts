import { PolytrieError } from '../src/errors.js';
import { languageOf } from '../src/language-tag.js';
import type { Locale } from '../src/text/locale.js';
import { check, describe, STRING } from '../src/validate.js';

// Written out, so that a bundler gives each language a chunk of its own.
const LOADERS = {
  af: async () => (await import('./af/index.js')).af,
  ar: async () => (await import('./ar/index.js')).ar,
  bg: async () => (await import('./bg/index.js')).bg,
  bn: async () => (await import('./bn/index.js')).bn,
  ca: async () => (await import('./ca/index.js')).ca,
  cs: async () => (await import('./cs/index.js')).cs,
  da: async () => (await import('./da/index.js')).da,
  de: async () => (await import('./de/index.js')).de,
  el: async () => (await import('./el/index.js')).el,
  en: async () => (await import('./en/index.js')).en,
  es: async () => (await import('./es/index.js')).es,
  et: async () => (await import('./et/index.js')).et,
  fa: async () => (await import('./fa/index.js')).fa,
  fi: async () => (await import('./fi/index.js')).fi,
  fr: async () => (await import('./fr/index.js')).fr,
  he: async () => (await import('./he/index.js')).he,
  hi: async () => (await import('./hi/index.js')).hi,
  hr: async () => (await import('./hr/index.js')).hr,
  hu: async () => (await import('./hu/index.js')).hu,
  id: async () => (await import('./id/index.js')).id,
  it: async () => (await import('./it/index.js')).it,
  ja: async () => (await import('./ja/index.js')).ja,
  ko: async () => (await import('./ko/index.js')).ko,
  lt: async () => (await import('./lt/index.js')).lt,
  nb: async () => (await import('./nb/index.js')).nb,
  nl: async () => (await import('./nl/index.js')).nl,
  pl: async () => (await import('./pl/index.js')).pl,
  pt: async () => (await import('./pt/index.js')).pt,
  ro: async () => (await import('./ro/index.js')).ro,
  ru: async () => (await import('./ru/index.js')).ru,
  sk: async () => (await import('./sk/index.js')).sk,
  sl: async () => (await import('./sl/index.js')).sl,
  sv: async () => (await import('./sv/index.js')).sv,
  ta: async () => (await import('./ta.js')).ta,
  th: async () => (await import('./th/index.js')).th,
  tl: async () => (await import('./tl/index.js')).tl,
  tr: async () => (await import('./tr/index.js')).tr,
  uk: async () => (await import('./uk/index.js')).uk,
  ur: async () => (await import('./ur/index.js')).ur,
  vi: async () => (await import('./vi.js')).vi,
  zh: async () => (await import('./zh/index.js')).zh,
};

/** The code of a language that has a locale, such as `'en'` or `'nl'`. */
export type LocaleCode = keyof typeof LOADERS;

/** The codes of all languages that have a locale, in alphabetical order. */
export const localeCodes: readonly LocaleCode[] = Object.keys(LOADERS) as LocaleCode[];

/**
 * Loads a locale by a language tag such as `nl`, `nl-BE` or `pt_BR.UTF-8`. The tag `zh-light` loads
 * `zhLight`. Each language is a dynamic import, so a bundler puts it in a separate chunk.
 *
 * @throws `INVALID_ARGUMENT` if there is no locale for the language.
 *
 * @example
 * import { fuzzySearch } from 'polytrie';
 * import { loadLocale } from 'polytrie/locales';
 *
 * const locale = await loadLocale('nl-BE');
 * fuzzySearch(['Huizen'], 'huis', { locale })[0].item; // 'Huizen'
 */
export async function loadLocale(tag: string): Promise<Locale> {
  check('The language tag', tag, STRING);
  if (/^zh[-_]light$/i.test(tag.trim())) return (await import('./zh-light/index.js')).zhLight;
  const language = languageOf(tag);
  const code = localeCodes.find((known) => known === language);
  if (code) return LOADERS[code]();
  throw new PolytrieError(
    'INVALID_ARGUMENT',
    `There is no locale ${describe(tag)}. Use one of ${localeCodes.join(', ')}.`,
  );
}
