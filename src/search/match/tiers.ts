import { hasBit } from '../../bits.js';
import { keyCount } from '../../trie/packed-trie.js';
import type { FieldTree } from '../store/field-tree.js';
import { hasPairs } from '../store/sound-pairs.js';
import type { Screen } from './cover.js';
import type { Grade } from './grades.js';
import * as grades from './grades.js';
import type { Matcher } from './matchers.js';
import * as matchers from './matchers.js';
import type { Pattern } from './pattern.js';
import type { Probe } from './probe.js';

const NO_PAIRS: readonly number[] = [];

/**
 * The terms that give one query word one grade in one field. A tier may hold more than those, but
 * never fewer: it finds candidates, and the scorer judges them.
 */
export class Tier {
  readonly tree: FieldTree;
  readonly pattern: Pattern;
  readonly grade: Grade;
  readonly level: number;
  /** Whether a posting's position is where the match starts. */
  readonly positioned: boolean;
  /** Flat pairs of term ranges. A matcher leaves them out until `expand`. */
  terms: readonly number[] | undefined;
  /** The work ahead, in postings: a guess until the terms are known. */
  cost: number;
  /** An item's sound pairs must share a bit with each of these. */
  pairs: readonly number[];
  /** Where there are many candidates: the few of them that are worth reading. */
  screen: Screen | undefined;
  readonly #matcher: Matcher;

  constructor(probe: Probe, grade: Grade, matcher: Matcher, terms?: readonly number[]) {
    const { tree, pattern } = probe;
    this.tree = tree;
    this.pattern = pattern;
    this.grade = grade;
    this.level = probe.levelOf(grade);
    this.positioned = matcher.positioned;
    this.terms = terms;
    this.cost = terms
      ? tree.postings.count(terms)
      : Math.ceil(matcher.cost * Math.sqrt(keyCount(tree.trie)));
    this.pairs = matcher.positioned ? NO_PAIRS : pattern.pairs;
    this.screen = undefined;
    this.#matcher = matcher;
  }

  expand(): readonly number[] {
    if (!this.terms) {
      this.terms = this.#matcher.find(this);
      this.cost = this.screen?.count ?? this.tree.postings.count(this.terms);
    }
    return this.terms;
  }

  /** False for an item that has one of the terms, and still cannot match. */
  mayHold(rank: number): boolean {
    return (
      (!this.screen || hasBit(this.screen.bits, rank)) && hasPairs(this.tree, rank, this.pairs)
    );
  }
}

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
  addKeyTiers(tiers, probe);
  addMatcherTiers(tiers, probe);
}

function addKeyTiers(tiers: Tier[], probe: Probe): void {
  const { keys, initials } = probe;
  const add = (grade: Grade, from: number, to: number): void => {
    if (from < to) insert(tiers, new Tier(probe, grade, matchers.KEYS, [from, to]));
  };
  for (let term = keys.from; term < keys.equalEnd; term++)
    add(probe.wordGrade(term), term, term + 1);
  for (const term of probe.forms) add(grades.FORM, term, term + 1);
  const hasAccents = probe.pattern.spelling !== '';
  if (hasAccents) {
    const asTyped: number[] = [];
    for (let term = keys.equalEnd; term < keys.end; term++) {
      if (probe.startsAsTyped(term)) asTyped.push(term, term + 1);
    }
    if (asTyped.length > 0) insert(tiers, new Tier(probe, grades.PREFIX, matchers.KEYS, asTyped));
  }
  add(hasAccents ? grades.FOLDED_PREFIX : grades.PREFIX, keys.equalEnd, keys.end);
  add(grades.ALL_INITIALS, initials.from, initials.equalEnd);
  add(grades.STARTED_INITIALS, initials.equalEnd, initials.end);
  for (const { keys: spelt } of probe.splits) {
    add(grades.SPLIT, spelt.from, spelt.equalEnd);
    add(grades.STARTED_SPLIT, spelt.equalEnd, spelt.end);
  }
}

function addMatcherTiers(tiers: Tier[], probe: Probe): void {
  const { pattern } = probe;
  const add = (grade: Grade, matcher: Matcher): void =>
    insert(tiers, new Tier(probe, grade, matcher));
  if (pattern.joins && pattern.codes.length > 1) {
    const { kind, last } = pattern.word;
    for (const grade of kind === 'unspaced' ? RUN_GRADES : JOIN_GRADES) {
      if (last || grade !== grades.STARTED_JOINED) add(grade, matchers.JOINS);
    }
  }
  if (pattern.reading) for (const grade of READING_GRADES) add(grade, matchers.READINGS);
  // This tier holds the words with several wrong characters too.
  if (pattern.sounds.length > 0) add(grades.HOMOPHONE, matchers.HOMOPHONES);
  if (pattern.infixes) add(grades.INFIX, matchers.INFIXES);
  if (pattern.abbreviations) {
    add(grades.SKELETON, matchers.ABBREVIATIONS);
    add(grades.ABBREVIATION, matchers.MORE_ABBREVIATIONS);
  }
  if (pattern.maxTypos >= 1) add(grades.TYPO, matchers.TYPOS);
  if (pattern.maxStartedTypos >= 1) add(grades.STARTED_TYPO, matchers.MORE_TYPOS);
  if (pattern.maxTypos >= 2) add(grades.TWO_TYPOS, matchers.MORE_TYPOS);
  if (pattern.maxStartedTypos >= 2) add(grades.STARTED_TWO_TYPOS, matchers.MORE_TYPOS);
}

function insert(tiers: Tier[], tier: Tier): void {
  let at = tiers.length;
  for (; at > 0 && tiers[at - 1].level > tier.level; at--) tiers[at] = tiers[at - 1];
  tiers[at] = tier;
}
