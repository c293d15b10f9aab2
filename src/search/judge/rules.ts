// The ranking rules. Sorting, early stopping and `explain` all read them here.
import type { RankingRule } from '../types.js';

/** How well an item matches. A finder can bound this for the items that it has not read. */
export interface Strength {
  /** The sum of `coverageOf` the matched words. */
  readonly coverage: number;
  /** The sum of their levels. */
  readonly quality: number;
}

/** Where its matches stand. */
export interface Layout extends Strength {
  /** 0 when the words are adjacent and in order. */
  readonly disorder: number;
  /** Where the first matched word stands, and the length of that value. */
  readonly start: number;
  readonly length: number;
}

/** What settles a tie between equal matches. The trees number their items in this order. */
export interface TieBreak {
  readonly boost: number;
  readonly length: number;
  readonly order: number;
}

export type Standing = Layout & TieBreak;

/** Below 0 if the first goes first. */
type Compare<Value> = (a: Value, b: Value) => number;
type Rule<Value> = readonly [name: RankingRule, compare: Compare<Value>];

const WORDS: Rule<Strength> = ['words', (a, b) => b.coverage - a.coverage];
const MATCH: Rule<Strength> = ['match', (a, b) => b.quality - a.quality];
const ADJACENCY: Rule<Layout> = ['adjacency', (a, b) => a.disorder - b.disorder];
const POSITION: Rule<Layout> = ['position', (a, b) => a.start - b.start];
const BOOST: Rule<TieBreak> = ['boost', (a, b) => b.boost - a.boost];
const LENGTH: Rule<Pick<TieBreak, 'length'>> = ['length', (a, b) => a.length - b.length];
const INSERTION: Rule<TieBreak> = ['insertion', (a, b) => a.order - b.order];

const RULES: Rule<Standing>[] = [WORDS, MATCH, ADJACENCY, POSITION, BOOST, LENGTH, INSERTION];

/** Each rule settles only the ties that those before it leave. */
const inTurn =
  <Value>(rules: readonly Rule<Value>[]): Compare<Value> =>
  (a, b) => {
    let order = 0;
    for (let at = 0; at < rules.length && order === 0; at++) order = rules[at][1](a, b);
    return order;
  };

export const compareStandings: Compare<Standing> = inTurn(RULES);
/** It runs for every candidate, so it is spelt out for the compiler to inline. */
export const compareStrengths: Compare<Strength> = (a, b) => WORDS[1](a, b) || MATCH[1](a, b);
export const compareTieBreaks: Compare<TieBreak> = inTurn<TieBreak>([BOOST, LENGTH, INSERTION]);
/** For two ways to place the words in one item, whose boost and order are the same. */
export const compareLayouts: Compare<Layout> = inTurn<Layout>([
  WORDS,
  MATCH,
  ADJACENCY,
  POSITION,
  LENGTH,
]);

/** The first rule under which two hits differ. */
export const decidingRule = (a: Standing, b: Standing): RankingRule =>
  (RULES.find(([, compare]) => compare(a, b) !== 0) as Rule<Standing>)[0];
