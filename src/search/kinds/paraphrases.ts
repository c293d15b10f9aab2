// The mechanism behind synonyms, short forms and notations: some of the query's words are put
// another way, and the other kinds of match look for that. A paraphrase is never paraphrased again.
import { type RunKind, SPACED_RUN, scanRuns } from '../../text/scan.js';
import { atomsOfEntry, INITIALS, tagOfEntry } from '../analysis/entries.js';
import { GOOD, type Grade, grade } from '../match/grade.js';
import {
  ANY_LETTERS,
  type Kind,
  type Matcher,
  OWN_LETTERS,
  ownKindsOf,
  type Place,
} from '../match/kind.js';
import { ONE_TERM, USUAL } from '../query/need.js';
import { wordWith } from '../query/query.js';
import { type SearchWord, searchWordsOf } from '../query/search-word.js';
import type { MatchKind } from '../types.js';
import { forms } from './forms.js';
import { infixes } from './infixes.js';
import { joined } from './joined.js';
import { lastDigits } from './last-digits.js';
import { words } from './words.js';

/** Another way to put the query's words from `first` up to `end`. */
export interface Paraphrase {
  readonly first: number;
  readonly end: number;
  readonly text: string;
  /** For words that were only guessed at. */
  readonly quality?: number | undefined;
}

/** Below every form of the typed word, and above its longer words unless it may be unfinished. */
const FINISHED = 76;
const UNFINISHED = 68;
/** Whole words in a row, the last in any form. */
const WHOLE_ROW = 58;
/** Bounds the work for a word that is in a great many groups. */
const MAX_PARAPHRASES = 64;
/** In a paraphrase, it stands for any digits before the others. */
export const ANY_DIGITS = '…';

/** A kind of match that looks for whatever `paraphrase` makes of a query's words. */
export function paraphrasing(
  kind: MatchKind,
  paraphrase: (words: readonly SearchWord[]) => readonly Paraphrase[],
): Kind {
  let asked: readonly SearchWord[] = [];
  let found: readonly Paraphrase[] = [];
  return {
    when: ONE_TERM,
    bind(word) {
      const { all, index } = word;
      // Each word of a field asks.
      if (all !== asked) found = paraphrase(all);
      asked = all;

      const matchers = found
        .filter(
          ({ first, end }) =>
            first <= index &&
            index < end &&
            !all.slice(first, end).some(({ typed }) => typed.literal),
        )
        .slice(0, MAX_PARAPHRASES)
        .flatMap((one) => bindParaphrase(word, kind, one));
      return matchers.length > 0 ? combine(matchers) : undefined;
    },
  };
}

type Reader = (place: Place) => boolean;
interface Relay extends Pick<Matcher, 'propose'> {
  readonly readerOf: (text: Parameters<Matcher['check']>[0]) => Reader | [];
}

const combine = (relays: readonly Relay[]): Matcher => ({
  propose(lookups) {
    for (const relay of relays) relay.propose(lookups);
  },
  check(text) {
    const readers = relays.flatMap((relay) => relay.readerOf(text));
    return {
      letters: ANY_LETTERS,
      read(place) {
        const isOfUse = readers.reduce((some, read) => read(place) || some, false);
        if (isOfUse) place.tried += readers.length;
        return isOfUse;
      },
    };
  },
});

/** The matchers of a paraphrase, each passing its matches on as those of the typed words. */
function bindParaphrase(
  { all, typed, field }: SearchWord,
  kind: MatchKind,
  { first, end, text, quality }: Paraphrase,
): Relay[] {
  const runs: string[] = [];
  let script: RunKind = SPACED_RUN;
  scanRuns(text, (from, to, own) => {
    runs.push(text.slice(from, to));
    script = own;
  });
  const isLoose = text[0] === ANY_DIGITS;
  const [word] = searchWordsOf(
    [wordWith(typed, { text: runs.join(''), kind: script, optional: false, last: isLoose })],
    field,
  );
  const split = end - first > 1 ? { first, end, codes: word.codes } : undefined;
  // A symbol at either end is part of the name, as in `.net`.
  const needed = !isLoose && runs.length === 1 && runs[0] !== text ? text.toLowerCase() : '';
  const counts = (own: Grade): boolean =>
    isLoose || own.quality >= GOOD || (own.kind === 'joined' && own.quality >= WHOLE_ROW);
  const gradeOf = (own: Grade): Grade =>
    grade(
      kind,
      quality ?? (all[end - 1].typed.last ? UNFINISHED : FINISHED),
      (match, value, atoms) => own.mark({ ...match, word, split: undefined }, value, atoms),
    );
  // Several words stay several, or `50 70` would be 5070.
  const kinds = [joined, ...ownKindsOf(field.locale).filter(({ when }) => !when)].concat(
    runs.length > 1 ? [] : [words, forms],
    isLoose ? [infixes, lastDigits] : [],
  );
  // Digits that are known to be apart are not too few to be in groups.
  const sought = runs.length > 1 ? { ...word, digits: 0 } : word;
  return kinds
    .flatMap((one) => one.bind(sought, USUAL) ?? [])
    .map((matcher) => ({
      propose: (lookups) =>
        matcher.propose({
          key: (own, under, key) => counts(own) && lookups.key(gradeOf(own), under, key),
          terms: (own, search) => counts(own) && lookups.terms(gradeOf(own), search),
          rows: (own, search) =>
            counts(own) &&
            lookups.rows(gradeOf(own), {
              ...search,
              find: (index) => ({ terms: search.find(index).terms, screen: false }),
            }),
        }),
      readerOf(fieldText) {
        const check = matcher.check(fieldText);
        if (!check) return [];
        return (place) => {
          const { term, at, valueStart, to, position, holds } = place;
          const letters = fieldText.keys.letters[term];
          const isOut =
            check.letters === OWN_LETTERS
              ? letters & ~word.letters
              : check.letters === 0 && word.letters & ~letters;
          if (isOut) return false;
          const keep = (own: Grade, start: number, stop: number): void => {
            if (counts(own) && (!needed || holds(needed)))
              place.keep(gradeOf(own), start, stop, split);
          };
          if (!check.grade)
            return check.read({ term, at, valueStart, to, position, tried: 0, holds, keep });
          const entry = fieldText.entries[at];
          const own = tagOfEntry(entry) !== INITIALS && check.grade(term);
          if (own) keep(own, position, position + atomsOfEntry(entry));
          return !!own;
        };
      },
    }));
}

/** Turns what a pattern finds in a query's words, which spaces part, into paraphrases. */
export type Rewrite = readonly [pattern: RegExp, rewrite: (found: RegExpMatchArray) => string[]];

/** A kind of match by patterns. Each must be global, and find whole words. A query without `hint` fits none. */
export const rewriting = (rewrites: readonly Rewrite[], hint = /./): Kind =>
  paraphrasing('form', (all) => {
    const query = all.map(({ typed, term }) => typed.marked || term.spelling).join(' ');
    if (!hint.test(query)) return [];
    const wordsBefore = (offset: number): number => query.slice(0, offset).split(' ').length - 1;
    // Few queries have any, and a search for the first is far quicker than one for all.
    const fitting = rewrites.filter(([pattern]) => query.search(pattern) >= 0);
    return fitting.flatMap(([pattern, rewrite]) =>
      [...query.matchAll(pattern)].flatMap((found) => {
        const first = wordsBefore(found.index);
        const end = wordsBefore(found.index + found[0].length) + 1;
        return rewrite(found).flatMap((text) => (text === found[0] ? [] : { first, end, text }));
      }),
    );
  });
