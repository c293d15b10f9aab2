// Matches the first letters of a value's words: `usa` finds United States of America.
import { clusterEnd } from '../../text/characters.js';
import { firstCode, keyHasAt, keyLength } from '../../trie/keys.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { chooseInitials, initialOf, letterOf, MAX_INITIALS } from '../analysis/initials.js';
import { termOf } from '../analysis/terms.js';
import { grade, type Mark } from '../match/grade.js';
import type { Kind } from '../match/kind.js';
import { atomsOf } from '../match/marks.js';

const MIN_INITIALS = 2;

const markInitials: Mark = ({ word: { codes, field } }, value) => {
  const atoms = atomsOf(value, MAX_INITIALS).slice(0, MAX_INITIALS);
  const initials = atoms.map((atom) => {
    const word = value.slice(...atom);
    return initialOf(word, termOf(word, field.locale).key, field.locale);
  });
  for (const way of chooseInitials(initials, initials.length)) {
    const used = [...initials.keys()].filter((at) => (way >> at) & 1).slice(0, codes.length);
    if (!codes.every((code, index) => letterOf(initials[used[index]]) === code)) continue;
    return used.map((at) => [atoms[at][0], clusterEnd(value, atoms[at][0])]);
  }
  return [];
};

const ALL_INITIALS = grade('initials', 50, markInitials, MIN_INITIALS);
const FIRST_INITIALS = grade('initials', 48, markInitials, MIN_INITIALS);

export const initials: Kind = {
  bind({ codes, field, digits, isSpelt }) {
    const fits = codes.length >= MIN_INITIALS && codes.length <= MAX_INITIALS;
    if (!fits || !isSpelt || !field.abbreviations || digits > 0) return undefined;
    return {
      propose(lookups) {
        lookups.key(ALL_INITIALS, 'initials', codes);
        lookups.key(FIRST_INITIALS, 'initials prefix', codes);
      },
      check: (text) => ({
        letters: 0,
        read(place) {
          if (tagOfEntry(text.entries[place.at]) !== INITIALS) return false;
          // Offset 1 skips the prefix that distinguishes initials from words.
          if (!keyHasAt(text.keys, place.term, 1, codes)) return false;
          const isAll = keyLength(text.keys, place.term) === codes.length + 1;
          place.keep(
            isAll ? ALL_INITIALS : FIRST_INITIALS,
            ...spanOf(text, place.valueStart, codes),
          );
          return true;
        },
      }),
    };
  },
};

/** Returns the range of atoms whose first letters spell the word, in a value that matches. */
function spanOf(
  { entries, keys }: FieldText,
  valueStart: number,
  word: readonly number[],
): [start: number, end: number] {
  let start = 0;
  let end = 0;
  let spelt = 0;
  for (let at = valueStart; spelt < word.length && tagOfEntry(entries[at]) < INITIALS; at++) {
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    if (spelt === 0) start = end;
    if (firstCode(keys, termOfEntry(entries[at])) === word[spelt]) spelt++;
    end++;
  }
  return [start, end];
}
