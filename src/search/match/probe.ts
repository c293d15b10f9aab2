import { mapDense } from '../../arrays.js';
import { indexInKey } from '../../trie/infix.js';
import { equalOnly, findKeys, type KeyRange, keyCount, NO_KEYS } from '../../trie/packed-trie.js';
import { ownersOf } from '../store/aliases.js';
import {
  AFTER_START,
  ATOM,
  BEFORE_END,
  INITIALS,
  NEXT_VALUE,
  tagOfEntry,
  termOfEntry,
} from '../store/entries.js';
import type { FieldTree } from '../store/field-tree.js';
import { INITIALS_MARK } from '../store/initials.js';
import { gradeAbbreviation } from './abbreviations.js';
import type { Grade } from './grades.js';
import * as grades from './grades.js';
import { soundAlikeAt } from './homophones.js';
import { initialsSpan } from './initials.js';
import { type Join, joinAt, startsWord } from './joined.js';
import type { Match } from './match.js';
import type { Pattern } from './pattern.js';
import { mayStartReading, readAt, type Span } from './readings.js';
import { findSplits, type Split } from './splits.js';
import { gradeTypos, mayBeMistyped } from './typos.js';

// Past this many matches of a word in one item, only better ones are kept.
const MAX_MATCHES = 1024;
// Making a byte for each term costs as much as reading this many entries, or one per so many terms.
const MIN_ENTRIES = 256;
const TERMS_PER_ENTRY = 16;

/** One query word against one field tree: the terms that it matches, and how well. */
export class Probe {
  readonly tree: FieldTree;
  readonly pattern: Pattern;
  readonly keys: KeyRange;
  readonly initials: KeyRange;
  readonly forms: number[] = [];
  /** The splits that the word is part of. */
  readonly splits: Split[] = [];
  /** The terms with the word's first character. */
  readonly #alike: KeyRange;
  #best = 0;
  #entriesRead = 0;
  /** By term: 1 once it is known to be part of no match. */
  #useless: Uint8Array | undefined;

  constructor(tree: FieldTree, pattern: Pattern) {
    const { trie } = tree;
    const { codes } = pattern;
    const keys = findKeys(trie, codes);
    this.tree = tree;
    this.pattern = pattern;
    this.keys = pattern.prefixes ? keys : equalOnly(keys);
    this.initials = pattern.initials ? findKeys(trie, [INITIALS_MARK, ...codes]) : NO_KEYS;
    this.#alike = findKeys(trie, codes.slice(0, 1));
    for (const form of pattern.forms) this.#addForm(form);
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
    if (this.tree.places[term]) return grades.PART;
    return this.isAsTyped(term) ? grades.WORD : grades.FOLDED_WORD;
  }

  /** Whether a term that continues the word has the accents that were typed so far. */
  startsAsTyped(term: number): boolean {
    const { spelling } = this.pattern;
    return spelling === '' || this.tree.spellings[term].startsWith(spelling);
  }

  /** The grade of a row of atoms that starts with this term and spells the word. */
  #joinGrade(first: number, { whole, next }: Join): Grade | undefined {
    const { kind, last, literal } = this.pattern.word;
    if (kind !== 'unspaced')
      return whole ? grades.JOINED : last ? grades.STARTED_JOINED : undefined;
    if (literal && !whole) return undefined;
    const { places, entries } = this.tree;
    if (places[first] & AFTER_START) return grades.IN_RUN;
    const goesOn = !whole || places[termOfEntry(entries[next - 1])] & BEFORE_END;
    return goesOn ? grades.RUN_PREFIX : grades.RUN_WORDS;
  }

  /** A match by sound that starts with the term of the entry at `at`. */
  #soundAt(term: number, at: number, to: number): Span | undefined {
    const { tree, pattern } = this;
    if (pattern.sounds.length > 0) return soundAlikeAt(tree, at, to, pattern);
    const mayRead = pattern.reading !== '' && mayStartReading(tree, term, pattern.codes[0]);
    return mayRead ? readAt(tree, at, to, pattern.reading) : undefined;
  }

  /**
   * The level of the word's best match in an item, or 0. It stops at a level that is `enough`, and
   * appends every match until then to `matches`.
   */
  read(item: number, enough: number, matches?: Match[]): number {
    const { tree, pattern, splits } = this;
    const { entries } = tree;
    const to = tree.entryStarts[item + 1];
    let value = 0;
    let valueStart = tree.entryStarts[item];
    let position = 0;
    const useless = this.#uselessTerms(to - valueStart);
    this.#best = 0;
    for (let at = valueStart; at < to && this.#best < enough; at++) {
      if (useless) {
        const next = skipAtoms(entries, at, to, useless);
        position += next - at;
        at = next;
        if (at === to) break;
      }
      const tag = tagOfEntry(entries[at]);
      const term = termOfEntry(entries[at]);
      if (tag === NEXT_VALUE) {
        value++;
        valueStart = at + 1;
        position = 0;
      } else if (tag === INITIALS) {
        const grade = gradeIn(this.initials, term, grades.ALL_INITIALS, grades.STARTED_INITIALS);
        if (grade)
          this.#keep(matches, grade, term, value, ...initialsSpan(tree, valueStart, pattern.codes));
      } else {
        const end = position + (tag || 1);
        const grade = this.#grade(term);
        if (grade) this.#keep(matches, grade, term, value, position, end);
        for (let index = 0; index < splits.length; index++) {
          const split = gradeIn(splits[index].keys, term, grades.SPLIT, grades.STARTED_SPLIT);
          if (split) this.#keep(matches, split, term, value, position, end, splits[index]);
        }
        if (tag !== ATOM) continue;
        if (pattern.joins && term >= this.#alike.from && term < this.#alike.end) {
          const join = joinAt(tree, at, to, pattern.codes);
          const joinGrade = join && this.#joinGrade(term, join);
          if (joinGrade)
            this.#keep(matches, joinGrade, term, value, position, position + join.atoms);
        }
        const span = tree.field.pinyin && this.#soundAt(term, at, to);
        if (span) this.#keep(matches, span.grade, term, value, position, position + span.atoms);
        if (useless && !grade && !this.#mayStartMatch(term)) useless[term] = 1;
        position++;
      }
    }
    return this.#best;
  }

  /** Long texts repeat their words, so there it pays to note which ones are of no use. */
  #uselessTerms(entryCount: number): Uint8Array | undefined {
    const termCount = keyCount(this.tree.trie);
    this.#entriesRead += entryCount;
    if (this.#entriesRead > Math.max(termCount / TERMS_PER_ENTRY, MIN_ENTRIES))
      this.#useless ??= new Uint8Array(termCount);
    return this.#useless;
  }

  /** Whether a term can match with the help of the next words, of the query or of the item. */
  #mayStartMatch(term: number): boolean {
    const { tree, pattern } = this;
    return (
      pattern.sounds.length > 0 ||
      (pattern.reading !== '' && mayStartReading(tree, term, pattern.codes[0])) ||
      startsWord(tree.trie, term, pattern.codes) ||
      this.splits.some(({ keys }) => term >= keys.from && term < keys.end)
    );
  }

  #grade(term: number): Grade | undefined {
    const { keys, pattern } = this;
    const continues = term >= keys.from && term < keys.end;
    if (continues && term < keys.equalEnd) {
      return this.wordGrade(term);
    }
    if (this.forms.length > 0 && this.forms.includes(term)) return grades.FORM;
    if (continues) return this.startsAsTyped(term) ? grades.PREFIX : grades.FOLDED_PREFIX;

    if (!pattern.infixes && !pattern.abbreviations && pattern.maxTypos === 0) return undefined;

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
    matches: Match[] | undefined,
    grade: Grade,
    term: number,
    value: number,
    start: number,
    end: number,
    split?: Split,
  ): void {
    const level = this.levelOf(grade);
    if (matches && (matches.length < MAX_MATCHES || level > this.#best)) {
      matches.push({ probe: this, grade, level, term, value, start, end, split });
    }
    if (level > this.#best) this.#best = level;
  }

  #addForm(form: readonly number[]): void {
    for (const term of ownersOf(this.tree.forms, form)) this.forms.push(term);
    if (form === this.pattern.codes) return;
    const terms = findKeys(this.tree.trie, form);
    for (let term = terms.from; term < terms.equalEnd; term++) this.forms.push(term);
  }
}

/** A probe for each word of a query. `patterns` are those for the tree's field. */
export function probesFor(tree: FieldTree, patterns: readonly Pattern[]): Probe[] {
  const probes = mapDense(patterns, (pattern) => new Probe(tree, pattern));
  for (const split of findSplits(tree.trie, patterns)) {
    for (let word = split.first; word < split.end; word++) probes[word].splits.push(split);
  }
  return probes;
}

function skipAtoms(entries: Int32Array, from: number, to: number, useless: Uint8Array): number {
  let at = from;
  while (at < to && tagOfEntry(entries[at]) === ATOM && useless[termOfEntry(entries[at])]) at++;
  return at;
}

function gradeIn(keys: KeyRange, term: number, equal: Grade, started: Grade): Grade | undefined {
  if (term < keys.from || term >= keys.end) return undefined;
  return term < keys.equalEnd ? equal : started;
}
