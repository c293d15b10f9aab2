// The documents of an index: one for each item, a tombstone for each removed id, and two notes.
import { createHash } from 'node:crypto';
import { encodeId, type JsonRows } from '../remote/rows.js';
import type { Row } from '../search/field.js';
import type { Id } from '../search/types.js';
import type { Dsl } from './dsl.js';
import { propertiesOf, propertyMappings } from './properties.js';
import { BOOST, ORDER } from './source.js';
import { TERM_SETTINGS, termMappings, termsOf } from './terms.js';

/** What decides the document of an item. */
export interface Format<T> {
  readonly codec: JsonRows<T>;
  readonly filterable: readonly string[];
}

/** What can be read back from a document. A tombstone has only its ticket. */
export interface Stored {
  readonly row?: string;
  readonly order?: number;
  /** That of the write which made the document. */
  readonly ticket: number;
}

/** The `_id`s of the notes. No item has them, since they are not JSON. */
export const COUNTER = 'counter';
export const PROGRESS = 'progress';

export const ROW = 'row';
export const TICKET = 'ticket';
const HIDDEN = 'hidden';
/** OpenSearch's limit. */
const MAX_KEY_BYTES = 512;

/** The filter of the aliases that searches go through. */
export const ONLY_ITEMS: Dsl = { bool: { must_not: { term: { [HIDDEN]: true } } } };

export const hidden = (fields: Dsl = {}): Dsl => ({ ...fields, [HIDDEN]: true });

/** The `_id` of an item. */
export function keyOf(id: Id): string {
  const json = encodeId(id);
  if (Buffer.byteLength(json) <= MAX_KEY_BYTES) return json;
  return `#${createHash('sha256').update(json).digest('base64url')}`;
}

export function definitionOf<T>({ codec: { schema }, filterable }: Format<T>): {
  settings: Dsl;
  mappings: Dsl;
} {
  const properties: Dsl = {
    [ROW]: { type: 'keyword', index: false, doc_values: false },
    [ORDER]: { type: 'long' },
    [TICKET]: { type: 'long', index: false, doc_values: false },
    [BOOST]: { type: 'double' },
    [HIDDEN]: { type: 'boolean' },
    ...termMappings(schema.fields),
    ...propertyMappings({ schema, filterable }),
  };
  const mappings = { dynamic: 'strict', _source: { includes: [ROW, ORDER, TICKET] }, properties };
  return { settings: TERM_SETTINGS, mappings };
}

/** A row with its JSON, and the ticket of its write. */
export type Entry<T> = readonly [row: Row<T>, json: string, ticket: number];

export function documentsOf<T>(
  { codec: { schema }, filterable }: Format<T>,
  entries: readonly Entry<T>[],
): Dsl[] {
  const index = { schema, filterable };
  const terms = termsOf(
    schema.fields,
    entries.map(([row]) => row),
  );
  return entries.map(([row, json, ticket], at) => ({
    [ROW]: json,
    [ORDER]: row.order,
    [TICKET]: ticket,
    [BOOST]: row.boost,
    ...terms[at],
    ...propertiesOf(index, row),
  }));
}
