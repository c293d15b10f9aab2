// Fuse.js's extended syntax: `^old 'man | !war$`. A space is "and", and a bar is "or".
import { mergeRanges } from '../search/present/ranges.js';
import type { Range } from '../text/scan.js';
import { MAX_QUERY_LENGTH } from '../validate.js';
import type { Collection, Found, ValueMatch } from './collection.js';
import { lowered, unaccented } from './errors-in.js';
import { type Value, valuesOf } from './fuse-index.js';
import { anyOf, meanScore } from './logical.js';
import type { IndexRecord } from './types.js';

interface Token {
  readonly text: string;
  readonly test: 'fuzzy' | 'equals' | 'includes' | 'starts' | 'ends';
  readonly isInverse: boolean;
}

const OPERATORS: readonly (readonly [before: string, after: string, test: Token['test']])[] = [
  ['=', '', 'equals'],
  ["'", '', 'includes'],
  ['^', '', 'starts'],
  ['!^', '', 'starts'],
  ['!', '$', 'ends'],
  ['', '$', 'ends'],
  ['!', '', 'includes'],
];

function toToken(written: string): Token {
  const [before, after, test] = OPERATORS.find(
    ([start, end]) =>
      written.length > start.length + end.length &&
      written.startsWith(start) &&
      written.endsWith(end),
  ) ?? ['', '', 'fuzzy'];
  const text = written
    .slice(before.length, written.length - after.length)
    .replace(/^"(.+)"$/s, '$1');
  return { text: text.replaceAll('\\|', '|'), test, isInverse: before.startsWith('!') };
}

const parse = (query: string): Token[][] =>
  query
    .slice(0, MAX_QUERY_LENGTH)
    .split(/(?<!\\)\|/)
    .map((group) => (group.match(/(?:[='^]|!\^?)?"[^"]+"\$?(?!\S)|\S+/g) ?? []).map(toToken))
    .filter((group) => group.length > 0);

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

export function findExtended<T>(
  collection: Collection<T>,
  query: string,
  keys: readonly number[],
): Found[] {
  return anyOf(parse(query).map((tokens) => findGroup(collection, tokens, keys)));
}

/** One value must pass all of the tokens, and no value may have what an inverse one rules out. */
function findGroup<T>(
  collection: Collection<T>,
  tokens: readonly Token[],
  keys: readonly number[],
): Found[] {
  const { isCaseSensitive, ignoreDiacritics } = collection.options;
  const fold = (text: string): string => {
    const cased = isCaseSensitive ? text : lowered(text);
    return ignoreDiacritics ? unaccented(cased) : cased;
  };
  const literal = tokens
    .filter(({ test }) => test !== 'fuzzy')
    .map((token) => ({ ...token, text: fold(token.text) }));
  const [wanted, unwanted] = [false, true].map((kind) =>
    literal.filter(({ isInverse }) => isInverse === kind),
  );
  const fuzzy = tokens
    .filter(({ test }) => test === 'fuzzy')
    .map(({ text }) => new Map(collection.find(text, keys).map((found) => [found.record, found])));

  const judge = (record: IndexRecord): Found | [] => {
    const hits = fuzzy.flatMap((byRecord) => byRecord.get(record) ?? []);
    const values = hits.length === fuzzy.length ? valuesOf(record, keys) : [];
    const folded = values.map(({ v }) => fold(v));
    if (folded.some((text) => unwanted.some((token) => rangesIn(text, token).length > 0)))
      return [];
    const matches = values.flatMap((value, at): ValueMatch | [] => {
      const lists = [
        ...wanted.map((token) => rangesIn(folded[at], token)),
        ...hits.map((hit) => rangesAt(hit, value)),
      ];
      if (lists.some(({ length }) => length === 0)) return [];
      return {
        value,
        ranges: lists.length > 0 ? mergeRanges(lists.flat()) : [[0, value.v.length]],
      };
    });
    return matches.length > 0 ? { record, score: meanScore(hits, tokens.length), matches } : [];
  };
  return (fuzzy.length > 0 ? [...fuzzy[0].keys()] : collection.index.records).flatMap(judge);
}

const rangesAt = ({ matches }: Found, { key, i, v }: Value): Range[] =>
  matches.flatMap(({ value, ranges }) =>
    value.key === key && value.i === i && value.v === v
      ? ranges.map((range): Range => [...range])
      : [],
  );
