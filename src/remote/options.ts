// How the options that a process gives meet those that an index on a server has stored.
import { indexSchemaOf } from '../search/index-schema.js';
import type { Schema } from '../search/schema.js';
import { localesOf, type Settings, toOptions, toSettings } from '../search/snapshot/settings.js';
import type { RankingMode, SearchIndexOptions } from '../search/types.js';
import { describe, type Rule } from '../validate.js';
import { type Prints, printOf } from './locale-prints.js';

export const TIMEOUT: Rule = [
  (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
  'a number of milliseconds, from 1 to 2,147,483,647',
];

export interface Resolved<T> {
  readonly schema: Schema<T>;
  /** What to store. */
  readonly settings: Settings;
  readonly prints: Prints;
  /** This process's own, which need not be the stored one. */
  readonly ranking: RankingMode;
}

/** A ranking or synonyms that are given serve this process, and are stored only if it `replaces`. */
export function resolve<T>(
  given: SearchIndexOptions<T>,
  kept: Settings | undefined,
  replaces: boolean,
): Resolved<T> {
  const options = kept && !given.fields ? inherit(kept, given) : given;
  const ranking = given.ranking ?? kept?.ranking;
  const wanted = given.synonyms ?? kept?.synonyms;
  const synonyms = wanted?.length ? wanted : undefined;
  const schema = indexSchemaOf<T>({ ...options, synonyms });
  const settings = toSettings({
    ...options,
    ranking: replaces ? ranking : kept?.ranking,
    synonyms: replaces ? synonyms : kept?.synonyms,
  });
  const prints = (options.fields ?? ['value']).map((field) =>
    [(typeof field === 'object' && field.locale) || options.locale || []].flat().map(printOf),
  );
  return { schema, settings, prints, ranking: ranking ?? 'auto' };
}

/** Without `fields`, what is not given is as it was stored. Only the locales must come again. */
function inherit<T>(settings: Settings, given: SearchIndexOptions<T>): SearchIndexOptions<T> {
  const { locale, id, boost } = given;
  const codes = [locale ?? []].flat().map(({ code }) => code);
  const keepsLocales = String(codes.toSorted()) === String(localesOf(settings).toSorted());
  const fields = keepsLocales
    ? settings.fields
    : settings.fields.map((field) => ({ ...field, locales: codes }));
  const stored = toOptions<T>({ ...settings, fields }, { locale });
  return { ...stored, id: id ?? stored.id, boost: boost ?? stored.boost };
}

export const differingSetting = (stored: Settings, given: Settings): string | undefined =>
  (['id', 'fields', 'boost'] as const).find(
    (option) => JSON.stringify(stored[option]) !== JSON.stringify(given[option]),
  );

/** Says how the locales differ, as the end of a sentence about the index. */
export function differingLocales(stored: Settings, given: Settings): string | undefined {
  const [was, is] = [stored, given].map((settings) => {
    const codes = localesOf(settings);
    return codes.length > 0 ? `the locale ${codes.map(describe).join(' and ')}` : 'no locale';
  });
  return was === is ? undefined : `was made with ${was}, and open got ${is}.`;
}
