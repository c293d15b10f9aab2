// The records that match a query in the extended syntax.
import type { Range } from '../text/scan.js';
import type { Collection } from './collection.js';
import { parseExtended, type Token } from './extended-syntax.js';
import { fold, unfold } from './fold.js';
import { type Among, type Found, mergeRanges, type ValueMatch } from './found.js';
import { type Value, valuesOf } from './fuse-index.js';
import { anyOf, meanScore } from './logical.js';
import { withClosest } from './scan/closest.js';
import type { ScanHit } from './scan/judge.js';
import { Pattern } from './scan/pattern.js';
import type { IndexRecord, Settings } from './types.js';
import type { WordHit } from './words.js';

function rangesIn(value: string, { text, test }: Token): Range[] {
  if (test === 'ends')
    return value.endsWith(text) ? [[value.length - text.length, value.length]] : [];
  if (test !== 'includes')
    return (test === 'equals' ? value === text : value.startsWith(text)) ? [[0, text.length]] : [];
  const ranges: Range[] = [];
  for (let at = value.indexOf(text); at >= 0; at = value.indexOf(text, at + text.length)) {
    ranges.push([at, at + text.length]);
  }
  return ranges;
}

const rangesAt = ({ matches }: Found, { key, i, v }: Value): Range[] =>
  matches.flatMap(({ value, ranges }) =>
    value.key === key && value.i === i && value.v === v ? ranges : [],
  );

/** Gives the values that pass every exact token, unless some value has what an inverse one rules out. */
function exactTest(
  tokens: readonly Token[],
  keys: readonly number[],
  settings: Settings,
): (record: IndexRecord) => ValueMatch[] {
  const exact = tokens
    .map((token) => ({ ...token, text: fold(token.text, settings) }))
    .filter(({ test, text }) => test !== 'fuzzy' && text !== '');
  const wanted = exact.filter(({ isInverse }) => !isInverse);
  const unwanted = exact.filter(({ isInverse }) => isInverse);
  return (record) => {
    const matches: ValueMatch[] = [];
    for (const value of valuesOf(record, keys)) {
      const text = fold(value.v, settings);
      if (unwanted.some((token) => rangesIn(text, token).length > 0)) return [];
      const lists = wanted.map((token) => rangesIn(text, token));
      if (lists.every(({ length }) => length > 0))
        matches.push({ value, ranges: unfold(lists.flat(), value.v, settings) });
    }
    return matches;
  };
}

export function findExtended<T>(
  collection: Collection<T>,
  query: string,
  keys: readonly number[],
  among?: Among,
): Found[] {
  return anyOf(parseExtended(query).map((tokens) => findGroup(collection, tokens, keys, among)));
}

/** One value must pass all of the tokens. */
function findGroup<T>(
  collection: Collection<T>,
  tokens: readonly Token[],
  keys: readonly number[],
  among?: Among,
): Found[] {
  const { settings, words, judge, texts, index } = collection;
  const fuzzy = tokens.filter(({ test }) => test === 'fuzzy').map(({ text }) => text);
  const passing = exactTest(tokens, keys, settings);

  /** Takes the values that pass the exact tokens, and the record's hit for each fuzzy one. */
  const join = (record: IndexRecord, passed: ValueMatch[], hits: Found[]): Found | undefined => {
    const matches = passed.flatMap(({ value, ranges: exact }): ValueMatch | [] => {
      const lists = hits.map((hit) => rangesAt(hit, value));
      if (lists.some(({ length }) => length === 0)) return [];
      const ranges = mergeRanges([...exact, ...lists.flat()]);
      return { value, ranges: ranges.length > 0 ? ranges : [[0, value.v.length]] };
    });
    if (matches.length === 0) return undefined;
    return { record, score: meanScore(hits, tokens.length), matches };
  };
  if (fuzzy.length === 0)
    return (among ?? index.records).flatMap((record) => join(record, passing(record), []) ?? []);

  const patterns = fuzzy.map((text) => new Pattern([text], keys, settings));
  const scan = (record: IndexRecord): ScanHit | undefined => {
    const passed = passing(record);
    if (passed.length === 0) return undefined;
    const hits = patterns.flatMap((pattern) => judge.judge(record, pattern, 'all') ?? []);
    const found = hits.length === fuzzy.length ? join(record, passed, hits) : undefined;
    return found && { ...found, tieBreak: hits[0].tieBreak };
  };
  if (among) return among.flatMap((record) => scan(record) ?? []);

  const byWords = fuzzy.map(
    (text) => new Map(words.find(text, keys).map((hit) => [hit.record, hit])),
  );
  const hitsOf = (record: IndexRecord): WordHit[] =>
    byWords.flatMap((one) => one.get(record) ?? []);
  const known = [...byWords[0].keys()]
    .flatMap((record) => {
      const hits = hitsOf(record);
      return hits.length === fuzzy.length ? (join(record, passing(record), hits) ?? []) : [];
    })
    .sort((a, b) => a.score - b.score);
  const total = (name: 'edits' | 'lacked'): number =>
    hitsOf(known[0].record).reduce((sum, { errors }) => sum + errors[name], 0);
  return withClosest(texts, {
    pattern: new Pattern(fuzzy, keys, settings),
    known,
    errors: known.length > 0 ? { edits: total('edits'), lacked: total('lacked') } : undefined,
    limit: Infinity,
    judge: scan,
  });
}
