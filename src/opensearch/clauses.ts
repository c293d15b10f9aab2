// Clauses of the query language, each with what it takes of a query's allowance.
import type { FieldSchema } from '../search/field.js';
import type { Dsl } from './dsl.js';
import { codeOf, KEYS, type KeyKind, startOf, termOf } from './keys.js';
import { anyCharacter } from './patterns.js';

/**
 * `indices.query.bool.max_clause_count` allows a query 1,024 clauses at all depths together. The
 * words and phrases take at most this many, and leave the rest to filters.
 */
export const MAX_CLAUSES = 800;

export interface Clause {
  readonly query: Dsl;
  /** How many it counts as. */
  readonly size: number;
  /** The keys, if it asks for no more than any of some. */
  readonly terms?: readonly string[];
  /** Its parts, if it is one pattern. */
  readonly pattern?: readonly [letter: string, fields: readonly number[], source: string];
}

export const leaf = (query: Dsl): Clause => ({ query, size: 1 });

export const sizeOf = (clauses: readonly Clause[]): number =>
  clauses.reduce((sum, { size }) => sum + size, 0);

const queriesOf = (clauses: readonly Clause[]): Dsl[] => clauses.map(({ query }) => query);

const anyTerm = (terms: readonly string[]): Clause => ({
  query: terms.length === 1 ? { term: { [KEYS]: terms[0] } } : { terms: { [KEYS]: terms } },
  size: 1,
  terms,
});

export const keyTerms = (kind: KeyKind, field: FieldSchema, ...keys: string[]): Clause =>
  anyTerm(keys.map((key) => termOf(kind, field, key)));

/** The keys that start so, or equal it. */
export function keyStart(kind: KeyKind, field: FieldSchema, key: string): Clause {
  const starts = startOf(kind);
  if ([...key].length <= starts[1]) return keyTerms(starts, field, key);
  return leaf({ prefix: { [KEYS]: termOf(kind, field, key) } });
}

function patternIn(letter: string, fields: readonly number[], source: string): Clause {
  const value = letter + anyCharacter(fields) + source;
  const query = { regexp: { [KEYS]: { value, flags: 'INTERSECTION' } } };
  return { query, size: 1, pattern: [letter, fields, source] };
}

/** `source` comes from patterns.ts, which escapes a user's letters. */
export const pattern = ([letter]: KeyKind, field: FieldSchema, source: string): Clause =>
  patternIn(letter, [codeOf(field)], source);

/** It has each clause once, all plain keys in one, and each pattern once for all its fields. */
export function anyOf(clauses: readonly Clause[]): Clause {
  if (clauses.length === 1) return clauses[0];
  const terms = [...new Set(clauses.flatMap((clause) => clause.terms ?? []))];
  const others = new Map<string, Clause>();
  for (const clause of clauses) {
    if (clause.pattern) {
      const [letter, own, source] = clause.pattern;
      const fields = new Set([...own, ...(others.get(letter + source)?.pattern?.[1] ?? [])]);
      others.set(
        letter + source,
        patternIn(
          letter,
          [...fields].sort((a, b) => a - b),
          source,
        ),
      );
    } else if (!clause.terms) others.set(JSON.stringify(clause.query), clause);
  }
  const all = [...(terms.length > 0 ? [anyTerm(terms)] : []), ...others.values()];
  if (all.length <= 1) return all[0] ?? leaf({ match_none: {} });
  return { query: { bool: { should: queriesOf(all) } }, size: sizeOf(all) };
}

export const allOf = (clauses: readonly Clause[]): Clause => ({
  query: { bool: { filter: queriesOf(clauses) } },
  size: sizeOf(clauses),
});

export const without = (kept: Clause, dropped: Clause): Clause => ({
  query: { bool: { filter: kept.query, must_not: dropped.query } },
  size: kept.size + dropped.size,
});

/** Gives every document of a clause the same score. */
export const scored = ({ query, size }: Clause, boost: number): Clause => ({
  query: { constant_score: { filter: query, boost } },
  size,
});

/** Scores a document by the best of the clauses, and this share of the others. */
export function bestOf(clauses: readonly Clause[], share = 0): Clause {
  if (clauses.length <= 1) return anyOf(clauses);
  const query = { dis_max: { queries: queriesOf(clauses), tie_breaker: share } };
  return { query, size: sizeOf(clauses) };
}

/** Scores a document by the sum of the clauses. It must fit all of `needed`, or without those any other. */
export const sumOf = (others: readonly Clause[], needed: readonly Clause[] = []): Clause =>
  others.length + needed.length <= 1
    ? anyOf([...others, ...needed])
    : {
        query: { bool: { must: queriesOf(needed), should: queriesOf(others) } },
        size: sizeOf(others) + sizeOf(needed),
      };

/** The first clauses that fit an allowance. */
export function firstWithin(clauses: readonly Clause[], allowance: number): Clause[] {
  let left = allowance;
  return clauses.filter(({ size }) => {
    left -= size;
    return left >= 0;
  });
}

/** Any of the clauses, of which the later may be left out. Plain keys never are, since they count as one. */
export function anyWithin(clauses: readonly Clause[], allowance: number): Clause {
  const whole = anyOf(clauses);
  if (whole.size <= allowance) return whole;
  const patterns = clauses.filter((clause) => clause.pattern);
  const others = clauses.filter((clause) => !clause.terms && !clause.pattern);
  const costly = firstWithin([...others, ...patterns], allowance - 1);
  return anyOf([...clauses.filter(({ terms }) => terms), ...costly]);
}
