// Finds the matches of one query word in one field of an item.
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

// After this many matches of a word in one item, only better matches are kept.
const MAX_MATCHES = 1024;
// When a word has used up its tries in an item, each term is only tried once more. A term with the
// same first letter may begin a row that spells the word, so its tries are multiplied by this.
const OWN_TRIES = 8;
const TRIES_PER_MATCH = 4;
// Creating the `useful` bit set costs as much as reading MIN_ENTRIES entries, or one entry for
// every TERMS_PER_ENTRY terms if that is more.
const MIN_ENTRIES = 256;
const TERMS_PER_ENTRY = 128;

/** A set of checks is stored as the bits of one integer. Only dozens of locales exceed this. */
const MAX_CHECKS = 32;

/** A query word in one field, with the matchers that apply to it there. */
export interface BoundWord {
  readonly word: SearchWord;
  readonly matchers: readonly Matcher[];
}

/** Reads an item's entries in one field, and runs the checks of each kind of match on them. */
export class WordJudge implements Place {
  readonly word: SearchWord;
  readonly matchers: readonly Matcher[];
  readonly text: FieldText;
  /** The next three fields are bit sets of these checks, with one bit for each index. */
  readonly #checks: (TermCheck | PlaceCheck)[] = [];
  #termBits = 0;
  /** The checks to run, indexed by how many of the word's letters a term lacks. */
  #byLacking: number[] | undefined;
  #forOwnLetters = 0;
  #entriesRead = 0;
  /**
   * A bit set of the terms at which a match may start. A finder may set it. Otherwise it starts
   * full, and terms are removed as they fail the checks.
   */
  useful: Int32Array | undefined = undefined;
  /** A bit set of the items that may match, if the finder knows them. Other items are skipped. */
  holders: Int32Array | undefined = undefined;

  // The entry that is being read, and the matches found before it.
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
   * Returns the level of the word's best match in an item, or 0. Stops at the first match whose
   * level reaches `enough`, and appends the matches found so far to `matches`.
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
        // Terms removed from here on are only ruled out for this item, so do not reuse the set.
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
    // A split belongs to all of its words, so each of them must take it.
    const words = split ? word.all.slice(split.first, split.end) : [word];
    if (!words.every((word) => takes(word, grade))) return;
    const level = levelOf(grade, word);
    const matches = this.#matches;
    if (matches && (matches.length < MAX_MATCHES || level > this.#best)) {
      matches.push({ word, text, grade, level, term, value: this.#value, start, end, split });
    }
    if (level > this.#best) this.#best = level;
  }

  /** Runs the checks in the bit set `asked`. Returns false if the term cannot match anywhere. */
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
    // A row of atoms never starts at a symbol, which has no letters.
    for (
      let left = this.text.keys.letters[term] && asked & ~this.#termBits;
      left !== 0;
      left &= left - 1
    ) {
      if ((this.#checks[lowestBit(left)] as PlaceCheck).read(this)) isOfUse = true;
    }
    return isOfUse;
  }

  /** Creates the checks on the first read, because in many segments no item is ever read. */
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

  /** Creates `useful` after enough reading. It saves time in long texts, which repeat terms. */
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
