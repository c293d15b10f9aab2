// Matches pieces of several words that are typed as one, as in a command palette: `togterm` finds
// Toggle Terminal, `fmtdoc` finds Format Document, and `tww` finds View: Toggle Word Wrap.

import { filterRanges } from '../../../arrays.js';
import { codesOfKey, countLetters, firstCode, keyHasAt, letterBit } from '../../../trie/keys.js';
import { ATOM, IN_FOLDER, NEXT_VALUE, tagOfEntry, termOfEntry } from '../../analysis/entries.js';
import type { FieldText } from '../../analysis/field-text.js';
import { type Grade, grade, type Mark, POOR } from '../../match/grade.js';
import { ANY_LETTERS, type Kind, type Place } from '../../match/kind.js';
import { lettersOfValues, screenOfLetters } from '../../match/letters.js';
import type { RowIndex } from '../../match/lookups.js';
import { atomMarker } from '../../match/marks.js';
import { type Need, NO_HITS_IN_FEW, WORDS_LACKING } from '../../query/need.js';
import type { SearchWord } from '../../query/search-word.js';
import { isVowel } from '../abbreviations.js';
import { cutInPieces, ENOUGH_IN_NAME, type Key, MAX_PIECE, type Piece } from './cut.js';

const MIN_LENGTH = 3;
/** A value with more entries is prose, which contains the pieces of nearly any word. */
const MAX_ENTRIES = 32;
/** A value with more atoms outside its folders is not a name, and requires more evidence. */
const MAX_NAME_ATOMS = 8;
const ENOUGH_ELSEWHERE = 6;
const shortValues = lettersOfValues(MAX_ENTRIES);

const markPieces: Mark = ({ word, start, end }, value, atoms) => {
  const markers = atoms.slice(start, end).map((atom) => atomMarker(value, atom, word.field.locale));
  const found =
    cutInPieces(
      word.codes,
      markers.map(([key]) => key),
      0,
    ) ?? [];
  return found.flatMap((piece, atom) => {
    const [key, mark] = markers[atom];
    return key
      .slice(0, MAX_PIECE)
      .flatMap((_, at) => ((piece >> at) & 1 ? [mark(at, at + 1)] : []));
  });
};

/** Initials followed by a whole word: `mokafor`. This outranks reading the `m` as a typo. */
const INITIALS_AND_WORD = grade('abbreviation', 42, markPieces, POOR);
const NEIGHBOURS = grade('abbreviation', 36, markPieces, POOR);
const LATER_INITIALS = grade('initials', 36, markPieces, POOR);
const APART = grade('abbreviation', 32, markPieces, POOR);

function gradeOf(found: readonly Piece[], atoms: readonly Key[]): Grade {
  const last = found.length - 1;
  if (found.includes(0)) return APART;
  if (found.slice(0, last).some((piece) => piece > 1)) return NEIGHBOURS;
  if (found[last] === 1) return LATER_INITIALS;
  return countLetters(found[last]) === atoms[last].length ? INITIALS_AND_WORD : NEIGHBOURS;
}

export const pieces: Kind = {
  when: WORDS_LACKING,
  bind(word, need) {
    const { codes, typed, field, digits, isSpelt } = word;
    if (!isSpelt || typed.isKnown || !field.abbreviations || digits > 0) return undefined;
    if (codes.length < MIN_LENGTH || codes.length > MAX_PIECE) return undefined;
    return {
      propose: (lookups) =>
        lookups.rows(INITIALS_AND_WORD, {
          cost: 1,
          find: (index) => ({
            terms: findFirstAtoms(index, codes),
            screen: screenOfLetters(word, 0, shortValues),
          }),
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        read(place) {
          if (firstCode(text.keys, place.term) !== codes[0]) return false;
          if (tagOfEntry(text.entries[place.at]) === ATOM) readPieces(text, place, word, need);
          return true;
        },
      }),
    };
  },
};

/**
 * Returns the terms that may be the first atom. The word's second letter must either be in that
 * atom or start the next one.
 */
function findFirstAtoms({ words, followers }: RowIndex, word: Key): number[] {
  const { from, end } = words.withPrefix([word[0]]);
  const second = letterBit(word[1]);
  const start = word.slice(0, isVowel(word[1]) ? 2 : 1);
  const goesOn = (term: number): boolean =>
    (words.keys.letters[term] & second) !== 0 && keyHasAt(words.keys, term, 0, start);
  return filterRanges(
    [from, end],
    (term) => (followers[term] & (goesOn(term) ? -1 : second)) !== 0,
  );
}

function readPieces(
  { entries, keys, places }: FieldText,
  place: Place,
  word: SearchWord,
  need: Need,
): void {
  const terms: number[] = [];
  let nameAtoms = 0;
  for (let at = place.valueStart; at < place.to && entries[at] !== NEXT_VALUE; at++) {
    if (at - place.valueStart >= MAX_ENTRIES) return;
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    const term = termOfEntry(entries[at]);
    if (!(places[term] & IN_FOLDER)) nameAtoms++;
    if (at >= place.at) terms.push(term);
  }

  const atoms = terms.map((term) => codesOfKey(keys, term));
  const isName = nameAtoms <= MAX_NAME_ATOMS && !(places[place.term] & IN_FOLDER);
  // In a short list, a match at the start of a value is seldom accidental.
  const inName = ENOUGH_IN_NAME - (need === NO_HITS_IN_FEW && place.position === 0 ? 2 : 0);
  const found = cutInPieces(word.codes, atoms, isName ? inName : ENOUGH_ELSEWHERE);
  if (found) place.keep(gradeOf(found, atoms), place.position, place.position + found.length);
}
