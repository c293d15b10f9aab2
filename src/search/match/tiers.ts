import { findNearKeys, type NearKeys } from '../../trie/near.js';
import { type KeyRange, keyCount } from '../../trie/packed-trie.js';
import type { FieldTree } from '../store/field-tree.js';
import { findAbbreviated } from './abbreviations.js';
import type { Grade } from './grades.js';
import * as grades from './grades.js';
import { findJoinCandidates } from './joined.js';
import type { Probe } from './probe.js';

/**
 * The terms that give one query word one grade in one field. A tier may hold more than those, but
 * never fewer: it finds candidates, and the scorer judges them.
 */
export interface Tier {
  readonly tree: FieldTree;
  readonly level: number;
  /** Whether a posting's position is where the match starts. */
  readonly positioned: boolean;
  /** Flat pairs of term ranges; for a costly matcher, the function that finds them. */
  terms: number[] | (() => number[]);
  /** The work ahead, in postings: a guess until the terms are found. */
  cost: number;
}

// What each matcher costs, in postings read per square root of the vocabulary.
const JOIN_COST = 0.1;
const SCAN_COST = 0.4;
const ONE_TYPO_COST = 0.8;
const TWO_TYPOS_COST = 4;

/** Appends the tiers of one word. `probes` holds the whole query for one tree. */
export function addTiers(tiers: Tier[], probes: readonly Probe[], index: number): void {
  const probe = probes[index];
  const { tree, pattern, keys } = probe;
  const { trie, postings } = tree;

  const add = (grade: Grade, terms: number[]): void => {
    const cost = postings.count(terms);
    if (cost > 0) tiers.push({ tree, level: probe.levelOf(grade), positioned: true, terms, cost });
  };
  const addKeys = ({ from, equalEnd, end }: KeyRange, equal: Grade, started: Grade): void => {
    add(equal, [from, equalEnd]);
    add(started, [equalEnd, end]);
  };
  const defer = (grade: Grade, cost: number, terms: () => number[], positioned = true): void => {
    const level = probe.levelOf(grade);
    tiers.push({ tree, level, positioned, terms, cost: cost * Math.sqrt(keyCount(trie)) });
  };

  for (let term = keys.from; term < keys.equalEnd; term++) {
    add(probe.wordGrade(term), [term, term + 1]);
  }
  if (probe.forms.length > 0) {
    add(
      grades.FORM,
      probe.forms.flatMap((term) => [term, term + 1]),
    );
  }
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
  addKeys(probe.initials, grades.INITIALS, grades.STARTED_INITIALS);
  for (let first = 0; first <= index; first++) {
    for (const split of probes[first].splits) {
      if (first + split.words > index) addKeys(split.keys, grades.SPLIT, grades.STARTED_SPLIT);
    }
  }

  if (pattern.joins && pattern.codes.length > 1) {
    for (const whole of [true, false]) {
      const grade = probe.joinGrade(whole);
      const find = (): number[] => findJoinCandidates(tree, pattern.codes, !whole);
      if (grade) defer(grade, JOIN_COST, find, false);
    }
  }
  if (pattern.infixes) defer(grades.INFIX, SCAN_COST, () => tree.infixes.find(pattern.codes));
  if (pattern.abbreviations) {
    const find = once(() => findAbbreviated(trie, pattern.codes));
    defer(grades.SKELETON, SCAN_COST, () => find().skeletons);
    defer(grades.ABBREVIATION, 0, () => find().others);
  }
  for (let typos = 1; typos <= pattern.maxTypos; typos++) {
    const find = once((): NearKeys => findNearKeys(trie, pattern.automaton(typos), tree.firstWord));
    const [whole, started, cost] =
      typos === 1
        ? [grades.TYPO, grades.STARTED_TYPO, ONE_TYPO_COST]
        : [grades.TWO_TYPOS, grades.STARTED_TWO_TYPOS, TWO_TYPOS_COST];
    defer(whole, cost, () => find().whole);
    if (typos <= pattern.maxStartedTypos) defer(started, 0, () => find().started);
  }
}

function once<T extends object>(compute: () => T): () => T {
  let result: T | undefined;
  return () => {
    result ??= compute();
    return result;
  };
}
