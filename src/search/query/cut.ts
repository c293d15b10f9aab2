// Splits a run of the query into smaller words if no item contains the whole run.
import { cutAtoms, cutClusters, cutWords } from '../../text/cut.js';
import type { Locale } from '../../text/locale.js';
import type { Range } from '../../text/scan.js';
import { UNSPACED_RUN } from '../../text/scan.js';
import type { MatchMode } from '../types.js';
import { type Finds, type QueryWord, wordWith } from './query.js';

/** Each attempted split costs a search. A longer run is probably a sentence, not a few names. */
const MAX_NAMES_LENGTH = 24;

/**
 * A code with digits and no three consecutive letters: `a4`, `5m`. Its parts are too short to use
 * as prefixes.
 */
const SHORT_CODE = /^(?!.*\p{L}{3}).*\p{N}/u;

/**
 * Keeps a run such as `userName` or `安装指南` as one word, so that capitals in the query make no
 * difference and its characters stay together. Returns its parts only if no item contains it.
 */
export function cutIfUnknown(
  word: QueryWord,
  locale: Locale,
  match: MatchMode,
  finds: Finds,
): QueryWord[] {
  const atoms = cutAtoms(word.text, word.kind);
  if (atoms.length === 1) return [word];
  if (word.kind === UNSPACED_RUN) return cutUnspaced(word, atoms, locale, match, finds);
  const isCode = SHORT_CODE.test(word.text);
  // Two letters before the number may still abbreviate a name, as in `ps5`.
  const parts = partsOf(word, atoms).map((part, at) =>
    wordWith(part, {
      literal: isCode && (at > 0 || !/\p{L}./u.test(part.text)),
    }),
  );
  return !finds([word]) && finds(parts) ? parts : [word];
}

/**
 * Returns the first split whose parts all occur in one item. All splits are tried with the exact
 * characters before any is tried with homophones. Splits with fewer parts are tried first.
 */
function cutUnspaced(
  word: QueryWord,
  characters: readonly Range[],
  locale: Locale,
  match: MatchMode,
  finds: Finds,
): QueryWord[] {
  const findsAsTyped: Finds = (parts) =>
    finds(parts.map((part) => wordWith(part, { literal: true })));
  if (findsAsTyped([word])) return [word];

  // A segmenter often splits names wrongly, so its result is only one of the splits to try.
  const tokens = tokensOf(word, locale);
  const places = characters.length <= MAX_NAMES_LENGTH ? characters.map(([start]) => start) : [];
  const halves = places.slice(2, -1).map((place) => cutAt(word, [place]));
  const found =
    halves.find(findsAsTyped) ??
    cutGreedily(word, places, findsAsTyped) ??
    [tokens].find(findsAsTyped) ??
    [[word], ...halves, tokens].find(finds);
  if (found) return found;

  // Fall back to the segmenter's words. Single characters are optional, so one alone is not a hit.
  const isSlight = (part: QueryWord): boolean => cutClusters(part.text).length === 1;
  if (match === 'all' || tokens.every(isSlight)) return [word];
  return tokens.map((part) => wordWith(part, { optional: isSlight(part) }));
}

/** Makes each part as long as possible while one item still contains all parts so far. */
function cutGreedily(
  word: QueryWord,
  places: readonly number[],
  finds: Finds,
): QueryWord[] | undefined {
  const ends = [...places.slice(1), word.text.length];
  const cuts: number[] = [];
  // `first` and `last` index the characters of the current part, which has at least two.
  for (let first = 0, last = 1; last < ends.length; last++) {
    const parts = cutAt(word, [...cuts, ends[last]]).slice(0, cuts.length + 1);
    if (finds(parts)) {
      if (last === ends.length - 1) return parts;
    } else if (last === first + 1) {
      break;
    } else {
      cuts.push(places[last]);
      first = last;
    }
  }
  return undefined;
}

export const tokensOf = (word: QueryWord, locale: Locale): QueryWord[] =>
  partsOf(word, cutWords(word.text, locale));

const cutAt = (word: QueryWord, cuts: readonly number[]): QueryWord[] =>
  partsOf(
    word,
    [0, ...cuts].map((start, at) => [start, cuts[at] ?? word.text.length]),
  );

export function partsOf(word: QueryWord, ranges: readonly Range[]): QueryWord[] {
  return ranges.map(([start, end]) =>
    wordWith(word, {
      text: word.text.slice(start, end),
      last: word.last && end === word.text.length,
    }),
  );
}
