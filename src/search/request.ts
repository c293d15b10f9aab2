// What an index in memory and one on Redis do alike with a call.
import { PolytrieError } from '../errors.js';
import {
  BOOLEAN,
  COUNT,
  check,
  describe,
  FUNCTION,
  LIMIT,
  OBJECT,
  type Rule,
} from '../validate.js';
import { toExplainedHit } from './present/explanation.js';
import { toSuggestion } from './present/suggestion.js';
import type { Ranked } from './rank/ranking.js';
import { FIELDS, type FieldSchema, type Schema } from './schema.js';
import type { ExplainedHit, Id, QueryOptions } from './types.js';
import { compileWhere } from './where.js';

export const DEFAULT_LIMIT = 10;
/** Many hits can give one suggestion. `suggest` reads this many per suggestion, at most. */
export const HITS_PER_SUGGESTION = [4, 100];

export const SUGGEST_RULES: Record<string, Rule> = {
  limit: LIMIT,
  fields: FIELDS,
  filter: FUNCTION,
  where: OBJECT,
};
export const SEARCH_RULES: Record<string, Rule> = {
  ...SUGGEST_RULES,
  offset: COUNT,
  match: [(value) => ['most', 'all', 'any'].includes(value as string), '"most", "all" or "any"'],
  syntax: BOOLEAN,
};

/** The fields that a search looks in, and the test that its hits must pass. */
export function limitsOf<T, Name extends string>(
  all: readonly FieldSchema[],
  { fields: names, filter, where }: QueryOptions<T, Name>,
): { fields: readonly FieldSchema[]; filter: ((item: T) => unknown) | undefined } {
  const known = names ? all.map(({ name }) => name) : [];
  for (const name of names ?? []) {
    check(
      'Each of "fields"',
      name,
      [() => known.includes(name), `one of ${known.join(', ')}`],
      'INVALID_OPTION',
    );
  }
  const holds = where && compileWhere(where);
  return {
    fields: names ? all.filter(({ name }) => names.includes(name as Name)) : all,
    filter: holds ? (item) => holds(item) && (!filter || filter(item)) : filter,
  };
}

export const toExplainedHits = <T>(
  ranked: readonly Ranked<T>[],
  offset: number,
): ExplainedHit<T>[] =>
  ranked.slice(offset).map((one, at) => toExplainedHit(one, ranked[offset + at - 1]));

export const toSuggestions = <T>(ranked: readonly Ranked<T>[], query: string): string[] => [
  ...new Set(ranked.map((hit) => toSuggestion(hit, query.endsWith(' ')))),
];

export function requireIds<T>(schema: Schema<T>, call: string): void {
  if (schema.hasIds) return;
  throw new PolytrieError('INVALID_OPTION', `${call} needs an index made with the option "id".`);
}

export const duplicateId = (id: Id): PolytrieError =>
  new PolytrieError(
    'DUPLICATE_ID',
    `Duplicate id ${describe(id)}. Make the ids unique, or use upsert to replace an item.`,
  );
