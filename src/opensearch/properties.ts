// The fields of a document by which OpenSearch filters, counts and sorts.
import type { Row } from '../search/field.js';
import type { Dsl } from './dsl.js';
import type { Source } from './source.js';

type Filterable<T> = Pick<Source<T>, 'schema' | 'filterable'>;

export function propertyMappings<T>(_index: Filterable<T>): Dsl {
  return {};
}

/** A row's part of the document. */
export function propertiesOf<T>(_index: Filterable<T>, _row: Row<T>): Dsl {
  return {};
}

/** The clauses that an item must all pass. */
export function filtersOf<T>(_index: Filterable<T>, _where: object): Dsl[] {
  return [];
}
