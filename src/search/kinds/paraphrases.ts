// The shared mechanism of synonyms, short forms and notations. It replaces some query
// words with a paraphrase, which the other kinds of match then look for. A paraphrase is
// never paraphrased again.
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

/** A text that can replace the query's words in the half-open range from `first` to `end`. */
export interface Paraphrase {
  readonly first: number;
  readonly end: number;
  readonly text: string;
  /** Overrides the quality if the typed words are unfinished or mistyped, and so are a guess. */
  readonly quality?: number | undefined;
}

/**
 * The qualities of a paraphrase. It ranks below every form of the typed word. It ranks above a
 * prefix match, unless the word may be unfinished.
 */
const FINISHED = 76;
const UNFINISHED = 68;
/** The lowest quality of a joined match of whole words, the last of which may be inflected. */
const WHOLE_ROW = 58;
/** Limits the work for a word that is in very many synonym groups. */
const MAX_PARAPHRASES = 64;
/** A wildcard at the start of a paraphrase, which allows any digits before the number. */
export const ANY_DIGITS = '…';

/** Creates a kind of match that searches for the texts that `paraphrase` returns. */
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
      // `bind` is called for each word of the query, so compute the paraphrases only once.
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

/** Returns the matchers of a paraphrase. They report their matches for the typed words. */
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
  // Several words must not match as one term, or `50 70` would find 5070.
  const kinds = [joined, ...ownKindsOf(field.locale).filter(({ when }) => !when)].concat(
    runs.length > 1 ? [] : [words, forms],
    isLoose ? [infixes, lastDigits] : [],
  );
  // These digits are known to be in groups, so bypass the minimum length of a grouped number.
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

/** A pattern for the query's space-separated words, and the paraphrases of each match. */
export type Rewrite = readonly [pattern: RegExp, rewrite: (found: RegExpMatchArray) => string[]];

/**
 * Creates a kind of match from patterns. Each pattern must be global and match whole words. A query
 * that does not match `hint` skips all patterns.
 */
export const rewriting = (rewrites: readonly Rewrite[], hint = /./): Kind =>
  paraphrasing('form', (all) => {
    const query = all.map(({ typed, term }) => typed.marked || term.spelling).join(' ');
    if (!hint.test(query)) return [];
    const wordsBefore = (offset: number): number => query.slice(0, offset).split(' ').length - 1;
    // Few queries match a pattern, and `search` is much faster than `matchAll`.
    const fitting = rewrites.filter(([pattern]) => query.search(pattern) >= 0);
    return fitting.flatMap(([pattern, rewrite]) =>
      [...query.matchAll(pattern)].flatMap((found) => {
        const first = wordsBefore(found.index);
        const end = wordsBefore(found.index + found[0].length) + 1;
        return rewrite(found).flatMap((text) => (text === found[0] ? [] : { first, end, text }));
      }),
    );
  });
