// Joined words in another form or with a typo: `icecreams` for Ice Cream, `sanfransisco`.
import { inflects } from '../../text/locale.js';
import { automatonFor } from '../../trie/edit-automaton.js';
import { countLetters, firstCode, keyEquals, keyLength, sharedStart } from '../../trie/keys.js';
import { ATOM, IN_WORD, INITIALS, tagOfEntry, termOfEntry } from '../analysis/entries.js';
import type { FieldText } from '../analysis/field-text.js';
import { termOf } from '../analysis/terms.js';
import { grade } from '../match/grade.js';
import {
  ANY_LETTERS,
  type Kind,
  NO_HITS_IN_FEW,
  OWN_LETTERS,
  type Place,
  WORDS_LACKING,
} from '../match/kind.js';
import { likelyStarts, screenOfLetters } from '../match/letters.js';
import { markAtoms } from '../match/marks.js';
import type { SearchWord } from '../query/search-word.js';
import { termsOfOtherForms } from './forms.js';
import { mayBeMistyped } from './typos.js';

const JOINED_FORM = grade('joined', 58, markAtoms);
const JOINED_TYPO = grade('typo', 37, markAtoms);
/** The query's last word, which may be unfinished, ends inside an atom. */
const STARTED_JOINED_TYPO = grade('typo', 27, markAtoms);

/** The fewest letters of a last word that is inflected. */
const MIN_INFLECTED = 3;
// The shortest word that gets a typo, in a short list too, and while it is unfinished.
const MIN_TYPO = 7;
const MIN_TYPO_IN_FEW = 6;
const MIN_STARTED_TYPO = 8;

/** Gives `onAtom` the term of each atom from a place on, and how many those make, while it says so. */
function forAtoms(
  { entries }: FieldText,
  { at: from, to }: Place,
  onAtom: (term: number, atoms: number) => boolean,
): void {
  if (tagOfEntry(entries[from]) !== ATOM) return;
  for (let at = from, atoms = 0; at < to && tagOfEntry(entries[at]) < INITIALS; at++) {
    if (tagOfEntry(entries[at]) === ATOM && !onAtom(termOfEntry(entries[at]), ++atoms)) return;
  }
}

/** The terms that are other forms of a word's end. */
function formsOfEnd(
  text: FieldText,
  { codes, field }: SearchWord,
  offset: number,
): readonly number[] {
  if (offset === 0 || codes.length - offset < MIN_INFLECTED) return [];
  return termsOfOtherForms(
    text,
    termOf(String.fromCodePoint(...codes.slice(offset)), field.locale),
  );
}

export const joinedForms: Kind = {
  bind(word) {
    const { codes, isSpelt, field, term: own } = word;
    if (!isSpelt || codes.length <= MIN_INFLECTED || !inflects(field.locale)) return undefined;
    return {
      propose: (lookups) =>
        lookups.rows(JOINED_FORM, {
          cost: 0.02,
          find: (index) =>
            index.spelling(codes, { ends: (text, offset) => formsOfEnd(text, word, offset) }),
          // An ending is seldom longer, and a shorter start would fit too many items.
          starts: () =>
            [1, 2, 3].map((ending) => [
              'keys',
              own.key.slice(0, Math.max(4, codes.length - ending)),
            ]),
          isRough: true,
        }),
      check(text) {
        const ends: (readonly number[] | undefined)[] = [];
        return {
          letters: OWN_LETTERS,
          read(place) {
            if (firstCode(text.keys, place.term) !== codes[0] || text.places[place.term] & IN_WORD)
              return false;
            let offset = 0;
            forAtoms(text, place, (term, atoms) => {
              const shared = sharedStart(text.keys, term, codes, offset);
              const isSpelt = shared === keyLength(text.keys, term);
              if (shared > 0 && !(isSpelt && offset + shared === codes.length)) {
                ends[offset] ??= formsOfEnd(text, word, offset);
                if (ends[offset]?.includes(term))
                  place.keep(JOINED_FORM, place.position, place.position + atoms);
              }
              offset += shared;
              return isSpelt;
            });
            return true;
          },
        };
      },
    };
  },
};

/**
 * One typo leaves the first atom as it is, or else the last, or it swaps the end of the first with
 * the start of the second. Candidates are found by these keys for a first atom and for a last one.
 */
function outerAtomsOf(word: readonly number[]): [firsts: number[][], lasts: number[][]] {
  const cuts = [...word.keys()].slice(1);
  return [
    cuts.flatMap((cut) => [word.slice(0, cut), [...word.slice(0, cut - 1), word[cut]]]),
    cuts.map((cut) => word.slice(cut)),
  ];
}

export const joinedTypos: Kind = {
  when: WORDS_LACKING,
  bind(word, need) {
    const { codes, typed, letters } = word;
    const shortest = need === NO_HITS_IN_FEW ? MIN_TYPO_IN_FEW : MIN_TYPO;
    if (codes.length < shortest || typed.isKnown || !mayBeMistyped(word)) return undefined;
    const mayGoOn = typed.last && codes.length >= MIN_STARTED_TYPO;
    const automaton = automatonFor(codes, 1);
    const row: number[] = [];
    const [firsts, lasts] = outerAtomsOf(codes);
    return {
      propose: (lookups) =>
        lookups.rows(JOINED_TYPO, {
          cost: 0.5,
          find: ({ words }) => ({
            terms: [...firsts, ...lasts].flatMap((key) => {
              const { from, equalEnd } = words.withPrefix(key);
              return [from, equalEnd];
            }),
            screen: screenOfLetters(word, 1),
          }),
          starts: () => likelyStarts(word),
          isRough: true,
        }),
      check: (text) => ({
        letters: ANY_LETTERS,
        read(place) {
          const { keys } = text;
          const { term: first, position } = place;
          const isAmong = (term: number, outer: number[][]): boolean =>
            outer.some((key) => keyEquals(keys, term, key));
          if (countLetters(keys.letters[first] & ~letters) > 1) return false;
          row.length = 0;
          forAtoms(text, place, (term, atoms) => {
            const before = row.length;
            for (let at = keys.keyStarts[term]; at < keys.keyStarts[term + 1]; at++)
              row.push(keys.codes[at]);
            if (atoms > 1 && row.length >= codes.length - 1) {
              const { whole, started, startLength } = automaton.compare(row, 0, row.length);
              const isStarted = mayGoOn && started === 1 && startLength > before + 1;
              if (
                whole === 1
                  ? isAmong(first, firsts) || isAmong(term, lasts)
                  : isStarted && isAmong(first, firsts)
              )
                place.keep(
                  whole === 1 ? JOINED_TYPO : STARTED_JOINED_TYPO,
                  position,
                  position + atoms,
                );
            }
            return row.length <= codes.length;
          });
          return true;
        },
      }),
    };
  },
};
