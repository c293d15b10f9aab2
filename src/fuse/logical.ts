import { appendTo } from '../arrays.js';
import { PolytrieError } from '../errors.js';
import { check, describe, isRecord, isString, STRING } from '../validate.js';
import { type Among, bestOfEach, type Found } from './found.js';
import { ARRAY } from './fuse-index.js';
import { FEW } from './scan/closest.js';
import { bestScoreWith } from './scan/judge.js';
import type { Expression, IndexRecord } from './types.js';

/** Searches one key, by its dotted path, or all of them. */
export type FindIn = (text: string, key: string | undefined, among?: Among) => Found[];

type Part = (among?: Among) => Found[];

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

/**
 * Each part gives only its closest records. Unless they share one that needs no edit, records that
 * are close for one part and within the threshold for the others join them.
 */
function allOf(parts: readonly Part[], among?: Among): Found[] {
  const lists = parts.map((part) => part(among));
  const common = combine(lists, lists.length, meanScore);
  if (among || parts.length < 2) return common;
  const unedited = lists.map((list) => list.filter(({ score }) => score <= bestScoreWith(0)));
  if (combine(unedited, parts.length, meanScore).length > 0) return common;
  const candidates = [...new Set(lists.flat().map(({ record }) => record))];
  const widened = parts.map((part, at) => bestOfEach([...lists[at], ...part(candidates)]));
  return bestOfEach([...common, ...combine(widened, parts.length, meanScore).slice(0, FEW)]);
}

/** A record that is in more of the lists scores better. */
export const anyOf = (lists: readonly Found[][]): Found[] =>
  combine(lists, 1, (hits) => hits.reduce((product, { score }) => product * score, 1));

export const findLogical = (expression: Expression, find: FindIn): Found[] =>
  toPart(expression, find, 0)();

function toPart(expression: Expression, find: FindIn, depth: number): Part {
  if (isString(expression)) return (among) => find(expression, undefined, among);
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
  const parts = entries.map(([name, value]): Part => {
    const isOperator = name === '$and' || name === '$or';
    check(`The value of ${describe(name)} in a query`, value, isOperator ? ARRAY : STRING);
    if (!isOperator) return (among) => find(value as string, name, among);
    const inner = (value as Expression[]).map((part) => toPart(part, find, depth + 1));
    return (among) =>
      name === '$and' ? allOf(inner, among) : anyOf(inner.map((part) => part(among)));
  });
  return (among) => allOf(parts, among);
}
