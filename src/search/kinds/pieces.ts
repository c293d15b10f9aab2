// Pieces of several words typed as one, as in an editor's palette: `togterm` for Toggle Terminal,
// `fmtdoc` for Format Document, `vscode`, or `tww` for View: Toggle Word Wrap.
import { codesOfKey, firstCode } from '../../trie/keys.js';
import { ATOM, NEXT_VALUE, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { type Grade, grade, type Mark, weak } from '../match/grade.js';
import { ANY_LETTERS, type Kind, type Place, WORDS_LACKING } from '../match/kind.js';
import { lackingAtMost, lettersOfValues, likelyStarts } from '../match/letters.js';
import { atomMarker } from '../match/marks.js';
import { isVowel } from './abbreviations.js';

type Key = readonly number[];
/** By atom: which of its letters are typed. An atom that is passed over has none. */
type Pieces = number[][];

const MIN_LENGTH = 3;
const MAX_LENGTH = 32;
/** A piece of this many letters is seldom there by chance. */
const LONG = 3;
/** A longer value is prose, which has the pieces of nearly any word. */
const MAX_ENTRIES = 32;
const shortValues = lettersOfValues(MAX_ENTRIES);

const markPieces: Mark = ({ word, start, end }, value, atoms) => {
  const markers = atoms.slice(start, end).map((atom) => atomMarker(value, atom, word.field.locale));
  const pieces =
    cutInPieces(
      word.codes,
      markers.map(([key]) => key),
    ) ?? [];
  return pieces.flatMap((letters, atom) => letters.map((at) => markers[atom][1](at, at + 1)));
};

/** Initials and then a whole word, which beats taking the initial for a typo: `mokafor`. */
const INITIALS_AND_WORD = weak(grade('abbreviation', 42, markPieces));
const PIECES = weak(grade('abbreviation', 36, markPieces));
const LATER_INITIALS = weak(grade('initials', 36, markPieces));
const PIECES_APART = weak(grade('abbreviation', 32, markPieces));

export const pieces: Kind = {
  when: WORDS_LACKING,
  bind(word) {
    const { codes, typed, field, digits, isSpelt } = word;
    if (!isSpelt || typed.isKnown || !field.abbreviations || digits > 0) return undefined;
    if (codes.length < MIN_LENGTH || codes.length > MAX_LENGTH) return undefined;
    return {
      propose: (lookups) =>
        lookups.rows(INITIALS_AND_WORD, {
          cost: 1,
          find({ words }) {
            const { from, end } = words.withPrefix([codes[0]]);
            return { terms: [from, end], screen: lackingAtMost(0, word, shortValues) };
          },
          starts: () => likelyStarts(word),
          isRough: true,
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        read(place) {
          if (firstCode(text.keys, place.term) !== codes[0]) return false;
          const atoms = atomsFrom(text, place, word.letters);
          const found = cutInPieces(codes, atoms);
          if (found)
            place.keep(gradeOf(found, atoms), place.position, place.position + found.length);
          return true;
        },
      }),
    };
  },
};

/** The keys of a short value's atoms from a place on, if they have these letters between them. */
function atomsFrom({ entries, keys }: FieldText, place: Place, letters: number): Key[] {
  if (tagOfEntry(entries[place.at]) !== ATOM) return [];
  const terms: number[] = [];
  let lacking = letters;
  for (let at = place.at; at < place.to && entries[at] !== NEXT_VALUE; at++) {
    if (at - place.valueStart >= MAX_ENTRIES) return [];
    if (tagOfEntry(entries[at]) !== ATOM) continue;
    terms.push(termOfEntry(entries[at]));
    lacking &= ~keys.letters[termOfEntry(entries[at])];
  }
  return lacking === 0 ? terms.map((term) => codesOfKey(keys, term)) : [];
}

function gradeOf(found: Pieces, atoms: readonly Key[]): Grade {
  const last = found.length - 1;
  if (found.some(({ length }) => length === 0)) return PIECES_APART;
  if (found.slice(0, last).some(({ length }) => length > 1)) return PIECES;
  if (found[last].length === 1) return LATER_INITIALS;
  return found[last].length === atoms[last].length ? INITIALS_AND_WORD : PIECES;
}

/** The letters of a key that the word has from `offset` on: its start, and then later consonants. */
function longestPiece(word: Key, offset: number, key: Key): number[] {
  const letters: number[] = [];
  for (let at = 0; at < key.length && key[0] === word[offset]; at++) {
    if (key[at] !== word[offset + letters.length]) continue;
    if (at === letters.length || !isVowel(key[at])) letters.push(at);
  }
  return letters;
}

/**
 * Spells the word with a piece of the first atom and of some later ones, if it can with neighbours
 * alone. To keep nonsense out, the pieces are all initials or else mostly long, and atoms are passed
 * over only between long pieces.
 */
function cutInPieces(word: Key, atoms: readonly Key[]): Pieces | undefined {
  const failed = new Set<string>();
  // `lead` is the letters in long pieces less those in short ones; `gap` the atoms passed over.
  const cut = (
    atom: number,
    offset: number,
    lead: number,
    gap: number,
    mayPass: boolean,
  ): Pieces | undefined => {
    const state = `${[atom, offset, lead, gap, mayPass]}`;
    if (atom === atoms.length || failed.has(state)) return undefined;
    const letters = longestPiece(word, offset, atoms[atom]);
    for (let { length } = letters; length > 0; length--) {
      const isStart = letters[length - 1] === length - 1;
      const isLong = length >= LONG || (length > 1 && length === atoms[atom].length);
      if (!isLong && (!isStart || gap > 1)) continue;
      const now = lead + (isLong ? length : -length);
      const piece = letters.slice(0, length);
      if (offset + length === word.length) {
        const areInitials = atom === offset && now === -word.length && length === 1;
        if (atom > 0 && (now > 0 || areInitials)) return [piece];
      } else {
        const rest = cut(atom + 1, offset + length, now, isLong ? 1 : 0, mayPass);
        if (rest) return [piece, ...rest];
      }
    }
    const rest = mayPass && gap > 0 && cut(atom + 1, offset, lead, 2, mayPass);
    if (rest) return [[], ...rest];
    failed.add(state);
    return undefined;
  };
  return cut(0, 0, 0, 0, false) ?? cut(0, 0, 0, 0, true);
}
