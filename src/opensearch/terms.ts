// The fields of a document by which a search finds its candidates.
import type { FieldSchema, Row } from '../search/field.js';
import type { Dsl } from './dsl.js';

/** The index settings that the mappings need. */
export const TERM_SETTINGS: Dsl = {};

export function termMappings(fields: readonly FieldSchema[]): Dsl {
  return Object.fromEntries(
    fields.map(({ index }) => [`t${index}`, { type: 'text', analyzer: 'whitespace' }]),
  );
}

/** By row: its part of the document. */
export function termsOf<T>(fields: readonly FieldSchema[], rows: readonly Row<T>[]): Dsl[] {
  return rows.map(({ texts }) =>
    Object.fromEntries(
      fields.map(({ index }) => [`t${index}`, [texts[index]].flat().join(' ').toLowerCase()]),
    ),
  );
}
