// A word with a wrong character of the right sound, as an input method makes: 公式 for 公示.

import { combinations } from '../../../src/arrays.js';
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../../../src/search/analysis/entries.js';
import type { FieldText } from '../../../src/search/analysis/field-text.js';
import { grade } from '../../../src/search/match/grade.js';
import { ANY_LETTERS, type Kind, type Place } from '../../../src/search/match/kind.js';
import type { RowIndex } from '../../../src/search/match/lookups.js';
import { markAtoms } from '../../../src/search/match/marks.js';
import { MAX_LOOSE_LENGTH } from '../../../src/search/query/search-word.js';
import { codePoints } from '../../../src/text/characters.js';
import { cutClusters } from '../../../src/text/cut.js';
import { UNSPACED_RUN } from '../../../src/text/scan.js';
import { firstCode } from '../../../src/trie/keys.js';
import { initialsOf, pairBits, soundPairs } from './sound-pairs.js';

const HOMOPHONE = grade('homophone', 38, markAtoms);
const HOMOPHONES = grade('homophone', 20, markAtoms);

/** A finder that stores rows of readings keeps this many characters of each. */
const STORED_CHARACTERS = 8;

/** A query's word: by character, its code and its readings. */
interface Sounds {
  readonly codes: readonly number[];
  readonly sounds: readonly (readonly string[])[];
}

export const homophones: Kind = {
  bind({ typed, field, codes, term: { key }, isTolerant }) {
    const fits = codes.length > 1 && codes.length <= MAX_LOOSE_LENGTH;
    if (typed.kind !== UNSPACED_RUN || !field.pinyin) return undefined;
    if (!fits || cutClusters(key).length !== codes.length) return undefined;
    const characters = [...key];
    // A wrong character spoils its word, so each is read on its own.
    const sounds = characters.map((character) => field.locale.readings(character)[0] ?? []);
    const initials = characters.map((character, at) => initialsOf(character, sounds[at]));
    const masks = initials.slice(1).map((second, at) => pairBits(initials[at], second));
    const screen = { summary: soundPairs, masks };
    // The very characters have the same sounds, so the screen serves a word without tolerance too.
    if (!isTolerant || !field.typos) return { propose() {}, check: () => undefined, screen };
    const word = { codes, sounds };
    return {
      // This lookup finds the words with several wrong characters too.
      propose: (lookups) =>
        lookups.rows(HOMOPHONE, {
          cost: 0.15,
          find: (index) => ({ terms: findSoundAlikes(index, word) }),
          starts() {
            const lists = sounds.map((own, at) => (own.length > 0 ? own : [characters[at]]));
            return combinations(lists.slice(0, STORED_CHARACTERS)).map((row) => ['readings', row]);
          },
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        read(place) {
          const { term } = place;
          if (firstCode(text.keys, term) !== codes[0] && !sharesAny(text.readings[term], sounds[0]))
            return false;
          if (tagOfEntry(text.entries[place.at]) === ATOM) readSoundAlike(text, place, word);
          return true;
        },
      }),
      screen,
    };
  },
};

/** Matches the word from a place on, if some and at most half of its characters are wrong. */
function readSoundAlike(
  { entries, readings, keys }: FieldText,
  place: Place,
  { codes, sounds }: Sounds,
): void {
  let atoms = 0;
  let wrong = 0;
  for (let at = place.at; at < place.to && atoms < codes.length; at++) {
    if (tagOfEntry(entries[at]) >= INITIALS) break;
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    if (firstCode(keys, term) !== codes[atoms]) {
      if (!sharesAny(readings[term], sounds[atoms]) || ++wrong * 2 > codes.length) return;
    }
    atoms++;
  }
  if (atoms < codes.length || wrong === 0) return;
  place.keep(wrong === 1 ? HOMOPHONE : HOMOPHONES, place.position, place.position + atoms);
}

function sharesAny(some: readonly string[], others: readonly string[]): boolean {
  for (let index = 0; index < some.length; index++) if (others.includes(some[index])) return true;
  return false;
}

/** The terms with the rarest of the word's sounds. */
function findSoundAlikes(index: RowIndex, { codes, sounds }: Sounds): number[] {
  return index.cover(codes.length, (offset, onPiece) => {
    const { from, end } = index.words.withPrefix([codes[offset]]);
    let terms = [from, end];
    for (const sound of sounds[offset]) {
      const readings = index.readings.withPrefix(codePoints(sound));
      terms = terms.concat(index.termsOfReadings(readings.from, readings.equalEnd));
    }
    onPiece(offset + 1, terms);
  });
}
