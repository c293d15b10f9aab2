import { findAbbreviated } from './abbreviations.js';
import { screenCover } from './cover.js';
import * as grades from './grades.js';
import { findSoundAlikes } from './homophones.js';
import { findInfixes } from './infixes.js';
import { findJoinCandidates, joinPieces } from './joined.js';
import { findRead } from './readings.js';
import type { Tier } from './tiers.js';
import { recallMistyped } from './typos.js';

/** A way to find the terms of a tier. It runs only once that tier comes up. */
export interface Matcher {
  /** In postings read per square root of the vocabulary. */
  readonly cost: number;
  /** Whether the position of a term's posting is where the match starts. */
  readonly positioned: boolean;
  readonly find: (tier: Tier) => readonly number[];
}

// A screen costs as much as reading this many items, and one more for every so many that there are.
const MIN_SCREENED = 16;
const ITEMS_PER_READ = 8192;

/** For terms that the probe has looked up already. */
export const KEYS: Matcher = { cost: 0, positioned: true, find: () => [] };
export const JOINS: Matcher = {
  cost: 0.01,
  positioned: false,
  find(tier) {
    const { tree, pattern, grade } = tier;
    const terms = findJoinCandidates(tree, pattern.codes, grade);
    if (tree.postings.count(terms) > MIN_SCREENED + tree.ranked.length / ITEMS_PER_READ)
      tier.screen = screenCover(tree, pattern.codes.length, joinPieces(tree, pattern.codes, grade));
    return terms;
  },
};
export const READINGS: Matcher = {
  cost: 0.15,
  positioned: false,
  find(tier) {
    const { terms, pairs } = findRead(tier.tree, tier.pattern.reading, tier.grade);
    tier.pairs = pairs;
    return terms;
  },
};
export const HOMOPHONES: Matcher = {
  cost: 0.15,
  positioned: false,
  find: ({ tree, pattern }) => findSoundAlikes(tree, pattern),
};
export const INFIXES: Matcher = {
  cost: 0.01,
  positioned: true,
  find: ({ tree, pattern }) => findInfixes(tree, pattern),
};
export const ABBREVIATIONS: Matcher = {
  cost: 0.07,
  positioned: true,
  find({ tree, pattern, grade }) {
    const { skeletons, others } = findAbbreviated(tree.trie, pattern);
    return grade === grades.SKELETON ? skeletons : others;
  },
};
export const TYPOS: Matcher = {
  cost: 0.15,
  positioned: true,
  find({ tree, pattern, grade }) {
    const { whole, started } = recallMistyped(tree, pattern);
    if (grade === grades.TYPO) return whole[1];
    if (grade === grades.STARTED_TYPO) return started[1];
    return grade === grades.TWO_TYPOS ? whole[2] : started[2];
  },
};
// One run of these matchers serves all of their grades, so only the first pays for it.
export const MORE_ABBREVIATIONS: Matcher = { ...ABBREVIATIONS, cost: 0 };
export const MORE_TYPOS: Matcher = { ...TYPOS, cost: 0 };
