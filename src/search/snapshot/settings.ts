// Converts an index's options to plain data and back. Functions and locales cannot be stored, so
// the caller passes them again.
import { PolytrieError } from '../../errors.js';
import type { Locale } from '../../text/locale.js';
import { describe, isString } from '../../validate.js';
import { defineField, type FieldDefinition, fillField } from '../schema.js';
import type { RankingMode, SearchIndexOptions, Synonyms } from '../types.js';

/** A path, true for a function, or false for neither. */
type Source = string | boolean;

export interface StoredField {
  readonly name: string;
  readonly get: boolean;
  /** The codes of its locales. */
  readonly locales: readonly string[];
  readonly weight: number;
  readonly typos: boolean;
  readonly abbreviations: boolean;
  readonly pinyin: boolean;
}

export interface Settings {
  /** The items are strings, and the one field is the item itself. */
  readonly plain: boolean;
  readonly fields: readonly StoredField[];
  readonly id: Source;
  readonly boost: Source;
  readonly synonyms?: Synonyms | undefined;
  readonly ranking?: RankingMode | undefined;
}

const listOf = (locale: Locale | readonly Locale[] | undefined): Locale[] => [locale ?? []].flat();
const toSource = (option: unknown): Source => (isString(option) ? option : option !== undefined);

export function toSettings<T>(options: SearchIndexOptions<T>): Settings {
  const fields = (options.fields ?? ['value']).map(fillField<T>).map((field) => {
    const { name, get, weight, typos, abbreviations, pinyin } = field;
    const locales = listOf(field.locale ?? options.locale).map(({ code }) => code);
    return { name, get: get !== undefined, locales, weight, typos, abbreviations, pinyin };
  });
  return {
    plain: !options.fields,
    fields,
    id: toSource(options.id),
    boost: toSource(options.boost),
    ranking: options.ranking,
    synonyms: options.synonyms && JSON.parse(JSON.stringify(options.synonyms)),
  };
}

export const localesOf = ({ fields }: Settings): string[] => [
  ...new Set(fields.flatMap(({ locales }) => locales)),
];

/** Restores the options that an index was saved with. Throws if `given` conflicts with them. */
export function toOptions<T>(saved: Settings, given: SearchIndexOptions<T>): SearchIndexOptions<T> {
  const givenFields = (given.fields ?? []).map(defineField<T>);
  for (const { name } of givenFields) {
    if (!saved.fields.some((field) => field.name === name))
      throw differs(`the field ${describe(name)}`);
  }
  const codes = localesOf(saved);
  const unused = listOf(given.locale).find(({ code }) => !codes.includes(code));

  const fields = saved.fields.map(({ get, locales, ...settings }) => {
    const own: Partial<FieldDefinition<T>> =
      givenFields.find(({ name }) => name === settings.name) ?? {};
    const owner = `of the field ${describe(settings.name)}`;
    for (const [name, value] of Object.entries(settings)) {
      if ((own[name as keyof typeof own] ?? value) !== value) throw differs(`"${name}" ${owner}`);
    }
    return {
      ...settings,
      get: restore(get, own.get, `"get" ${owner}`),
      locale: pickLocales(locales, listOf(own.locale ?? given.locale), own.locale !== undefined),
    };
  });
  // An unused locale for the index is harmless if every field has its own.
  if (unused && givenFields.filter(({ locale }) => locale).length < fields.length) {
    throw wrongLocale(codes, listOf(given.locale));
  }
  return {
    ...(saved.plain ? { locale: fields[0].locale } : { fields }),
    id: restore(saved.id, given.id, '"id"'),
    boost: restore(saved.boost, given.boost, '"boost"'),
    ranking: given.ranking ?? saved.ranking,
    synonyms: given.synonyms ?? saved.synonyms,
    onProgress: given.onProgress,
  } as SearchIndexOptions<T>;
}

/** The results of a function are stored, so a missing function only throws on a write. */
function restore(saved: Source, given: unknown, name: string): unknown {
  if (given !== undefined && toSource(given) !== saved) throw differs(name);
  if (saved !== true) return saved || undefined;
  const missing = (): never => {
    throw new PolytrieError(
      'INVALID_OPTION',
      `The option ${name} was a function, which is not saved. Give it again to write to this index.`,
    );
  };
  return given ?? missing;
}

function pickLocales(codes: readonly string[], given: Locale[], needsAll: boolean): Locale[] {
  const picked = codes.flatMap((code) => given.find((locale) => locale.code === code) ?? []);
  if (picked.length < codes.length || (needsAll && picked.length < given.length)) {
    throw wrongLocale(codes, given);
  }
  return picked;
}

const differs = (what: string): PolytrieError =>
  new PolytrieError(
    'INVALID_OPTION',
    `The snapshot was saved with other options: ${what} differs. Leave it out, or build a new index.`,
  );

function wrongLocale(saved: readonly string[], given: readonly Locale[]): PolytrieError {
  const name = (codes: readonly string[]): string =>
    codes.length > 0
      ? `the locale ${[...new Set(codes)].map(describe).join(' and ')}`
      : 'no locale';
  return new PolytrieError(
    'LOCALE_MISMATCH',
    `The snapshot was saved with ${name(saved)}, and load got ${name(given.map(({ code }) => code))}. ` +
      'Pass the same "locale".',
  );
}
