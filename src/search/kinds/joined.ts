// Matches consecutive atoms that spell one query word: `bankofamerica` finds Bank of America. In a
// script without spaces, every character is an atom, so most words match in this way.

import { mapDense } from '../../arrays.js';
import { UNSPACED_RUN } from '../../text/scan.js';
import { firstCode } from '../../trie/keys.js';
import {
  AFTER_START,
  ATOM,
  BEFORE_END,
  INITIALS,
  tagOfEntry,
  termOfEntry,
} from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { type Grade, grade, type Mark } from '../match/grade.js';
import { type Kind, OWN_LETTERS } from '../match/kind.js';
import type { Spelling } from '../match/lookups.js';
import { atomMarker } from '../match/marks.js';
import { MIN_GROUPED } from '../match/rows.js';
import { OWN_FORMS, USUAL } from '../query/need.js';
import { MAX_LOOSE_LENGTH, type SearchWord } from '../query/search-word.js';

const markJoined: Mark = ({ word, start, end }, value, atoms) => {
  let left = word.codes.length;
  return mapDense(atoms.slice(start, end), (atom) => {
    const [{ length }, mark] = atomMarker(value, atom, word.field.locale);
    left -= length;
    return mark(0, length + Math.min(left, 0));
  });
};

const JOINED = grade('joined', 62, markJoined);
/** The query's last word, which may be unfinished, ends inside an atom. */
const STARTED_JOINED = grade('joined', 54, markJoined);
/** The next three grades are for text without spaces: whole words, a prefix and an infix. */
export const RUN_WORDS: Grade = grade('word', 86, markJoined);
const RUN_PREFIX = grade('prefix', 70, markJoined);
const IN_RUN = grade('infix', 56, markJoined);

export const WHOLE_ATOMS: Spelling = {};
const ANY_ATOMS: Spelling = { mayGoOn: true };

export const mayJoin = ({ typed, codes, isTolerant, digits }: SearchWord): boolean =>
  (isTolerant || typed.kind === UNSPACED_RUN) &&
  codes.length >= (digits < codes.length ? 2 : MIN_GROUPED) &&
  codes.length <= MAX_LOOSE_LENGTH;

export const joined: Kind = {
  when: OWN_FORMS,
  bind(word, need) {
    // In a script without spaces, a row of characters is an ordinary word, so even the
    // lowest needs include it.
    if (!mayJoin(word) || (need < USUAL && word.typed.kind !== UNSPACED_RUN)) return undefined;
    const { typed, codes, term: own } = word;
    return {
      propose(lookups) {
        const spell = (grade: Grade, spelling: Spelling): void =>
          lookups.rows(grade, {
            cost: 0.01,
            find: (index) => ({ terms: index.spelling(codes, spelling) }),
            starts: () => [['keys', own.key]],
          });
        if (typed.kind === UNSPACED_RUN) {
          spell(RUN_WORDS, { notFirst: AFTER_START, notLast: BEFORE_END });
          spell(RUN_PREFIX, { mayGoOn: true, notFirst: AFTER_START });
          spell(IN_RUN, ANY_ATOMS);
        } else {
          spell(JOINED, WHOLE_ATOMS);
          if (typed.last) spell(STARTED_JOINED, ANY_ATOMS);
        }
      },
      check: (text) => ({
        letters: OWN_LETTERS,
        read(place) {
          const { at, position, term } = place;
          if (firstCode(text.keys, term) !== codes[0]) return false;
          const join = tagOfEntry(text.entries[at]) === ATOM && joinAt(text, at, place.to, codes);
          const grade = join && gradeOf(word, text, term, join);
          if (grade) place.keep(grade, position, position + join.atoms);
          return true;
        },
      }),
    };
  },
};

function gradeOf(
  { typed }: SearchWord,
  { places, entries }: FieldText,
  first: number,
  { whole, next }: Join,
): Grade | undefined {
  if (typed.kind !== UNSPACED_RUN) return whole ? JOINED : typed.last ? STARTED_JOINED : undefined;
  if (typed.literal && !whole) return undefined;
  if (places[first] & AFTER_START) return IN_RUN;
  return !whole || places[termOfEntry(entries[next - 1])] & BEFORE_END ? RUN_PREFIX : RUN_WORDS;
}

interface Join {
  readonly atoms: number;
  /** The index of the entry after the last atom. */
  readonly next: number;
  /** False when the word ends inside the last atom. */
  readonly whole: boolean;
}

/**
 * Matches `word` against two or more consecutive atoms that start at the entry `from` and end
 * before the entry `to`.
 */
export function joinAt(
  { entries, keys: { codes, keyStarts } }: FieldText,
  from: number,
  to: number,
  word: readonly number[],
): Join | undefined {
  let spelt = 0;
  let atoms = 0;
  for (let at = from; at < to && tagOfEntry(entries[at]) < INITIALS; at++) {
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    const end = keyStarts[term + 1];
    let index = keyStarts[term];
    for (; index < end && spelt < word.length; index++) {
      if (codes[index] !== word[spelt++]) return undefined;
    }
    atoms++;
    if (spelt < word.length) continue;
    return atoms > 1 ? { atoms, next: at + 1, whole: index === end } : undefined;
  }
  return undefined;
}
