// The syntax of --where, --sort and --facet. It is read before the list is, so a slip costs no wait.
import { type Command, InvalidArgumentError } from 'commander';
import { DEFAULT_VALUES } from '../search/page/facets.js';
import type { SortSettings } from '../search/page/types.js';
import { compare } from '../search/where.js';
import { parseCount } from './options.js';

export type Bound = number | string;

/** One `--where`. */
export type Clause =
  | { readonly field: string; readonly operator: 'is' | 'not'; readonly texts: readonly string[] }
  | {
      readonly field: string;
      readonly operator: 'lt' | 'lte' | 'gt' | 'gte';
      readonly bound: Bound;
    };

export interface FacetFlag {
  readonly field: string;
  readonly ranges?: Bound[];
}

export interface PageFlags {
  where?: Clause[];
  sort?: SortSettings[];
  facet?: FacetFlag[];
  facetLimit: number;
}

/** What the flags ask for, with the columns named as the items name them. */
export type Request = Required<Omit<PageFlags, 'facetLimit'>>;

const OPERATORS = new Map<string, Clause['operator']>([
  ['=', 'is'],
  ['==', 'is'],
  ['!=', 'not'],
  ['<>', 'not'],
  ['<', 'lt'],
  ['<=', 'lte'],
  ['>', 'gt'],
  ['>=', 'gte'],
]);
const CLAUSE = /^(.*?)(?<!\\)([<>!=]=|<>|[<>=])(.*)$/s;
const COMMA = /(?<!\\),/;
/** A comma before a space is part of a value, as in "Smith, John". */
const VALUE_COMMA = /(?<!\\),(?! )/;
const ORDERED = /^(.+)[: ](asc|desc)$/is;
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
export const ISO_DATE = /^\d{4}-\d\d(?:-\d\d(?:[T ][\d:.Z+-]+)?)?$/;
const FIGURES = /^[\d\s.,'’/()%+\p{Sc}−-]+$/u;

export const withPageFlags = (command: Command): Command =>
  command
    .optionsGroup('To filter, sort and count (each may be repeated, and needs no query):')
    .option(
      '--where <condition>',
      'brand=Nord,Sud or "price<200"; also != <= > >=',
      all(parseClause),
    )
    .option('--sort <columns>', 'price, or price:desc,name', all(parseSortKeys))
    .option('--facet <columns>', 'count by value, or by range as in price:50,100', all(parseFacets))
    .option('--facet-limit <n>', 'the most values of a facet to print', parseCount, DEFAULT_VALUES);

export const asksForPage = ({ where, sort, facet }: PageFlags): boolean =>
  (where ?? sort ?? facet) !== undefined;

/** A number or a date that is written for people, such as 1,299 or 1/3/24, whose text is out of order. */
export const isFormatted = (text: string): boolean =>
  FIGURES.test(text) && /\d/.test(text) && Number.isNaN(Number(text)) && !ISO_DATE.test(text);

/** Joins the results of a flag that is repeated. */
const all =
  <T>(parse: (text: string) => T | T[]) =>
  (text: string, before: T[] = []): T[] =>
    before.concat(parse(text));

const plain = (text: string): string => text.trim().replace(/\\([,<>!=])/g, '$1');

function parseName(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('The name of a column is missing.');
  return plain(text);
}

function parseClause(text: string): Clause {
  const [, name, sign, value] = CLAUSE.exec(text) ?? ['', '', '', ''];
  const operator = OPERATORS.get(sign);
  if (!operator) {
    throw new InvalidArgumentError(
      'Give a column, one of = != < <= > >=, and a value. A shell needs quotes, as in "price<200".',
    );
  }
  const field = parseName(name);
  return operator === 'is' || operator === 'not'
    ? { field, operator, texts: [value, ...value.split(VALUE_COMMA)].map(plain) }
    : { field, operator, bound: parseBound(plain(value)) };
}

function parseBound(text: string): Bound {
  if (NUMBER.test(text)) return Number(text);
  // Two conditions in one flag would otherwise pass for one with a bound of text.
  if (text === '' || isFormatted(text) || /[<>=]/.test(text)) {
    throw new InvalidArgumentError(
      'Give one bound: a plain number such as 1299.5, a date such as 2024-03-01, or a word.',
    );
  }
  return text;
}

function parseSortKeys(text: string): SortSettings[] {
  return text.split(COMMA).map((part) => {
    const key = part.trim();
    const ordered = ORDERED.exec(key);
    const isDescending = ordered ? ordered[2].toLowerCase() === 'desc' : key.startsWith('-');
    return {
      field: parseName(ordered ? ordered[1] : key.replace(/^[-+]/, '')),
      order: isDescending ? 'desc' : 'asc',
    };
  });
}

function parseFacets(text: string): FacetFlag[] {
  const isBound = (part: string): boolean => NUMBER.test(part.trim()) || ISO_DATE.test(part.trim());
  const facets: FacetFlag[] = [];
  for (const part of text.split(COMMA)) {
    // A name may have colons of its own, and so may a time.
    const colon = [...part.matchAll(/:/g)].find(({ index }) => isBound(part.slice(index + 1)));
    const ranges = facets.at(-1)?.ranges;
    if (ranges && isBound(part)) {
      const bound = parseBound(part.trim());
      if (!(compare(bound, ranges[ranges.length - 1]) > 0))
        throw new InvalidArgumentError('Give rising numbers or dates, as in price:50,100.');
      ranges.push(bound);
    } else if (colon) {
      const first = parseBound(part.slice(colon.index + 1).trim());
      facets.push({ field: parseName(part.slice(0, colon.index)), ranges: [first] });
    } else {
      facets.push({ field: parseName(part) });
    }
  }
  return facets;
}
