// Fuse.js's extended syntax: `^old 'man | !war$`. A space is "and", and a bar is "or".
import { MAX_QUERY_LENGTH } from '../validate.js';

export interface Token {
  readonly text: string;
  readonly test: 'fuzzy' | 'equals' | 'includes' | 'starts' | 'ends';
  readonly isInverse: boolean;
}

type Form = readonly [before: string, after: string, test: Token['test']];

const OPERATORS: readonly Form[] = [
  ['=', '', 'equals'],
  ["'", '', 'includes'],
  ['^', '', 'starts'],
  ['!^', '', 'starts'],
  ['!', '$', 'ends'],
  ['', '$', 'ends'],
  ['!', '', 'includes'],
  ['', '', 'fuzzy'],
];

/** The first that fits around some text decides, and any form with quotes goes before one without. */
const FORMS: readonly Form[] = [
  ...OPERATORS.map(([before, after, test]): Form => [`${before}"`, `"${after}`, test]),
  ...OPERATORS,
];

/** After its first quote a token runs on to a quote that ends a word, or else to the end of the group. */
const TOKEN = /[^ \r\n"]*"(?:.*?"\$?(?![^ \r\n])|.*)|[^ \r\n]+/gs;

function toToken(written: string): Token {
  const [before, after, test] = FORMS.find(
    ([start, end]) =>
      written.length > start.length + end.length &&
      written.startsWith(start) &&
      written.endsWith(end),
  ) as Form;
  const text = written.slice(before.length, written.length - after.length);
  return { text, test, isInverse: before.startsWith('!') };
}

/** The groups of a query, of which one must match. */
export const parseExtended = (query: string): Token[][] =>
  query
    .slice(0, MAX_QUERY_LENGTH)
    .split(/(?<!\\)\|/)
    .map((group) => group.replaceAll('\\|', '|').trim().match(TOKEN) ?? [])
    .map((written: string[]) => written.filter((token) => token.trim() !== '').map(toToken))
    .filter((group) => group.length > 0);
