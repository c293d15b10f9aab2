// A compound's two parts as words of their own: `Kinderschuhe` for "Schuhe für Kinder". The match
// lies at the last part, which names the thing, and counts only with the first part nearby.
import { ATOM, INITIALS, tagOfEntry, termOfEntry } from '../../../src/search/analysis/entries.js';
import type { FieldText } from '../../../src/search/analysis/field-text.js';
import { formsOf, termOf } from '../../../src/search/analysis/terms.js';
import { type Grade, grade } from '../../../src/search/match/grade.js';
import {
  ANY_LETTERS,
  type Kind,
  type Place,
  type PlaceCheck,
} from '../../../src/search/match/kind.js';
import { atomsOf } from '../../../src/search/match/marks.js';
import { UNKNOWN_WORDS, USUAL } from '../../../src/search/query/need.js';
import type { SearchWord } from '../../../src/search/query/search-word.js';
import { codePoints } from '../../../src/text/characters.js';
import { isStopword, type Locale } from '../../../src/text/locale.js';
import { keyHasAt } from '../../../src/trie/keys.js';
import { recall } from '../recent.js';
import { words } from '../words.js';

/** A shorter word falls into two others by chance. */
const MIN_LENGTH = 7;
const MIN_PART = 2;
/** A form that is shorter than this belongs to too many words. */
const MIN_FORM = 3;
/** Parts that are more atoms apart than this are seldom about one thing. */
const MAX_DISTANCE = 8;
/** Bounds what is kept of the words that were typed last. */
const REMEMBERED = 16;
/** How a word can start, which rules out a third of the cuts before any is analysed. */
const ONSET = /^(?:.?|s?(?:ch|pf|[bcdfghkpstvwz])[hjlnrvw]?|s(?:ch)?m|[mn]j|rh|ps|ts)[aeiouyà-ü]/;
const VOWEL = /[aeiouyà-ü]/;
const LETTERS = /^\p{Script=Latin}+$/u;

/** From the last part up to the first. It ranks below the whole word inside a longer one. */
const PHRASE = grade('joined', 52, ({ start, end }, _, atoms) => [atoms[start], atoms[end - 1]]);

/** The last part is unfinished. */
const STARTED_PHRASE: Grade = { ...PHRASE, quality: 44 };

/** It takes the last part's place alone, and so leaves the words in between to the rest of the query. */
const withFirstPartAt = (position: number, { quality }: Grade): Grade =>
  grade('joined', quality - 1, ({ start }, value) =>
    atomsOf(value, Math.max(start, position) + 1).filter(
      (_, at) => at === start || at === position,
    ),
  );

/** One way to cut a word in two. */
interface Cut {
  /** As it was typed, with any link. */
  readonly first: string;
  /** The last part's key comes first. A stopword has none. */
  readonly formsOfLast: readonly string[];
}

/** A part's key and its other forms. A stopword is no part. */
function formsOfPart(part: string, locale: Locale): string[] {
  if (part.length < MIN_PART || isStopword(part, locale)) return [];
  const term = termOf(part, locale);
  return [term.key, ...formsOf(term, locale).filter(({ length }) => length >= MIN_FORM)];
}

function cutsOf(word: string, locale: Locale): Cut[] {
  const cuts: Cut[] = [];
  for (let at = MIN_PART; at <= word.length - MIN_PART; at++) {
    const [first, last] = [word.slice(0, at), word.slice(at)];
    if (VOWEL.test(first) && ONSET.test(last) && !isStopword(first, locale))
      cuts.push({ first, formsOfLast: formsOfPart(last, locale) });
  }
  return cuts;
}

function termsWithAny(text: FieldText, forms: readonly string[]): number[] {
  let terms: number[] = [];
  for (const form of forms)
    terms = terms.concat(text.termsWith('key', form), text.termsWith('form', form));
  return terms;
}

/** The position of the nearest of these terms in a place's value, looking one way. */
function findNear(
  { entries }: FieldText,
  { at: from, valueStart, to, position }: Place,
  terms: readonly number[],
  step: 1 | -1,
): number | undefined {
  let distance = 0;
  for (let at = from + step; at >= valueStart && at < to && distance < MAX_DISTANCE; at += step) {
    const tag = tagOfEntry(entries[at]);
    if (tag >= INITIALS) break;
    if (tag !== ATOM) continue;
    distance++;
    if (terms.includes(termOfEntry(entries[at]))) return position + step * distance;
  }
  return undefined;
}

/** `partnersOf` gives the terms that may be the first part, for a term that may be the last. */
const checkParts = (
  text: FieldText,
  best: Grade,
  partnersOf: (term: number) => readonly number[] | undefined,
): PlaceCheck => ({
  letters: ANY_LETTERS,
  read(place) {
    const { position } = place;
    const firsts = partnersOf(place.term);
    if (!firsts?.length) return false;
    if (tagOfEntry(text.entries[place.at]) !== ATOM) return true;
    const after = findNear(text, place, firsts, 1);
    const near = after ?? findNear(text, place, firsts, -1);
    if (after !== undefined) place.keep(best, position, after + 1);
    if (near !== undefined) place.keep(withFirstPartAt(near, best), position, position + 1);
    return true;
  },
});

const mayBeCompound = ({ isSpelt, term: { spelling } }: SearchWord): boolean =>
  isSpelt && spelling.length >= MIN_LENGTH && LETTERS.test(spelling);

/** A kind for a finished word, and a last resort for one whose last part is still being typed. */
export function compoundParts(links: string): Kind[] {
  const formsOfFirst = ({ first }: Cut, locale: Locale): string[] =>
    words(links)
      .filter((link) => first.endsWith(link) && first.length - link.length >= MIN_FORM)
      .map((link) => first.slice(0, -link.length))
      .concat(first)
      .flatMap((part) => formsOfPart(part, locale));

  // Each field asks for the same cuts, and so does each keystroke after a finished word.
  const recent = new WeakMap<Locale, Map<string, Cut[]>>();
  function recallCuts(word: string, locale: Locale): Cut[] {
    const known = recent.get(locale) ?? new Map<string, Cut[]>();
    recent.set(locale, known);
    return recall(known, word, REMEMBERED, () => cutsOf(word, locale));
  }

  const finished: Kind = {
    when: USUAL,
    bind(word) {
      if (!mayBeCompound(word)) return undefined;
      const [{ spelling }, { locale }] = [word.term, word.field];
      return {
        propose(lookups) {
          for (const { formsOfLast } of recallCuts(spelling, locale)) {
            for (const form of formsOfLast.map(codePoints)) {
              lookups.key(PHRASE, 'word', form);
              lookups.key(PHRASE, 'form', form);
            }
          }
        },
        check(text) {
          /** By the term of a last part: the terms that may be the first. */
          const partners = new Map<number, number[]>();
          for (const cut of recallCuts(spelling, locale)) {
            const lasts = termsWithAny(text, cut.formsOfLast);
            const firsts = lasts.length > 0 ? termsWithAny(text, formsOfFirst(cut, locale)) : [];
            for (const last of firsts.length > 0 ? lasts : [])
              partners.set(last, firsts.concat(partners.get(last) ?? []));
          }
          if (partners.size === 0) return undefined;
          return checkParts(text, PHRASE, (term) => partners.get(term));
        },
      };
    },
  };

  const unfinished: Kind = {
    when: UNKNOWN_WORDS,
    bind(word) {
      const {
        typed,
        term,
        field: { locale },
      } = word;
      if (!typed.last || typed.isKnown || !mayBeCompound(word)) return undefined;
      const cuts = recallCuts(term.spelling, locale)
        .filter(({ formsOfLast }) => formsOfLast.length > 0)
        .map((cut) => ({ cut, start: codePoints(cut.formsOfLast[0]) }));
      return {
        propose(lookups) {
          for (const { start } of cuts) lookups.key(STARTED_PHRASE, 'prefix', start);
        },
        check(text) {
          const held = cuts
            .map(({ cut, start }) => ({
              start,
              firsts: termsWithAny(text, formsOfFirst(cut, locale)),
            }))
            .filter(({ firsts }) => firsts.length > 0);
          if (held.length === 0) return undefined;
          return checkParts(text, STARTED_PHRASE, (last) =>
            held.flatMap(({ start, firsts }) =>
              keyHasAt(text.keys, last, 0, start) ? firsts : [],
            ),
          );
        },
      };
    },
  };

  return [finished, unfinished];
}
