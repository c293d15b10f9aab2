// Pieces of several words typed as one, as in an editor's palette: `togterm` for Toggle Terminal,
// `fmtdoc` for Format Document, `vscode`, or `tww` for View: Toggle Word Wrap.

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
/** A longer value is prose, which has the pieces of nearly any word. */
const MAX_ENTRIES = 32;
/** A value of more atoms, folders aside, is no name, and takes more evidence. */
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

/** Initials and then a whole word, which beats taking the initial for a typo: `mokafor`. */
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

/** The word's second letter starts the next atom, or else is in the first piece. */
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
    if (at < place.at) continue;
    terms.push(term);
  }

  const atoms = terms.map((term) => codesOfKey(keys, term));
  const isName = nameAtoms <= MAX_NAME_ATOMS && !(places[place.term] & IN_FOLDER);
  // Chance is smaller at the start of a value, if the list is short.
  const inName = ENOUGH_IN_NAME - (need === NO_HITS_IN_FEW && place.position === 0 ? 2 : 0);
  const found = cutInPieces(word.codes, atoms, isName ? inName : ENOUGH_ELSEWHERE);
  if (found) place.keep(gradeOf(found, atoms), place.position, place.position + found.length);
}
