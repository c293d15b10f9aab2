// Which documents have a query's words and phrases, as clauses without scores.

import { readCall } from '../search/call.js';
import type { FieldSchema } from '../search/field.js';
import type { Query, QueryWord } from '../search/finder.js';
import { type Grade, takes } from '../search/match/grade.js';
import { type Need, USUAL } from '../search/query/need.js';
import { wordWith } from '../search/query/query.js';
import { type SearchWord, searchWordsOf } from '../search/query/search-word.js';
import type { SearchOptions } from '../search/types.js';
import { cutAtoms } from '../text/cut.js';
import { UNSPACED_RUN } from '../text/scan.js';
import { bind, clausesOf, coveringLookups } from './binding.js';
import {
  allOf,
  anyOf,
  anyWithin,
  type Clause,
  keyStart,
  keyTerms,
  MAX_CLAUSES,
} from './clauses.js';
import type { Dsl } from './dsl.js';
import { RUN, WORD } from './keys.js';
import type { Lookup } from './lookups.js';
import { Pool } from './pool.js';
import type { Source } from './source.js';
import { Statistics } from './statistics.js';

/** The part of a query's allowance that its phrases may take. */
const PHRASE_CLAUSES = 150;
export const WORD_CLAUSES = MAX_CLAUSES - PHRASE_CLAUSES;

export interface WordClauses {
  readonly word: QueryWord;
  /** The documents with a match that a strict word takes. */
  readonly good: Dsl;
  /** Those with a typo, an abbreviation or another match that it does not take. They may have a good one too. */
  readonly loose: Dsl;
}

export interface PhraseClauses {
  /** A hit fits all of these, and none of `excluded`. */
  readonly required: readonly Dsl[];
  readonly excluded: readonly Dsl[];
}

/** A query as it reads without the index: text without spaces is cut into its locale's words. */
export function wordClausesOfText<T>(
  source: Source<T>,
  text: string,
  options: SearchOptions<T>,
): WordClauses[] {
  const { query, scope } = readCall(
    new Pool(source, new Statistics(source.schema.fields)),
    text,
    options,
    'rules',
  );
  return wordClausesOf(query, scope.fields);
}

/** Returns whether the word would take a match of this grade if it were strict. */
export const takesStrictly = (word: SearchWord, grade: Grade): boolean =>
  takes({ ...word, typed: wordWith(word.typed, { isStrict: true }) }, grade);

/** The clauses of all words together stay within `WORD_CLAUSES`. */
export function wordClausesOf(
  query: Query,
  fields: readonly FieldSchema[],
  need: Need = USUAL,
): WordClauses[] {
  const allowance = WORD_CLAUSES / (2 * query.words.length);
  return bind(query.words, fields, need).map((bound, at): WordClauses => {
    const [{ word }] = bound;
    const isGood = ({ grade, isRough }: Lookup): boolean => !isRough && takesStrictly(word, grade);
    const all = coveringLookups(bound);
    const clauseOf = (lookups: readonly Lookup[]): Dsl =>
      anyWithin(clausesOf(lookups), allowance).query;
    return {
      word: query.words[at],
      good: clauseOf(all.filter(isGood)),
      loose: clauseOf(all.filter((one) => !isGood(one) && !one.isRough)),
    };
  });
}

/**
 * A phrase is taken to be there if one field has each of its words, and each two of them in a row.
 * Past the allowance a required phrase only needs its words, and an excluded one is left to the judge.
 */
export function phrasesOf(
  { required, excluded }: Query,
  fields: readonly FieldSchema[],
): PhraseClauses {
  let left = PHRASE_CLAUSES;
  const take = (...choices: Clause[]): Dsl[] => {
    const clause = choices.find(({ size }) => size <= left);
    left -= clause?.size ?? 0;
    return clause ? [clause.query] : [];
  };
  const exact = (words: readonly QueryWord[]): Clause =>
    anyOf(fields.map((field) => phraseIn(field, words)));
  const byWords = (words: readonly QueryWord[]): Clause =>
    allOf(words.map((word) => exact([word])));
  return {
    excluded: excluded.flatMap((words) => take(exact(words))),
    required: required.flatMap((words) => take(exact(words), byWords(words))),
  };
}

function phraseIn(field: FieldSchema, typed: readonly QueryWord[]): Clause {
  const words = searchWordsOf(typed, field);
  const clauses = words.flatMap(({ typed: { text, kind }, term: { key, spelling } }, at) => {
    const isRow = kind === UNSPACED_RUN && cutAtoms(text, kind).length > 1;
    const own = isRow ? keyStart(RUN, field, key) : keyTerms(WORD, field, key || spelling);
    const next = words.at(at + 1)?.term.key;
    return key && next ? [own, keyStart(RUN, field, key + next)] : [own];
  });
  return clauses.length === 1 ? clauses[0] : allOf(clauses);
}
