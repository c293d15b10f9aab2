// Turns the lookups that matchers propose into tiers, and reads the postings of a tier.
import { filterRanges, idsIn } from '../../arrays.js';
import { hasBit, setBit } from '../../bits.js';
import type { Dictionary } from '../../trie/dictionary.js';
import { keyCount } from '../../trie/keys.js';
import { findKeys } from '../../trie/packed-trie.js';
import { IN_FOLDER } from '../analysis/entries.js';
import { INITIALS_MARK } from '../analysis/initials.js';
import type { WordJudge } from '../judge/word-judge.js';
import { FOLDED_PREFIX } from '../kinds/words.js';
import { GOOD, type Grade, inFolder, levelOf, takes } from '../match/grade.js';
import type { Candidates, Lookups, RowSearch, TermSearch } from '../match/lookups.js';
import type { FieldTree } from '../store/field-tree.js';
import { ALL_BITS } from '../store/postings.js';
import { type Sift, siftOf } from './screen.js';
import { indexOf } from './tree-index.js';

type Source = number[] | TermSearch | RowSearch;

/**
 * The terms that give one query word one grade in one field. A tier may contain extra terms,
 * because the judge checks every candidate, but it must not miss any.
 */
export class Tier {
  readonly tree: FieldTree;
  readonly grade: Grade;
  readonly level: number;
  /** Whether a posting's position is the start of the match. This is false for a row of atoms. */
  readonly positioned: boolean;
  /** Flat pairs of term ranges. For a lazy search, this is undefined until `expand` is called. */
  terms: readonly number[] | undefined;
  /** The number of postings to read. It is an estimate until the terms are known. */
  cost: number;
  /** Filters the postings for a row of atoms, because most of them belong to items that fail. */
  sift: Sift | undefined = undefined;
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

  /** Whether every term in the tier is a match. This is false for symbols, which share one key. */
  get isExact(): boolean {
    const { kind, quality } = this.grade;
    const least = kind === 'prefix' ? FOLDED_PREFIX.quality : GOOD;
    return this.positioned && quality >= least && this.#judge.word.codes.length > 0;
  }

  /** Returns whether every term of another tier is a match in both tiers. */
  covers({ tree, isExact, terms = [] }: Tier): boolean {
    const [from, to] = this.terms ?? [];
    return (
      tree === this.tree &&
      isExact &&
      this.isExact &&
      from <= terms[0] &&
      (terms.at(-1) as number) <= to
    );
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

/** Calls `visit` for each posting of a tier. Skips the terms in `seen`, and adds the rest to it. */
export function forItems(
  tier: Tier,
  visit: (item: number, term: number) => void,
  seen?: Int32Array,
): void {
  const terms = tier.expand();
  const {
    sift,
    tree: { postings },
  } = tier;
  for (let range = 0; range < terms.length; range += 2) {
    for (let term = terms[range]; term < terms[range + 1]; term++) {
      if (seen && hasBit(seen, term)) continue;
      if (seen) setBit(seen, term);
      for (let at = postings.starts[term], to = postings.starts[term + 1]; at < to; at++) {
        if (sift) at = sift(at, to, ALL_BITS);
        if (at < to) visit(postings.itemOf(postings.list[at]), term);
      }
    }
  }
}

/** Bit sets of the items that have at least one posting in some tiers, and at least two. */
export type Marks = readonly [once: Int32Array, twice: Int32Array];

export function markItems(tier: Tier, [once, twice]: Marks): void {
  const terms = tier.expand();
  const { postings } = tier.tree;
  for (let range = 0; range < terms.length; range += 2) {
    const to = postings.starts[terms[range + 1]];
    for (let at = postings.starts[terms[range]]; at < to; at++) {
      if (tier.sift) at = tier.sift(at, to, ALL_BITS);
      if (at === to) break;
      const item = postings.itemOf(postings.list[at]);
      setBit(hasBit(once, item) ? twice : once, item);
    }
  }
}

/** Adds the tiers of one word in one tree to a list that is sorted by rising level. */
export function addTiers(tiers: Tier[], judge: WordJudge): void {
  const tree = judge.text as FieldTree;
  const insert = (grade: Grade, source: Source, isRow = false): void => {
    if (!takes(judge.word, grade)) return;
    const tier = new Tier(judge, grade, source, isRow);
    let at = tiers.length;
    for (; at > 0 && tiers[at - 1].level > tier.level; at--) tiers[at] = tiers[at - 1];
    tiers[at] = tier;
  };
  // Folder names get separate, lower tiers. Otherwise all of them would be read at the higher level
  // of a file name.
  const add = (grade: Grade, source: number[] | TermSearch): void => {
    if (!tree.hasFolders || judge.word.typed.isInPath) {
      insert(grade, source);
      return;
    }
    for (const flag of [0, IN_FOLDER]) {
      const only = (ranges: readonly number[]): number[] =>
        filterRanges(ranges, (term) => (tree.places[term] & IN_FOLDER) === flag);
      insert(
        flag ? inFolder(grade) : grade,
        Array.isArray(source)
          ? only(source)
          : { ...source, find: (words: Dictionary) => only(source.find(words)) },
      );
    }
  };
  const lookups: Lookups = {
    key(grade, under, key, gradeOf) {
      const { from, equalEnd, end } = findKeys(
        under === 'form' ? tree.forms.trie : tree.keys,
        under === 'initials' || under === 'initials prefix' ? [INITIALS_MARK, ...key] : key,
      );
      if (under !== 'prefix' && under !== 'initials prefix') {
        for (let id = from; id < equalEnd; id++) {
          const term = under === 'form' ? tree.forms.terms[id] : id;
          add(gradeOf?.(tree, term) ?? grade, [term, term + 1]);
        }
      } else if (equalEnd < end) {
        const longer = [equalEnd, end];
        add(
          grade,
          gradeOf ? filterRanges(longer, (term) => gradeOf(tree, term) === grade) : longer,
        );
      }
    },
    terms(grade, search) {
      const { find, gradeOf, cost } = search;
      // With `gradeOf`, this tier stays empty. Expanding it adds a lower tier for each term found.
      const handOut = (words: Dictionary): number[] => {
        for (const term of idsIn(find(words)))
          add(gradeOf?.(words, term) as Grade, [term, term + 1]);
        return [];
      };
      if (gradeOf) insert(grade, { cost, find: handOut });
      else add(grade, search);
    },
    rows: (grade, search) => insert(grade, search, true),
  };
  for (const matcher of judge.matchers) matcher.propose(lookups);
}

/** Returns all tiers of the given word judges, expanded and with the best first. */
export function tiersOf(judges: readonly WordJudge[]): Tier[] {
  const tiers: Tier[] = [];
  for (const judge of judges) addTiers(tiers, judge);
  // Expanding a tier may add others.
  for (const tier of [...tiers]) tier.expand();
  return tiers.reverse();
}
