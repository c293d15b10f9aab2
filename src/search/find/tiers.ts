import { filterRanges } from '../../arrays.js';
import { hasBit } from '../../bits.js';
import type { Dictionary } from '../../trie/dictionary.js';
import { keyCount } from '../../trie/keys.js';
import { findKeys } from '../../trie/packed-trie.js';
import { IN_FOLDER } from '../analysis/entries.js';
import { INITIALS_MARK } from '../analysis/initials.js';
import type { WordJudge } from '../judge/word-judge.js';
import { type Grade, inFolder, levelOf } from '../match/grade.js';
import type { Lookups, RowSearch, TermGrade, TermSearch, Under } from '../match/lookups.js';
import { ownersOf } from '../store/aliases.js';
import type { FieldTree } from '../store/field-tree.js';
import { passes, screenOf, type TreeScreen } from './screen.js';
import { indexOf } from './tree-index.js';

/**
 * The terms that give one query word one grade in one field. A tier may hold more than those, but
 * never fewer: it finds candidates, and the judge decides.
 */
export class Tier {
  readonly tree: FieldTree;
  readonly level: number;
  /** Whether a posting's position is where the match starts. In a row of atoms it need not be. */
  readonly positioned: boolean;
  /** Flat pairs of term ranges. A search leaves them out until `expand`. */
  terms: readonly number[] | undefined;
  /** The work ahead, in postings: a guess until the terms are known. */
  cost: number;
  readonly #search: TermSearch | RowSearch | undefined;
  #among: Int32Array | undefined;
  #screen: TreeScreen | undefined;
  readonly #judge: WordJudge;

  constructor(judge: WordJudge, grade: Grade, source: number[] | TermSearch | RowSearch) {
    const tree = judge.text as FieldTree;
    const isKnown = Array.isArray(source);
    this.tree = tree;
    this.level = levelOf(grade, judge.word);
    this.#judge = judge;
    this.positioned = isKnown || !('starts' in source);
    this.terms = isKnown ? source : undefined;
    this.cost = isKnown
      ? tree.postings.count(source)
      : Math.ceil(source.cost * Math.sqrt(keyCount(tree.keys)));
    this.#search = isKnown ? undefined : source;
  }

  expand(): readonly number[] {
    if (this.terms) return this.terms;
    const { tree } = this;
    const index = indexOf(tree);
    const search = this.#search as TermSearch | RowSearch;
    const { terms, among, screen } =
      'starts' in search ? search.find(index) : { terms: search.find(index.words) };
    this.terms = terms;
    this.cost = among?.count ?? tree.postings.count(terms);
    this.#among = among?.bits;
    if (!this.positioned) this.#screen = screenOf(this.#judge, screen);
    return terms;
  }

  /** False for an item that has one of the terms, and still cannot match. */
  mayHold(rank: number): boolean {
    if (this.#screen && !passes(this.#screen, rank)) return false;
    return !this.#among || hasBit(this.#among, rank);
  }
}

/** Adds the tiers of one word in one tree to a list that is sorted by rising level. */
export function addTiers(tiers: Tier[], judge: WordJudge): void {
  const lookups = new TreeLookups(tiers, judge);
  for (const matcher of judge.matchers) matcher.propose(lookups);
}

class TreeLookups implements Lookups {
  readonly #tiers: Tier[];
  readonly #judge: WordJudge;
  readonly #tree: FieldTree;

  constructor(tiers: Tier[], judge: WordJudge) {
    this.#tiers = tiers;
    this.#judge = judge;
    this.#tree = judge.text as FieldTree;
  }

  key(grade: Grade, under: Under, key: readonly number[], gradeOf?: TermGrade): void {
    const tree = this.#tree;
    if (under === 'form') {
      for (const term of ownersOf(tree.forms, key)) this.#add(grade, [term, term + 1]);
      return;
    }
    const isInitials = under === 'initials' || under === 'initials prefix';
    const isWhole = under === 'word' || under === 'initials';
    const keys = isInitials ? findKeys(tree.keys, key, INITIALS_MARK) : findKeys(tree.keys, key);
    const from = isWhole ? keys.from : keys.equalEnd;
    const to = isWhole ? keys.equalEnd : keys.end;
    if (from === to) return;
    if (!gradeOf) this.#add(grade, [from, to]);
    else if (isWhole)
      for (let term = from; term < to; term++) this.#add(gradeOf(tree, term), [term, term + 1]);
    else this.#addByGrade(from, to, gradeOf);
  }

  terms(grade: Grade, search: TermSearch): void {
    this.#add(grade, search);
  }

  rows(grade: Grade, search: RowSearch): void {
    this.#insert(grade, search);
  }

  #addByGrade(from: number, to: number, gradeOf: TermGrade): void {
    const grades: Grade[] = [];
    for (let term = from; term < to; term++) grades.push(gradeOf(this.#tree, term));
    for (const grade of new Set(grades))
      this.#add(
        grade,
        filterRanges([from, to], (term) => grades[term - from] === grade),
      );
  }

  /** Terms in folders get a tier of their own, or all of them would be read in hope of a file. */
  #add(grade: Grade, source: number[] | TermSearch): void {
    const { hasFolders, places } = this.#tree;
    if (!hasFolders) return void this.#insert(grade, source);
    for (const flag of [0, IN_FOLDER]) {
      const only = (ranges: readonly number[]): number[] =>
        filterRanges(ranges, (term) => (places[term] & IN_FOLDER) === flag);
      this.#insert(
        flag ? inFolder(grade) : grade,
        Array.isArray(source)
          ? only(source)
          : { ...source, find: (words: Dictionary) => only(source.find(words)) },
      );
    }
  }

  #insert(grade: Grade, source: number[] | TermSearch | RowSearch): void {
    const tiers = this.#tiers;
    const tier = new Tier(this.#judge, grade, source);
    let at = tiers.length;
    for (; at > 0 && tiers[at - 1].level > tier.level; at--) tiers[at] = tiers[at - 1];
    tiers[at] = tier;
  }
}
