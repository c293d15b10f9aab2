import { indexInKey } from '../../trie/infix.js';
import { findKeys, type KeyRange, NO_KEYS } from '../../trie/packed-trie.js';
import { ATOM, INITIALS, NEXT_VALUE, tagOfEntry, termOfEntry } from '../store/entries.js';
import type { FieldTree } from '../store/field-tree.js';
import { INITIALS_MARK, MAX_INITIALS } from '../store/initials.js';
import { gradeAbbreviation } from './abbreviations.js';
import type { Grade } from './grades.js';
import * as grades from './grades.js';
import { joinAt } from './joined.js';
import type { Pattern } from './pattern.js';
import { gradeTypos, mayBeMistyped } from './typos.js';

/** One place in an item where a query's word matches. */
export interface Match {
  readonly probe: Probe;
  readonly grade: Grade;
  /** The grade's quality times the field's weight. */
  readonly level: number;
  /** Which element of an array; 0 for a single value. */
  readonly value: number;
  /** A half-open range of atom positions. */
  readonly start: number;
  readonly end: number;
  /** How many of the query's words it matches, from the probe's on: more than one for a split. */
  readonly words: number;
}

/** Neighbouring query words that spell a term between them, as `face book` does `facebook`. */
export interface Split {
  readonly words: number;
  readonly codes: readonly number[];
  readonly keys: KeyRange;
}

// Past this many matches of a word in one item, only better ones are kept.
const MAX_MATCHES = 1024;

/** One query word against one field tree: the terms that it matches, and how well. */
export class Probe {
  readonly tree: FieldTree;
  readonly pattern: Pattern;
  /** The word's index in the query. */
  readonly index: number;
  readonly keys: KeyRange;
  readonly initials: KeyRange;
  readonly forms: number[] = [];
  readonly splits: Split[] = [];

  /** `patterns` holds the whole query for this tree's field. */
  constructor(tree: FieldTree, patterns: readonly Pattern[], index: number) {
    const pattern = patterns[index];
    this.tree = tree;
    this.pattern = pattern;
    this.index = index;
    this.keys = this.#find(pattern.codes, pattern.prefixes);
    this.initials =
      pattern.initials && pattern.codes.length <= MAX_INITIALS
        ? this.#find([INITIALS_MARK, ...pattern.codes], true)
        : NO_KEYS;
    for (const form of pattern.forms) this.#addForm(form);
    this.#addSplits(patterns);
  }

  levelOf(grade: Grade): number {
    return grade.quality * this.tree.field.scale;
  }

  /** Whether a term with the word's key also has its accents. */
  isAsTyped(term: number): boolean {
    return this.tree.spellings[term] === this.pattern.spelling;
  }

  /** The grade of a term with the word's key. */
  wordGrade(term: number): Grade {
    if (this.tree.parts[term]) return grades.PART;
    return this.isAsTyped(term) ? grades.WORD : grades.FOLDED_WORD;
  }

  /** Whether a term that continues the word has the accents that were typed so far. */
  startsAsTyped(term: number): boolean {
    const { spelling } = this.pattern;
    return spelling === '' || this.tree.spellings[term].startsWith(spelling);
  }

  /** The grade of a row of atoms that spells the word. */
  joinGrade(whole: boolean): Grade | undefined {
    const { kind, last, literal } = this.pattern.word;
    if (kind === 'unspaced') return whole || !literal ? grades.INFIX : undefined;
    if (whole) return grades.JOINED;
    return last ? grades.STARTED_JOINED : undefined;
  }

  /** Appends the word's matches in one item: to `splits` those that it shares with later words. */
  collect(item: number, matches: Match[], splits: Match[]): void {
    const { tree, pattern } = this;
    const { entries } = tree;
    const to = tree.entryStarts[item + 1];
    let value = 0;
    let position = 0;
    for (let at = tree.entryStarts[item]; at < to; at++) {
      const tag = tagOfEntry(entries[at]);
      const term = termOfEntry(entries[at]);
      if (tag === NEXT_VALUE) {
        value++;
        position = 0;
      } else if (tag === INITIALS) {
        const grade = gradeIn(this.initials, term, grades.INITIALS, grades.STARTED_INITIALS);
        if (grade) this.#keep(matches, grade, value, 0, pattern.codes.length, 1);
      } else {
        const end = position + (tag || 1);
        const grade = this.#grade(term);
        if (grade) this.#keep(matches, grade, value, position, end, 1);
        for (let index = 0; index < this.splits.length; index++) {
          const { keys, words } = this.splits[index];
          const splitGrade = gradeIn(keys, term, grades.SPLIT, grades.STARTED_SPLIT);
          if (splitGrade) this.#keep(splits, splitGrade, value, position, end, words);
        }
        if (tag !== ATOM) continue;
        if (pattern.joins && (tree.trie.letters[term] & ~pattern.letters) === 0) {
          const join = joinAt(tree, at, to, pattern.codes);
          const joinGrade = join && this.joinGrade(join.whole);
          if (joinGrade) this.#keep(matches, joinGrade, value, position, position + join.atoms, 1);
        }
        position++;
      }
    }
  }

  #grade(term: number): Grade | undefined {
    const { keys, pattern } = this;
    const continues = term >= keys.from && term < keys.end;
    if (continues && term < keys.equalEnd) {
      return this.wordGrade(term);
    }
    if (this.forms.length > 0 && this.forms.includes(term)) return grades.FORM;
    if (continues) return this.startsAsTyped(term) ? grades.PREFIX : grades.FOLDED_PREFIX;

    // The letters that the term lacks rule out nearly every term before it is read.
    const { trie } = this.tree;
    const lacking = pattern.letters & ~trie.letters[term];
    let shortened: Grade | undefined;
    if (lacking === 0) {
      if (pattern.infixes && indexInKey(trie, term, pattern.codes) >= 0) return grades.INFIX;
      if (pattern.abbreviations) shortened = gradeAbbreviation(trie, term, pattern.codes);
    }
    if (pattern.maxTypos === 0 || !mayBeMistyped(lacking, pattern.maxTypos)) return shortened;
    const mistyped = gradeTypos(trie, term, pattern);
    return mistyped && mistyped.quality > (shortened?.quality ?? 0) ? mistyped : shortened;
  }

  #keep(
    list: Match[],
    grade: Grade,
    value: number,
    start: number,
    end: number,
    words: number,
  ): void {
    const level = this.levelOf(grade);
    if (list.length >= MAX_MATCHES && level <= list[list.length - 1].level) return;
    list.push({ probe: this, grade, level, value, start, end, words });
  }

  #find(codes: readonly number[], mayContinue: boolean): KeyRange {
    const keys = findKeys(this.tree.trie, codes);
    return mayContinue ? keys : { from: keys.from, equalEnd: keys.equalEnd, end: keys.equalEnd };
  }

  #addForm(form: readonly number[]): void {
    const { forms, formTerms } = this.tree;
    const owners = findKeys(forms, form);
    for (let id = owners.from; id < owners.equalEnd; id++) this.forms.push(formTerms[id]);
    if (form === this.pattern.codes) return;
    const terms = this.#find(form, false);
    for (let term = terms.from; term < terms.end; term++) this.forms.push(term);
  }

  #addSplits(patterns: readonly Pattern[]): void {
    const maySplit = ({ word }: Pattern): boolean => word.kind === 'spaced' && !word.literal;
    let { codes } = this.pattern;
    for (let last = this.index + 1; last < patterns.length; last++) {
      if (!maySplit(this.pattern) || !maySplit(patterns[last])) return;
      codes = codes.concat(patterns[last].codes);
      if (findKeys(this.tree.trie, codes) === NO_KEYS) return;
      const keys = this.#find(codes, patterns[last].word.last);
      if (keys.from < keys.end) this.splits.push({ words: last - this.index + 1, codes, keys });
    }
  }
}

function gradeIn(keys: KeyRange, term: number, equal: Grade, started: Grade): Grade | undefined {
  if (term < keys.from || term >= keys.end) return undefined;
  return term < keys.equalEnd ? equal : started;
}
