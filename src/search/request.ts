// The option checks and errors that all kinds of index share.
import { PolytrieError } from '../errors.js';
import {
  BOOLEAN,
  COUNT,
  check,
  checkedResult,
  describe,
  FUNCTION,
  LIMIT,
  OBJECT,
  type Rule,
} from '../validate.js';
import type { FieldSchema } from './field.js';
import { RANKING } from './index-schema.js';
import type { Scope } from './judge/search.js';
import { FIELDS, type Schema } from './schema.js';
import type { Id, QueryOptions } from './types.js';
import { compileWhere } from './where.js';

export const DEFAULT_LIMIT = 10;

/** The rules for the options that need no index, which `fuzzySearch` also accepts. */
export const QUERY_RULES: Record<string, Rule> = {
  limit: LIMIT,
  fields: FIELDS,
  filter: FUNCTION,
  offset: COUNT,
  match: [(value) => ['most', 'all', 'any'].includes(value as string), '"most", "all" or "any"'],
  syntax: BOOLEAN,
};
export const SEARCH_RULES: Record<string, Rule> = {
  ...QUERY_RULES,
  where: OBJECT,
  ranking: RANKING,
  minScore: [
    (value) => typeof value === 'number' && value >= 0 && value <= 1,
    'a number from 0 to 1',
  ],
};
export const SUGGEST_RULES: Record<string, Rule> = {
  limit: LIMIT,
  fields: FIELDS,
  filter: FUNCTION,
  where: OBJECT,
};

export const checkedFilter = <T>(filter: QueryOptions<T>['filter']): Scope<T>['filter'] =>
  filter &&
  ((table, index) => checkedResult('The option "filter"', filter(table.items.at(index) as T)));

export function scopeOf<T, Name extends string>(
  all: readonly FieldSchema[],
  { fields: names, filter, where }: QueryOptions<T, Name>,
): Scope<T> {
  const known = names ? all.map(({ name }) => name) : [];
  for (const name of names ?? []) {
    check(
      'Each of "fields"',
      name,
      [() => known.includes(name), `one of ${known.join(', ')}`],
      'INVALID_OPTION',
    );
  }
  const holds = where && compileWhere(where, all);
  return {
    fields: names ? all.filter(({ name }) => names.includes(name as Name)) : all,
    filter: checkedFilter(holds ? (item) => holds(item) && (!filter || filter(item)) : filter),
  };
}

export function requireIds<T>(schema: Schema<T>, call: string): void {
  if (schema.readId) return;
  throw new PolytrieError('INVALID_OPTION', `${call} needs an index made with the option "id".`);
}

export const duplicateId = (id: Id): PolytrieError =>
  new PolytrieError(
    'DUPLICATE_ID',
    `Duplicate id ${describe(id)}. Make the ids unique, or use upsert to replace an item.`,
  );
