// Finds and checks the rows of characters that fit a pattern.
import { appendTo } from '../../../src/arrays.js';
import {
  AFTER_START,
  ATOM,
  BEFORE_END,
  INITIALS,
  tagOfEntry,
  termOfEntry,
} from '../../../src/search/analysis/entries.js';
import type { FieldText } from '../../../src/search/analysis/field-text.js';
import type { Grade, Split } from '../../../src/search/match/grade.js';
import { ANY_LETTERS, type Matcher, type Place } from '../../../src/search/match/kind.js';
import type { RowIndex, Screen, Shape } from '../../../src/search/match/lookups.js';
import { codePoints } from '../../../src/text/characters.js';
import type { Dictionary } from '../../../src/trie/dictionary.js';
import { firstCode, type Keys, keyLength } from '../../../src/trie/keys.js';
import { shapesOf } from '../../shared/shapes.js';
import { isKana, isKanji, REPEAT_MARKS, repeated } from '../kana.js';
import {
  advance,
  BEFORE_KANA,
  CLIPPED,
  END,
  type Pattern,
  READ,
  type State,
  type Step,
  UNFINISHED,
} from './pattern.js';
import { findWords } from './stored-words.js';

/** A row of characters that fits a pattern. */
export interface Row {
  readonly traits: number;
  readonly length: number;
  readonly startsWord: boolean;
  readonly endsWord: boolean;
  /** The character before it is ー. */
  readonly followsLongVowel: boolean;
}

export interface RowKind {
  readonly pattern: Pattern;
  /** Best first. A row that has one of a tier's `without` traits gets at most the next tier's grade. */
  readonly tiers: readonly (readonly [grade: Grade, without: number])[];
  readonly gradeOf: (row: Row) => Grade | undefined;
  readonly screen?: Screen;
  /** The query's words that the pattern stands for, if they are several. */
  readonly split?: Split;
  /** Texts that most rows hold, for a finder that stores rows. */
  readonly pieces: () => readonly string[];
}

const [KE, SMALL_KE, LONG_VOWEL] = [0x3051, 0x3096, 0x30fc];

export function matchRows(kind: RowKind): Matcher {
  const { pattern, tiers, pieces, screen } = kind;
  return {
    propose(lookups) {
      let searched: Dictionary | undefined;
      // A finder that has looked for the rows themselves has no need of their words.
      // Of two lookups with one grade, the later is read first.
      lookups.terms(tiers[tiers.length - 1][0], {
        cost: 0.3,
        find: (words) => (words === searched ? [] : findWords(words, pattern)),
      });
      for (const [grade, without] of tiers) {
        lookups.rows(grade, {
          cost: 0.15,
          find(index) {
            searched = index.words;
            return { terms: findRows(index, pattern, without), screen: screen ?? false };
          },
          starts: () => pieces().map((piece) => ['keys', piece]),
          outline: () => ({ extent: 'row', shapes: shapesOfRows(pattern, without) }),
        });
      }
    },
    check: (text) => ({
      letters: ANY_LETTERS,
      read(place) {
        const paths = pattern.stepsFrom(pattern.start).get(characterOf(text.keys, place.term));
        if (paths && tagOfEntry(text.entries[place.at]) === ATOM) readRow(text, place, paths, kind);
        return paths !== undefined;
      },
    }),
  };
}

/** 0 for a term that is not one character. */
const characterOf = (keys: Keys, term: number): number =>
  keyLength(keys, term) === 1 ? firstCode(keys, term) : 0;

/** The index of a value's next atom after the entry at `at`, or else `to`. */
function nextAtom(entries: Int32Array, at: number, to: number): number {
  for (let next = at + 1; next < to && tagOfEntry(entries[next]) < INITIALS; next++)
    if (tagOfEntry(entries[next]) === ATOM) return next;
  return to;
}

/** Keeps the best row that starts at a place, and the longest of those. `first` are its first steps. */
function readRow(
  { entries, keys, places, spellings }: FieldText,
  place: Place,
  first: readonly Step[],
  { pattern, gradeOf, split }: RowKind,
): void {
  const { to, position } = place;
  let best: Grade | undefined;
  let bestLength = 0;
  let paths = first;
  let previous = 0;
  for (let at = place.at, length = 1; at < to && paths.length > 0; length++) {
    const term = termOfEntry(entries[at]);
    at = nextAtom(entries, at, to);
    // A symbol has no letters, and is passed over.
    if (keys.letters[term] === 0) continue;
    const character = repeated(characterOf(keys, term), previous);
    // A full-size ケ after a kanji is often meant as ヶ.
    if (character === KE && spellings[term] === 'ケ' && isKanji(String.fromCodePoint(previous)))
      paths = advance(pattern, paths, KE).concat(advance(pattern, paths, SMALL_KE));
    else if (length > 1) paths = advance(pattern, paths, character);
    previous = character;
    if (paths.some(needsKana)) {
      const next = at < to ? characterOf(keys, termOfEntry(entries[at])) : 0;
      if (!isKana(String.fromCodePoint(next))) paths = paths.filter((path) => !needsKana(path));
    }
    for (const { to: state, traits } of paths) {
      if (state.id !== END) continue;
      const endsWord = !(places[term] & BEFORE_END || traits & UNFINISHED);
      if (traits & CLIPPED && !endsWord) continue;
      const grade = gradeOf({
        traits,
        length,
        startsWord: !(places[place.term] & AFTER_START),
        endsWord,
        followsLongVowel:
          position > 0 && characterOf(keys, termOfEntry(entries[place.at - 1])) === LONG_VOWEL,
      });
      if (!grade || (best && grade.quality < best.quality)) continue;
      best = grade;
      bestLength = length;
    }
  }
  if (best) place.keep(best, position, position + bestLength, split);
}

const needsKana = ({ traits }: Step): boolean => (traits & BEFORE_KANA) !== 0;

/** What the rows look like that lack these traits. */
const shapesOfRows = (pattern: Pattern, without: number): Shape[] =>
  shapesOf<State>({
    start: pattern.start,
    *stepsFrom(state) {
      for (const [character, steps] of without & READ ? state.linked : pattern.stepsFrom(state)) {
        for (const { to, traits } of steps) {
          if (traits & without) continue;
          yield [character, to];
          if (character === SMALL_KE) yield [KE, to];
          if (state.id > 0) for (const mark of codePoints(REPEAT_MARKS)) yield [mark, to];
        }
      }
    },
    isEnd: ({ id }) => id === END,
    goesOn: false,
  });

/** Terms such that every item with a row that lacks these traits has one of them. */
function findRows(index: RowIndex, pattern: Pattern, without: number): number[] {
  const termsOf = (characters: readonly number[]): number[] => {
    const terms: number[] = [];
    for (const character of characters) {
      const { from, equalEnd } = index.words.withPrefix([character]);
      if (from < equalEnd) terms.push(from, equalEnd);
    }
    return terms;
  };
  const marks = termsOf(codePoints(REPEAT_MARKS));
  const states: State[] = [pattern.start];
  return index.cover(END, (id, onPiece) => {
    const byState = new Map<State, number[]>();
    const all = without & READ ? states[id].linked : pattern.stepsFrom(states[id]);
    for (const [character, steps] of all) {
      for (const { to, traits } of steps) {
        if (traits & without || byState.get(to)?.at(-1) === character) continue;
        if (character === SMALL_KE) appendTo(byState, to, KE);
        appendTo(byState, to, character);
      }
    }
    for (const [to, characters] of byState) {
      const terms = termsOf(characters).concat(id > 0 ? marks : []);
      if (to.id !== END) states[to.id] = to;
      if (terms.length > 0) onPiece(to.id, terms);
    }
  });
}
