// The fields of a document by which OpenSearch filters, counts and sorts. Each filterable path has
// the same five, named by its number, so nothing in an item ever becomes a mapping.
import { PolytrieError } from '../errors.js';
import type { Row } from '../search/field.js';
import type { RangeBound } from '../search/page/types.js';
import { pathReader, presentValues } from '../search/path.js';
import type { WhereOperators } from '../search/types.js';
import { type Condition, compare, conditionsOf } from '../search/where.js';
import { describe, isRecord, isString } from '../validate.js';
import type { Dsl } from './dsl.js';
import { ALL_TEXT, keywordOf, sortKeywordOf } from './keywords.js';
import type { Source } from './source.js';

type Filterable<T> = Pick<Source<T>, 'schema' | 'filterable'>;

const MAPPINGS = {
  /** Each value, for equality, bounds that are strings, and facets. */
  value: { type: 'keyword' },
  /** Each value as a bound that is a number reads it, and as one that is a date does. */
  number: { type: 'double' },
  date: { type: 'double' },
  sort: { type: 'keyword', index: false },
  /** The first value, for `distinct`. */
  group: { type: 'keyword', index: false },
};
type Use = keyof typeof MAPPINGS;

/** They take half of the 1,000 fields that `index.mapping.total_fields.limit` allows. */
const MAX_PATHS = 100;
/** `index.max_terms_count`. */
const MAX_TERMS = 65_536;

const nameOf = (at: number, use: string): string => `p${at}_${use}`;

/** The name of one of a path's fields. */
export function fieldOf<T>({ filterable }: Filterable<T>, path: string, use: Use): string {
  const at = filterable.indexOf(path);
  if (at >= 0) return nameOf(at, use);
  const known = filterable.length > 0 ? `has ${filterable.map(describe).join(', ')}` : 'is empty';
  throw new PolytrieError(
    'INVALID_OPTION',
    `${describe(path)} is not filterable. Add it to the index's option "filterable", which ${known}.`,
  );
}

export function propertyMappings<T>({ filterable }: Filterable<T>): Dsl {
  if (filterable.length > MAX_PATHS) {
    throw new PolytrieError(
      'INVALID_OPTION',
      `The option "filterable" has ${filterable.length} paths. Give ${MAX_PATHS} or fewer.`,
    );
  }
  return Object.fromEntries(
    filterable.flatMap((_, at) =>
      Object.entries(MAPPINGS).map(([use, mapping]) => [nameOf(at, use), mapping]),
    ),
  );
}

export const valuesAt = (item: unknown, path: string): unknown[] =>
  presentValues(pathReader(path)(item));

/** A `double` field holds no infinity. */
const finite = (number: number): number =>
  Math.max(-Number.MAX_VALUE, Math.min(number, Number.MAX_VALUE));

const EPOCH = new Date(0);

/** How far each value is from a bound of zero, if it is of that bound's kind. */
const measure = (values: readonly unknown[], zero: 0 | Date): number[] =>
  values
    .map((value) => (isRecord(value) ? NaN : finite(compare(value, zero))))
    .filter((number) => !Number.isNaN(number));

/** A row's part of the document. */
export function propertiesOf<T>({ schema, filterable }: Filterable<T>, row: Row<T>): Dsl {
  const document: Dsl = {};
  for (const [at, path] of filterable.entries()) {
    const values = valuesAt(row.item, path);
    const keywords = values.map(keywordOf);
    const fields: Record<Use, unknown[]> = {
      value: keywords,
      number: measure(values, 0),
      date: measure(values, EPOCH),
      sort: values.flatMap((value) => sortKeywordOf(value, schema.fields[0].locale) ?? []),
      // OpenSearch would put all items without a value in one group.
      group: [keywords[0] ?? `#${row.order}`],
    };
    for (const [use, held] of Object.entries(fields))
      if (held.length > 0) document[nameOf(at, use)] = held;
  }
  return document;
}

/** The clauses that an item must all pass. */
export const filtersOf = <T>(index: Filterable<T>, where: object): Dsl[] =>
  conditionsOf(where).map((condition) => clauseOf(index, condition));

export function clauseOf<T>(index: Filterable<T>, { path, given }: Condition): Dsl {
  const field = fieldOf(index, path, 'value');
  if (!isRecord(given)) return oneOf(field, given);
  const operators = given as WhereOperators;
  const { not = [] } = operators;
  return { bool: { filter: rangesOf(index, path, operators), must_not: oneOf(field, not) } };
}

function oneOf(field: string, allowed: unknown): Dsl {
  const values = [allowed].flat();
  const keywords = values.filter((value) => value !== null).map(keywordOf);
  const should: Dsl[] = values.includes(null)
    ? [{ bool: { must_not: { exists: { field } } } }]
    : [];
  for (let at = 0; at < keywords.length; at += MAX_TERMS)
    should.push({ terms: { [field]: keywords.slice(at, at + MAX_TERMS) } });
  return should.length > 0 ? { bool: { should } } : { match_none: {} };
}

const useOf = (bound: RangeBound): Use =>
  isString(bound) ? 'value' : bound instanceof Date ? 'date' : 'number';

/** One clause for each kind of bound, so that one value of an array has to pass both ends. */
export function rangesOf<T>(
  index: Filterable<T>,
  path: string,
  { gt, gte, lt, lte }: WhereOperators,
): Dsl[] {
  const uses = new Set([gt, gte, lt, lte].flatMap((one) => (one === undefined ? [] : useOf(one))));
  return [...uses].map((use) => {
    const held = (bound: RangeBound | undefined): string | number | undefined => {
      if (bound === undefined || useOf(bound) !== use) return undefined;
      return isString(bound) ? keywordOf(bound) : finite(+bound);
    };
    const ends = use === 'value' ? ALL_TEXT : undefined;
    const [above, from = ends?.gte, below = ends?.lt, to] = [gt, gte, lt, lte].map(held);
    // A range takes one bound at each end, so it gets the tighter.
    const range = {
      ...(from === undefined || (above !== undefined && above >= from)
        ? { gt: above }
        : { gte: from }),
      ...(to === undefined || (below !== undefined && below <= to) ? { lt: below } : { lte: to }),
    };
    return { range: { [fieldOf(index, path, use)]: range } };
  });
}
