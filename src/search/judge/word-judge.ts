import { bitsFor, hasBit, lowestBit } from '../../bits.js';
import { countLetters, firstCode, keyCount } from '../../trie/keys.js';
import {
  ATOM,
  IN_FOLDER,
  INITIALS,
  NEXT_VALUE,
  tagOfEntry,
  termOfEntry,
} from '../analysis/entries.js';
import { type FieldText, holds } from '../analysis/field-text.js';
import { type Grade, inFolder, levelOf, type Match, type Split, takes } from '../match/grade.js';
import {
  ANY_LETTERS,
  type Matcher,
  OWN_LETTERS,
  type Place,
  type PlaceCheck,
  type TermCheck,
} from '../match/kind.js';
import type { SearchWord } from '../query/search-word.js';

// Past this many matches of a word in one item, only better ones are kept.
const MAX_MATCHES = 1024;
// Once a word has had its tries in an item, it tries each term just once more. A term that starts as
// the word does may start the very word in a row, so it gets this many times as long.
const OWN_TRIES = 8;
const TRIES_PER_MATCH = 4;
// Making a bit for each term costs as much as reading this many entries, or one per so many terms.
const MIN_ENTRIES = 256;
const TERMS_PER_ENTRY = 128;

/** A set of them is the bits of one integer. Only a word in dozens of locales at once has more. */
const MAX_CHECKS = 32;

/** A query's word in one field, with the kinds of match that it may have there. */
export interface BoundWord {
  readonly word: SearchWord;
  readonly matchers: readonly Matcher[];
}

/** Finds one query word's matches in one field of an item, by asking each kind of match. */
export class WordJudge implements Place {
  readonly word: SearchWord;
  readonly matchers: readonly Matcher[];
  readonly text: FieldText;
  /** The sets of them below have a bit for each. */
  readonly #checks: (TermCheck | PlaceCheck)[] = [];
  #termBits = 0;
  /** By the number of the word's letters that a term lacks. */
  #byLacking: number[] | undefined;
  #forOwnLetters = 0;
  #entriesRead = 0;
  /** The terms at which a match may start. A finder may know them, or else reading rules out the rest. */
  useful: Int32Array | undefined = undefined;
  /** The items that may have a match, where a finder knows them. No other is read. */
  holders: Int32Array | undefined = undefined;

  // The entry being read, and what was found up to it.
  term = 0;
  at = 0;
  valueStart = 0;
  to = 0;
  position = 0;
  tried = 0;
  #item = 0;
  #value = 0;
  #best = 0;
  #matches: Match[] | undefined;

  constructor({ word, matchers }: BoundWord, text: FieldText) {
    this.word = word;
    this.matchers = matchers;
    this.text = text;
  }

  /**
   * The level of the word's best match in an item, or 0. It stops at a level that is `enough`, and
   * appends every match until then to `matches`.
   */
  read(item: number, enough: number, matches?: Match[]): number {
    if (this.holders && !hasBit(this.holders, item)) return 0;
    const { entries, entryStarts, keys } = this.text;
    const to = entryStarts[item + 1];
    let valueStart = entryStarts[item];
    const byLacking = this.#byLacking ?? this.#makeChecks();
    const useful = this.useful ?? this.#countEntries(to - valueStart);
    const own = this.word.letters;
    const { codes, typed } = this.word;
    let best = 0;
    this.tried = 0;
    for (let at = valueStart, value = 0, position = 0; at < to && best < enough; at++) {
      if (useful) {
        const next = skipAtoms(entries, at, to, useful);
        position += next - at;
        at = next;
        if (at === to) break;
      }
      const tag = tagOfEntry(entries[at]);
      if (tag === NEXT_VALUE) {
        value++;
        valueStart = at + 1;
        position = 0;
        continue;
      }
      const term = termOfEntry(entries[at]);
      const letters = keys.letters[term];
      const asked =
        byLacking[Math.min(countLetters(own & ~letters), ANY_LETTERS)] |
        (letters & ~own ? 0 : this.#forOwnLetters);
      if (asked !== 0) {
        this.term = term;
        this.at = at;
        this.valueStart = valueStart;
        this.to = to;
        this.position = position;
        this.#item = item;
        this.#value = value;
        this.#best = best;
        this.#matches = matches;
      }
      let isOfUse = asked !== 0 && this.#checkEntry(tag, asked);
      if (isOfUse) best = this.#best;
      if (isOfUse && ++this.tried > typed.tries) {
        isOfUse = firstCode(keys, term) === codes[0] && this.tried < OWN_TRIES * typed.tries;
        // What is ruled out from here on holds for this item alone.
        this.useful = undefined;
      }
      if (useful && !isOfUse) useful[term >>> 5] &= ~(1 << term);
      if (tag === ATOM) position++;
    }
    return best;
  }

  holds = (piece: string): boolean => holds(this.text, this.#item, this.#value, piece);

  keep(own: Grade, start: number, end: number, split?: Split): void {
    const { word, text, term } = this;
    const grade = text.places[term] & IN_FOLDER && !word.typed.isInPath ? inFolder(own) : own;
    this.tried += TRIES_PER_MATCH;
    if (!takes(word, grade)) return;
    const level = levelOf(grade, word);
    const matches = this.#matches;
    if (matches && (matches.length < MAX_MATCHES || level > this.#best)) {
      matches.push({ word, text, grade, level, term, value: this.#value, start, end, split });
    }
    if (level > this.#best) this.#best = level;
  }

  /** Runs some checks, a bit for each. False if the entry's term can be part of no match anywhere. */
  #checkEntry(tag: number, asked: number): boolean {
    const { term, position } = this;
    let best: Grade | undefined;
    for (let left = tag === INITIALS ? 0 : asked & this.#termBits; left !== 0; left &= left - 1) {
      const check = this.#checks[lowestBit(left)] as TermCheck;
      const quality = best?.quality ?? 0;
      const grade = quality < check.best.quality && check.grade(term);
      if (grade && grade.quality > quality) best = grade;
    }
    if (best) this.keep(best, position, position + (tag || 1));
    let isOfUse = best !== undefined;
    // No row starts at a symbol, which has no letters.
    for (
      let left = this.text.keys.letters[term] && asked & ~this.#termBits;
      left !== 0;
      left &= left - 1
    ) {
      if ((this.#checks[lowestBit(left)] as PlaceCheck).read(this)) isOfUse = true;
    }
    return isOfUse;
  }

  /** Put off until an item is read, which in many a segment never happens. */
  #makeChecks(): number[] {
    const byLacking = [0, 0, 0, 0];
    for (const matcher of this.matchers) {
      const check = matcher.check(this.text);
      if (!check || this.#checks.length >= MAX_CHECKS) continue;
      const bit = 1 << (this.#checks.push(check) - 1);
      if (check.grade) this.#termBits |= bit;
      if (check.letters === OWN_LETTERS) this.#forOwnLetters |= bit;
      for (let lacking = 0; lacking <= check.letters; lacking++) byLacking[lacking] |= bit;
    }
    this.#byLacking = byLacking;
    return byLacking;
  }

  /** Long texts repeat their words, so there it pays to note which ones are of no use. */
  #countEntries(entryCount: number): Int32Array | undefined {
    const termCount = keyCount(this.text.keys);
    this.#entriesRead += entryCount;
    if (this.#entriesRead > Math.max(termCount / TERMS_PER_ENTRY, MIN_ENTRIES))
      this.useful = bitsFor(termCount).fill(-1);
    return this.useful;
  }
}

function skipAtoms(entries: Int32Array, from: number, to: number, useful: Int32Array): number {
  let at = from;
  while (at < to && tagOfEntry(entries[at]) === ATOM && !hasBit(useful, termOfEntry(entries[at])))
    at++;
  return at;
}
