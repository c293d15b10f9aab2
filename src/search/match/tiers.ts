import { gramLength, indexInKey } from '../../trie/infix.js';
import { type KeyRange, keyCount } from '../../trie/packed-trie.js';
import type { FieldTree } from '../store/field-tree.js';
import { findAbbreviated } from './abbreviations.js';
import type { Grade } from './grades.js';
import * as grades from './grades.js';
import { findSoundAlikes } from './homophones.js';
import { findJoinCandidates } from './joined.js';
import type { Pattern } from './pattern.js';
import type { Probe } from './probe.js';
import { findRead } from './readings.js';
import { findMistyped, type TermIndex } from './typos.js';

const NO_PAIRS: readonly number[] = [];

/**
 * The terms that give one query word one grade in one field. A tier may hold more than those, but
 * never fewer: it finds candidates, and the scorer judges them.
 */
export class Tier {
  readonly tree: FieldTree;
  readonly level: number;
  /** Whether a posting's position is where the match starts. */
  readonly positioned: boolean;
  /** Flat pairs of term ranges. A costly matcher leaves them out until `expand`. */
  terms: readonly number[] | undefined;
  /** The work ahead, in postings: a guess until the terms are known. */
  cost: number;
  /** An item's sound pairs must share a bit with each of these. */
  pairs: readonly number[];
  readonly #find: () => readonly number[];

  constructor(probe: Probe, grade: Grade, cost: number, find: () => number[], positioned = true) {
    this.tree = probe.tree;
    this.level = probe.levelOf(grade);
    this.positioned = positioned;
    this.terms = undefined;
    this.cost = cost;
    this.pairs = positioned ? NO_PAIRS : probe.pattern.pairs;
    this.#find = find;
  }

  expand(): readonly number[] {
    if (!this.terms) {
      this.terms = this.#find();
      this.cost = this.tree.postings.count(this.terms);
    }
    return this.terms;
  }
}

// What each matcher costs, in postings read per square root of the vocabulary.
const LOOKUP_COST = 0.01;
const ABBREVIATION_COST = 0.07;
const TYPO_COST = 0.15;
const SOUND_COST = 0.15;

const JOIN_GRADES = [grades.JOINED, grades.STARTED_JOINED];
const RUN_GRADES = [grades.RUN_WORDS, grades.RUN_PREFIX, grades.IN_RUN];
const READING_GRADES = [
  grades.READING,
  grades.STARTED_READING,
  grades.READING_INITIALS,
  grades.MIXED_READING,
];

/** Adds the tiers of one word in one field to a list that is sorted by rising level. */
export function addTiers(tiers: Tier[], probe: Probe): void {
  const { tree, pattern, keys } = probe;
  const { trie, postings } = tree;

  const insert = (tier: Tier): Tier => {
    let at = tiers.length;
    for (; at > 0 && tiers[at - 1].level > tier.level; at--) tiers[at] = tiers[at - 1];
    tiers[at] = tier;
    return tier;
  };
  const add = (grade: Grade, terms: number[]): void => {
    if (postings.count(terms) > 0) insert(new Tier(probe, grade, 0, () => terms)).expand();
  };
  const addKeys = ({ from, equalEnd, end }: KeyRange, equal: Grade, started: Grade): void => {
    add(equal, [from, equalEnd]);
    add(started, [equalEnd, end]);
  };
  const defer = (grade: Grade, cost: number, find: () => number[], positioned = true): Tier =>
    insert(new Tier(probe, grade, Math.ceil(cost * Math.sqrt(keyCount(trie))), find, positioned));

  for (let term = keys.from; term < keys.equalEnd; term++) {
    add(probe.wordGrade(term), [term, term + 1]);
  }
  for (const term of probe.forms) add(grades.FORM, [term, term + 1]);
  if (pattern.spelling === '') {
    add(grades.PREFIX, [keys.equalEnd, keys.end]);
  } else {
    const asTyped: number[] = [];
    for (let term = keys.equalEnd; term < keys.end; term++) {
      if (probe.startsAsTyped(term)) asTyped.push(term, term + 1);
    }
    add(grades.PREFIX, asTyped);
    add(grades.FOLDED_PREFIX, [keys.equalEnd, keys.end]);
  }
  addKeys(probe.initials, grades.ALL_INITIALS, grades.STARTED_INITIALS);
  for (const split of probe.splits) addKeys(split.keys, grades.SPLIT, grades.STARTED_SPLIT);

  if (pattern.joins && pattern.codes.length > 1) {
    const { kind, last } = pattern.word;
    for (const grade of kind === 'unspaced' ? RUN_GRADES : JOIN_GRADES) {
      if (grade === grades.STARTED_JOINED && !last) continue;
      defer(grade, LOOKUP_COST, () => findJoinCandidates(tree, pattern.codes, grade), false);
    }
  }
  for (const grade of pattern.reading ? READING_GRADES : []) {
    const find = (): number[] => {
      const { terms, pairs } = findRead(tree, pattern.reading, grade);
      tier.pairs = pairs;
      return terms;
    };
    const tier = defer(grade, SOUND_COST, find, false);
  }
  // This tier holds the words with several wrong characters too.
  if (pattern.sounds.length > 0) {
    defer(grades.HOMOPHONE, SOUND_COST, () => findSoundAlikes(tree, pattern), false);
  }
  if (pattern.infixes) defer(grades.INFIX, LOOKUP_COST, () => findInfixes(tree, pattern));
  if (pattern.abbreviations) {
    const find = once(() => findAbbreviated(trie, pattern.codes));
    defer(grades.SKELETON, ABBREVIATION_COST, () => find().skeletons);
    defer(grades.ABBREVIATION, 0, () => find().others);
  }
  if (pattern.maxTypos > 0) {
    const find = once(() => findMistyped(tree, pattern));
    defer(grades.TYPO, TYPO_COST, () => find().whole[1]);
    if (pattern.maxStartedTypos >= 1) defer(grades.STARTED_TYPO, 0, () => find().started[1]);
    if (pattern.maxTypos >= 2) defer(grades.TWO_TYPOS, 0, () => find().whole[2]);
    if (pattern.maxStartedTypos >= 2) defer(grades.STARTED_TWO_TYPOS, 0, () => find().started[2]);
  }
}

export function findInfixes(
  { trie, infixes, firstWord }: TermIndex,
  { codes, letters }: Pattern,
): number[] {
  const terms: number[] = [];
  const consider = (term: number): void => {
    if ((letters & ~trie.letters[term]) !== 0) return;
    if (indexInKey(trie, term, codes) > 0) terms.push(term, term + 1);
  };
  if (codes.length >= gramLength(codes[0])) infixes.visit(codes, consider);
  else for (let term = firstWord; term < keyCount(trie); term++) consider(term);
  return terms;
}

function once<T extends object>(compute: () => T): () => T {
  let result: T | undefined;
  return () => {
    result ??= compute();
    return result;
  };
}
