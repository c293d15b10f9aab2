// Checks the options of an index, which accepts more options than `fuzzySearch`.
import { ARRAY, checkOptions, FUNCTION, type Rule } from '../validate.js';
import { synonymsOf } from './kinds/synonyms.js';
import { FIELDS, LOCALES, Schema, SOURCE } from './schema.js';
import type { SearchIndexOptions } from './types.js';

export const RANKING: Rule = [
  (value) => ['auto', 'rules', 'relevance'].includes(value as string),
  '"auto", "rules" or "relevance"',
];
export const INDEX_RULES: Record<string, Rule> = {
  fields: FIELDS,
  locale: LOCALES,
  id: SOURCE,
  boost: SOURCE,
  ranking: RANKING,
  synonyms: ARRAY,
  onProgress: FUNCTION,
};

export function indexSchemaOf<T>(options: SearchIndexOptions<T>): Schema<T> {
  checkOptions('SearchIndex', options, INDEX_RULES);
  return new Schema(options, synonymsOf);
}
