import {
  check,
  checkOptions,
  FUNCTION,
  ITERABLE,
  isFunction,
  isRecord,
  NAME,
  type Rule,
  STRING,
  STRINGS,
} from '../validate.js';
import { foldAccents, spell } from './fold.js';
import { platformSegmenter } from './segmenter.js';

/**
 * The rules of one language for tokenizing and searching. Import one from `polytrie/locales/*`, or
 * create one with `defineLocale`.
 *
 * The steps run in this order: `segment`, `normalize`, `stopwords`, `stem`, `keys`, `readings` and
 * `fold`. Each function must depend only on its argument, because an index calls it once for each
 * distinct word.
 */
export interface Locale {
  /** A BCP 47 language code, such as `en`. */
  readonly code: string;
  /**
   * Identifies this version of the locale. Change it whenever you change a step, so that snapshots
   * made with the old version are rebuilt.
   */
  readonly version: string;
  /**
   * Splits text in a script without spaces, such as Chinese, into words. The words must keep their
   * original characters. Defaults to `Intl.Segmenter`.
   */
  readonly segment: (text: string) => string[];
  /** Replaces equivalent characters with one form. It runs before conversion to lower case. */
  readonly normalize: (text: string) => string;
  /** Common words that carry no content, in lower case and with their accents. */
  readonly stopwords: ReadonlySet<string>;
  /** Returns the stem of a word. The word is in lower case and still has its accents. */
  readonly stem: (word: string) => string;
  /** Returns further forms under which a word is searched, such as an irregular lemma. */
  readonly keys: (word: string) => readonly string[];
  /**
   * Returns, for each character of a word in a script without spaces, the ways to type it in Latin
   * letters. The usual reading comes first.
   */
  readonly readings: (word: string) => readonly (readonly string[])[];
  /**
   * Removes from a lower-case word what people leave out when they type. By default, it removes
   * accents.
   */
  readonly fold: (word: string) => string;
  /**
   * The decimal separator. It decides whether a search first reads `1,500` as 1500 or as 1.5.
   * Defaults to `'.'`.
   */
  readonly decimalSign?: '.' | ',' | undefined;
  /** The words that a search treats as equal to `&`, in addition to `and`. */
  readonly ampersand?: readonly string[] | undefined;
}

type Optional<T> = { [Key in keyof T]?: T[Key] | undefined };

/** The argument of `defineLocale`. Only `code` is required. */
export interface LocaleDefinition extends Optional<Omit<Locale, 'stopwords' | 'keys'>> {
  /** A BCP 47 language code, such as `en`. */
  readonly code: string;
  /** Common words that carry no content, with their accents. By default, there are none. */
  readonly stopwords?: Iterable<string> | undefined;
  /** Words that are not stemmed and get no `keys`, such as brand names. */
  readonly unstemmed?: Iterable<string> | undefined;
  /** Returns further forms under which a word is searched, or `undefined` if there are none. */
  readonly keys?: ((word: string) => readonly string[] | undefined) | undefined;
}

const STEPS = ['segment', 'normalize', 'stem', 'keys', 'readings', 'fold'] as const;
/** No language inflects a longer word, and some stemmers take quadratic time on one. */
const MAX_STEMMED_LENGTH = 64;
const NO_FORMS: readonly never[] = [];
const READINGS: Rule = [
  (value) => Array.isArray(value) && value.every(STRINGS[0]),
  'an array of arrays of strings',
];
const unchanged = (text: string): string => text;

export const DEFAULT_LOCALE: Locale = {
  code: 'und',
  version: '',
  segment: /* @__PURE__ */ platformSegmenter('en'),
  normalize: unchanged,
  stopwords: /* @__PURE__ */ new Set(),
  stem: unchanged,
  keys: () => NO_FORMS,
  readings: () => NO_FORMS,
  fold: foldAccents,
};

export const LOCALE: Rule = [
  (value) =>
    isRecord(value) &&
    value.stopwords instanceof Set &&
    STEPS.every((step) => isFunction(value[step])),
  'a locale, such as from "polytrie/locales/en" or defineLocale',
];

/** Whether a word can have other forms. */
export const inflects = ({ stem, keys }: Pick<Locale, 'stem' | 'keys'>): boolean =>
  stem !== DEFAULT_LOCALE.stem || keys !== DEFAULT_LOCALE.keys;

export function isStopword(word: string, { stopwords, normalize }: Locale): boolean {
  return stopwords.size > 0 && stopwords.has(spell(word, normalize));
}

/** Checks a definition, and fills in the default steps. */
export function createLocale(definition: LocaleDefinition): Locale {
  checkOptions('defineLocale', definition, {
    code: NAME,
    version: STRING,
    ampersand: STRINGS,
    decimalSign: [(value) => value === '.' || value === ',', '"." or ","'],
    stopwords: ITERABLE,
    unstemmed: ITERABLE,
    ...Object.fromEntries(STEPS.map((step) => [step, FUNCTION])),
  });
  const { code, keys } = definition;
  check('The option "code" of defineLocale', code, NAME, 'INVALID_OPTION');
  const steps = {
    ampersand: definition.ampersand,
    decimalSign: definition.decimalSign,
    segment: checked('segment', definition.segment, STRINGS),
    normalize: checked('normalize', definition.normalize, STRING),
    stem: checked('stem', definition.stem, STRING),
    keys: checked(
      'keys',
      keys && keys !== DEFAULT_LOCALE.keys ? (word) => keys(word) ?? NO_FORMS : undefined,
      STRINGS,
    ),
    readings: checked('readings', definition.readings, READINGS),
    fold: checked('fold', definition.fold, STRING),
  };
  const spellAll = (option: 'stopwords' | 'unstemmed'): Set<string> => {
    const list = [...(definition[option] ?? [])];
    check(`The option "${option}" of defineLocale`, list, STRINGS, 'INVALID_OPTION');
    return new Set(list.map((word) => spell(word, steps.normalize)));
  };
  const stopwords = spellAll('stopwords');
  const unstemmed = spellAll('unstemmed');
  const version = [definition.version ?? '', ...unstemmed].join(' ');
  const keptStem = (word: string): string | undefined => {
    if (word.length > MAX_STEMMED_LENGTH || unstemmed.has(word)) return word;
    // An unstemmed word still loses an ending after an apostrophe, as in Leiden's.
    const host = word.slice(0, Math.max(0, word.indexOf("'")));
    return host && unstemmed.has(host) ? host : undefined;
  };
  if (!inflects(steps)) return Object.freeze({ ...steps, code, version, stopwords });
  return Object.freeze({
    ...steps,
    code,
    version,
    stopwords,
    // Avoid an empty stem, because all words with that stem would match each other.
    stem: (word: string) => keptStem(word) ?? (steps.stem(word) || word),
    keys: (word: string) => (keptStem(word) === undefined ? steps.keys(word) : NO_FORMS),
  });
}

/** Wraps a step so that an invalid result throws with its name. Falls back to the default step. */
function checked<Step extends (typeof STEPS)[number]>(
  name: Step,
  step: Locale[Step] | undefined,
  rule: Rule,
): Locale[Step] {
  if (!step || step === DEFAULT_LOCALE[name]) return DEFAULT_LOCALE[name];
  const subject = `The result of a locale's "${name}"`;
  return ((text: string) => {
    check('The text', text, STRING);
    const result = step(text);
    check(subject, result, rule, 'INVALID_OPTION');
    return result;
  }) as Locale[Step];
}
