// The mechanism behind transliteration, keyboard layouts and Korean typing. It reads the terms that
// the index has anyway, so it adds nothing to an index.
import { atomsOfEntry, INITIALS, tagOfEntry } from '../../../src/search/analysis/entries.js';
import type { FieldText } from '../../../src/search/analysis/field-text.js';
import { type Grade, grade, type Mark, type Split } from '../../../src/search/match/grade.js';
import { ANY_LETTERS, type Matcher, type Place } from '../../../src/search/match/kind.js';
import { atomMarker, markAtoms, markInKey, markWord } from '../../../src/search/match/marks.js';
import { forAtoms } from '../../../src/search/match/rows.js';
import { codesOfKey, indexInKey } from '../../../src/trie/keys.js';
import type { Automaton, State } from './automaton.js';
import { findTerms, outlineOf } from './find.js';
import {
  accepts,
  INSIDE,
  isRow,
  mayStartRow,
  offsetInside,
  ROW,
  ROW_START,
  START,
  type Way,
  WHOLE,
} from './ways.js';

/** What a query's word may stand for, alone or with its neighbours in a `split`. */
export interface Respelling {
  readonly automaton: Automaton;
  /** The best first. */
  readonly ways: readonly Way[];
  readonly split?: Split | undefined;
}

/** The work of a walk down the trie, and of reading every term, as `Lookups` counts it. */
const WALK_COST = 0.05;
const SCAN_COST = 1;

export function matcherOf(respellings: readonly Respelling[]): Matcher {
  const grades = respellings.map(({ automaton, ways }) =>
    ways.map((way) => grade(way.kind, way.quality, markOf(automaton, way), way.weakUpTo)),
  );
  return {
    propose(lookups) {
      for (const [at, { automaton, ways }] of respellings.entries()) {
        for (const [index, way] of ways.entries()) {
          lookups.terms(grades[at][index], {
            cost: way.extent === INSIDE && !way.needle ? SCAN_COST : WALK_COST,
            find: (words) => findTerms(words, automaton, way),
            outline: () => outlineOf(automaton, way),
          });
        }
      }
    },
    check: (text) => ({
      letters: ANY_LETTERS,
      read(place) {
        if (tagOfEntry(text.entries[place.at]) === INITIALS) return false;
        let isOfUse = false;
        for (let at = 0; at < respellings.length; at++)
          if (keepMatches(text, place, respellings[at], grades[at])) isOfUse = true;
        return isOfUse;
      },
    }),
  };
}

/** Keeps the best match in a place's term, and those of rows from it. False if there can be none. */
function keepMatches(
  text: FieldText,
  place: Place,
  { automaton, ways, split }: Respelling,
  grades: readonly Grade[],
): boolean {
  const { keys, entries } = text;
  const { term, position } = place;
  const readTerm = (from: State, own: number): State =>
    automaton.read(from, keys.codes, keys.keyStarts[own], keys.keyStarts[own + 1]);
  let state = readTerm(automaton.start, term);
  const best = ways.findIndex((way) =>
    way.extent === INSIDE
      ? (!way.needle || indexInKey(keys, term, way.needle) > 0) &&
        offsetInside(automaton, way, keys, term) > 0
      : !isRow(way) && accepts(way, state),
  );
  if (best >= 0)
    place.keep(grades[best], position, position + atomsOfEntry(entries[place.at]), split);
  if (state.isSpent || !mayStartRow(keys, term)) return best >= 0;

  forAtoms(text, place, (next, atoms) => {
    if (atoms === 1) return true;
    state = readTerm(automaton.afterAtom(state), next);
    const row = ways.findIndex((way) => isRow(way) && accepts(way, state));
    if (row >= 0) place.keep(grades[row], position, position + atoms, split);
    return !state.isSpent;
  });
  return true;
}

function markOf(automaton: Automaton, way: Way): Mark {
  /** Where the shortest stretch of a key ends that the word spells from an offset on. */
  const endIn = (key: readonly number[], from: State, offset = 0): number => {
    let end = offset;
    for (let state = from; end < key.length && !accepts(way, state); end++)
      state = automaton.step(state, key[end]);
    return end;
  };
  switch (way.extent) {
    case WHOLE:
      return markWord;
    case ROW:
      return markAtoms;
    case START:
    case INSIDE:
      return markInKey((mark, { text: { keys }, term }) => {
        const offset = way.extent === INSIDE ? offsetInside(automaton, way, keys, term) : 0;
        return [mark(offset, endIn(codesOfKey(keys, term), automaton.start, offset))];
      });
    case ROW_START:
      return ({ start, end, word }, value, atoms) => {
        let state = automaton.start;
        return atoms.slice(start, end).map((atom, at) => {
          const [key, mark] = atomMarker(value, atom, word.field.locale);
          if (start + at + 1 === end) return mark(0, endIn(key, state));
          state = automaton.afterAtom(automaton.read(state, key, 0, key.length));
          return atom;
        });
      };
  }
}
