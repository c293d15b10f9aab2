import { appendTo } from '../arrays.js';
import { PolytrieError } from '../errors.js';
import { check, describe, isRecord, isString, STRING } from '../validate.js';
import type { Found } from './collection.js';
import { ARRAY } from './fuse-index.js';
import type { Expression, IndexRecord } from './types.js';

/** Searches one key, by its dotted path, or all of them. */
export type FindIn = (text: string, key?: string) => Found[];

const MAX_DEPTH = 64;

export const meanScore = (hits: readonly Found[], count = hits.length): number =>
  hits.reduce((sum, { score }) => sum + score, 0) / count;

/** The records that are in at least `least` of the lists, best first. */
function combine(
  lists: readonly (readonly Found[])[],
  least: number,
  scoreOf: (hits: Found[]) => number,
): Found[] {
  const byRecord = new Map<IndexRecord, Found[]>();
  for (const found of lists.flat()) appendTo(byRecord, found.record, found);
  return Array.from(byRecord)
    .filter(([, hits]) => hits.length >= least)
    .map(([record, hits]) => ({
      record,
      score: scoreOf(hits),
      matches: hits.flatMap(({ matches }) => matches),
    }))
    .sort((a, b) => a.score - b.score);
}

const allOf = (lists: readonly Found[][]): Found[] => combine(lists, lists.length, meanScore);

/** A record that is in more of the lists scores better. */
export const anyOf = (lists: readonly Found[][]): Found[] =>
  combine(lists, 1, (hits) => hits.reduce((product, { score }) => product * score, 1));

export function findLogical(expression: Expression, find: FindIn, depth = 0): Found[] {
  if (isString(expression)) return find(expression);
  check('The query', expression, [isRecord, 'a string, or an object such as { $and: [...] }']);
  if (depth > MAX_DEPTH) {
    throw new PolytrieError(
      'INVALID_ARGUMENT',
      `The query is nested over ${MAX_DEPTH} deep. Flatten it.`,
    );
  }
  const { $path, $val, ...rest } = expression as Record<string, unknown>;
  const entries = Object.entries(rest).filter(([, value]) => value !== undefined);
  if ($path !== undefined) entries.push([[$path].flat().join('.'), $val]);
  return allOf(
    entries.map(([name, value]) => {
      const isOperator = name === '$and' || name === '$or';
      check(`The value of ${describe(name)} in a query`, value, isOperator ? ARRAY : STRING);
      if (!isOperator) return find(value as string, name);
      const lists = (value as Expression[]).map((part) => findLogical(part, find, depth + 1));
      return name === '$and' ? allOf(lists) : anyOf(lists);
    }),
  );
}
