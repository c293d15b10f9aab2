import { cutAtoms, cutClusters, cutTokens } from '../text/cut.js';
import { isStopword, type Locale } from '../text/locale.js';
import { type Range, type RunKind, scanRuns } from '../text/scan.js';
import type { FieldSchema } from './schema.js';
import type { MatchMode } from './types.js';

export interface QueryWord {
  readonly text: string;
  readonly kind: RunKind;
  /** In quotes, and so matched without tolerance. */
  readonly literal: boolean;
  /** It helps an item that has it and never excludes one: a stopword beside other words. */
  optional: boolean;
  /** The query ends with it, so it may be unfinished. */
  last: boolean;
}

export interface Query {
  /** The words that rank. */
  readonly words: readonly QueryWord[];
  /** Phrases that a hit must have, and must not have. */
  readonly required: readonly (readonly QueryWord[])[];
  readonly excluded: readonly (readonly QueryWord[])[];
}

/** Tells whether any item matches all of the words. */
export type Finds = (words: readonly QueryWord[]) => boolean;

/** Every word multiplies the cost of a search, and this many tell any two items apart. */
export const MAX_RANKED_WORDS = 64;

/** Each cut in two costs a search. A longer run is a sentence, and not two names. */
const MAX_HALVED_LENGTH = 16;

// A phrase with an optional minus, or a minus and a word, or else plain text.
const CLAUSE = /(?<=^|\s)(-?)["“„]([^"“”]*)["“”]|(?<=^|\s)-(\S+)|\S+/g;

export function parseQuery(
  text: string,
  fields: readonly FieldSchema[],
  { syntax, match }: { syntax: boolean; match: MatchMode },
  finds: Finds,
): Query {
  const required: QueryWord[][] = [];
  const excluded: QueryWord[][] = [];
  const typed = syntax ? [] : readWords(text, false);
  for (const [plain, minus, quoted, negated] of syntax ? text.matchAll(CLAUSE) : []) {
    const phrase = quoted ?? negated;
    const found = readWords(phrase ?? plain, phrase !== undefined);
    if (found.length === 0) continue;
    if (minus || negated) excluded.push(found);
    else typed.push(...found);
    if (quoted && !minus) required.push(found);
  }

  const words: QueryWord[] = [];
  for (const word of typed) {
    word.last = word === typed.at(-1);
    if (words.length >= MAX_RANKED_WORDS) words.push(word);
    else words.push(...cutIfUnknown(word, fields, match, finds));
  }
  markStopwords(words, fields);
  if (match === 'all') {
    for (const word of words.slice(MAX_RANKED_WORDS)) if (!word.optional) required.push([word]);
  }
  return { words: words.slice(0, MAX_RANKED_WORDS), required, excluded };
}

function readWords(text: string, literal: boolean): QueryWord[] {
  const words: QueryWord[] = [];
  scanRuns(text, (start, end, kind) => {
    words.push({ text: text.slice(start, end), kind, literal, optional: false, last: false });
  });
  return words;
}

/**
 * A run such as `userName` or `安装指南` is one word, so that a query's capitals change nothing
 * and its characters stay together. Only if no item has it is it searched as its parts.
 */
function cutIfUnknown(
  word: QueryWord,
  [{ locale }]: readonly FieldSchema[],
  match: MatchMode,
  finds: Finds,
): QueryWord[] {
  const atoms = cutAtoms(word.text, word.kind);
  if (word.literal || atoms.length === 1) return [word];
  if (word.kind === 'unspaced') return cutUnspaced(word, atoms, locale, match, finds);
  if (finds([word])) return [word];
  const parts = partsOf(word, atoms);
  return finds(parts.slice(0, MAX_RANKED_WORDS)) ? parts : [word];
}

function cutUnspaced(
  word: QueryWord,
  characters: readonly Range[],
  locale: Locale,
  match: MatchMode,
  finds: Finds,
): QueryWord[] {
  // An item that has the very characters, in one place or in two, comes before a homophone.
  const findsAsTyped = (parts: readonly QueryWord[]): boolean =>
    finds(parts.slice(0, MAX_RANKED_WORDS).map((part) => ({ ...part, literal: true })));
  if (findsAsTyped([word])) return [word];

  const tokens = cutTokens(word.text, word.kind, locale);
  const isBetweenTokens = (cut: number): number => Number(tokens.some(([start]) => start === cut));
  // A segmenter is least sure of names, so every cut into two is tried, and its own come first.
  const halves = (characters.length <= MAX_HALVED_LENGTH ? characters.slice(2, -1) : [])
    .map(([start]) => start)
    .sort((a, b) => isBetweenTokens(b) - isBetweenTokens(a))
    .map((cut) =>
      partsOf(word, [
        [0, cut],
        [cut, word.text.length],
      ]),
    );
  const parts = partsOf(word, tokens);
  const found = [...halves, parts].find(findsAsTyped);
  if (found) return found;
  if (parts.length === 1 || finds([word])) return [word];
  if (finds(parts.slice(0, MAX_RANKED_WORDS))) return parts;

  // The words of a sentence without spaces may be dropped like any others, but one character is
  // too little to make a hit.
  const isSlight = (part: QueryWord): boolean => cutClusters(part.text).length === 1;
  if (match === 'all' || parts.every(isSlight)) return [word];
  return parts.map((part) => ({ ...part, optional: isSlight(part) }));
}

function partsOf(word: QueryWord, ranges: readonly Range[]): QueryWord[] {
  return ranges.map(([start, end]) => ({
    ...word,
    text: word.text.slice(start, end),
    last: word.last && end === word.text.length,
  }));
}

/** Makes stopwords optional, unless that would leave no word to search for. */
function markStopwords(words: readonly QueryWord[], fields: readonly FieldSchema[]): void {
  const isMinor = ({ text, literal, optional }: QueryWord): boolean =>
    optional || (!literal && fields.some(({ locale }) => isStopword(text, locale)));
  if (words.slice(0, MAX_RANKED_WORDS).every(isMinor)) return;
  for (const word of words) word.optional = isMinor(word);
}
