import { filterRanges } from '../../arrays.js';
import { hasBit, setBit } from '../../bits.js';
import type { Dictionary } from '../../trie/dictionary.js';
import { keyCount } from '../../trie/keys.js';
import { findKeys } from '../../trie/packed-trie.js';
import { IN_FOLDER } from '../analysis/entries.js';
import { INITIALS_MARK } from '../analysis/initials.js';
import type { WordJudge } from '../judge/word-judge.js';
import { FOLDED_PREFIX } from '../kinds/words.js';
import { GOOD, type Grade, inFolder, levelOf, takes } from '../match/grade.js';
import type {
  Candidates,
  Lookups,
  RowSearch,
  TermGrade,
  TermSearch,
  Under,
} from '../match/lookups.js';
import type { FieldTree } from '../store/field-tree.js';
import { ALL_BITS } from '../store/postings.js';
import { type Sift, siftOf } from './screen.js';
import { indexOf } from './tree-index.js';

type Source = number[] | TermSearch | RowSearch;

/**
 * The terms that give one query word one grade in one field. A tier may hold more than those, but
 * never fewer: it finds candidates, and the judge decides.
 */
export class Tier {
  readonly tree: FieldTree;
  readonly grade: Grade;
  readonly level: number;
  /** Whether a posting's position is where the match starts. In a row of atoms it need not be. */
  readonly positioned: boolean;
  /** Flat pairs of term ranges. A search leaves them out until `expand`. */
  terms: readonly number[] | undefined;
  /** The work ahead, in postings: a guess until the terms are known. */
  cost: number;
  /** For a row of atoms, most of whose terms' postings are of items that cannot match. */
  sift: Sift | undefined;
  readonly #judge: WordJudge;
  readonly #source: Source;

  constructor(judge: WordJudge, grade: Grade, source: Source, isRow: boolean) {
    const tree = judge.text as FieldTree;
    const isKnown = Array.isArray(source);
    this.tree = tree;
    this.grade = grade;
    this.level = levelOf(grade, judge.word);
    this.positioned = !isRow;
    this.terms = isKnown ? source : undefined;
    this.cost = isKnown
      ? tree.postings.count(source)
      : Math.ceil(source.cost * Math.sqrt(keyCount(tree.keys)));
    this.#judge = judge;
    this.#source = source;
  }

  /** Whether every one of its terms matches. Symbols all share one key, so theirs need not. */
  get isExact(): boolean {
    const { kind, quality } = this.grade;
    const least = kind === 'prefix' ? FOLDED_PREFIX.quality : GOOD;
    return this.positioned && quality >= least && this.#judge.word.codes.length > 0;
  }

  expand(): readonly number[] {
    if (this.terms) return this.terms;
    const index = indexOf(this.tree);
    const found: Candidates = this.positioned
      ? { terms: (this.#source as TermSearch).find(index.words) }
      : (this.#source as RowSearch).find(index);
    this.terms = found.terms;
    this.cost = this.tree.postings.count(found.terms);
    if (!this.positioned) this.sift = siftOf(this.#judge, found);
    return found.terms;
  }
}

/** Visits a tier's items, once for each posting. Terms that are in `seen` are left out, and the rest put in. */
export function forItems(
  tier: Tier,
  visit: (item: number, term: number) => void,
  seen?: Int32Array,
): void {
  const terms = tier.expand();
  const {
    sift,
    tree: { ranked, postings },
  } = tier;
  for (let range = 0; range < terms.length; range += 2) {
    for (let term = terms[range]; term < terms[range + 1]; term++) {
      if (seen && hasBit(seen, term)) continue;
      if (seen) setBit(seen, term);
      for (let at = postings.starts[term], to = postings.starts[term + 1]; at < to; at++) {
        if (sift) at = sift(at, to, ALL_BITS);
        if (at < to) visit(ranked[postings.rankOf(postings.list[at])], term);
      }
    }
  }
}

/** Adds the tiers of one word in one tree to a list that is sorted by rising level. */
export function addTiers(tiers: Tier[], judge: WordJudge): void {
  const lookups = new TreeLookups(tiers, judge);
  for (const matcher of judge.matchers) matcher.propose(lookups);
}

/** All tiers of some words and trees, expanded, and the best first. */
export function tiersOf(judges: readonly WordJudge[]): Tier[] {
  const tiers: Tier[] = [];
  for (const judge of judges) addTiers(tiers, judge);
  // Expanding a tier may add others.
  for (const tier of [...tiers]) tier.expand();
  return tiers.reverse();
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
    const trie = under === 'form' ? tree.forms.trie : tree.keys;
    const keys = findKeys(
      trie,
      key,
      under === 'initials' || under === 'initials prefix' ? INITIALS_MARK : -1,
    );
    const isPrefix = under === 'prefix' || under === 'initials prefix';
    const from = isPrefix ? keys.equalEnd : keys.from;
    const to = isPrefix ? keys.end : keys.equalEnd;
    if (from === to) return;
    if (isPrefix && gradeOf)
      this.#add(
        grade,
        filterRanges([from, to], (term) => gradeOf(tree, term) === grade),
      );
    else if (isPrefix || under === 'initials') this.#add(grade, [from, to]);
    else {
      for (let id = from; id < to; id++) {
        const term = under === 'form' ? tree.forms.terms[id] : id;
        this.#add(gradeOf?.(tree, term) ?? grade, [term, term + 1]);
      }
    }
  }

  terms(grade: Grade, search: TermSearch): void {
    const { find, gradeOf, cost } = search;
    if (!gradeOf) {
      this.#add(grade, search);
      return;
    }
    // Its own tier stays empty, and each term that it finds gets one further down.
    const handOut = (words: Dictionary): number[] =>
      filterRanges(find(words), (term) => {
        this.#add(gradeOf(words, term) as Grade, [term, term + 1]);
        return false;
      });
    this.#insert(grade, { cost, find: handOut });
  }

  rows(grade: Grade, search: RowSearch): void {
    this.#insert(grade, search, true);
  }

  /** Terms in folders get a tier of their own, or all of them would be read in hope of a file. */
  #add(grade: Grade, source: number[] | TermSearch): void {
    const { hasFolders, places } = this.#tree;
    if (!hasFolders || this.#judge.word.typed.isInPath) {
      this.#insert(grade, source);
      return;
    }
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

  #insert(grade: Grade, source: Source, isRow = false): void {
    if (!takes(this.#judge.word, grade)) return;
    const tiers = this.#tiers;
    const tier = new Tier(this.#judge, grade, source, isRow);
    let at = tiers.length;
    for (; at > 0 && tiers[at - 1].level > tier.level; at--) tiers[at] = tiers[at - 1];
    tiers[at] = tier;
  }
}
