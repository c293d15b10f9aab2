// Turns the clauses of --where, which are text, into conditions on items of any format.
import { appendTo } from '../arrays.js';
import type { SearchOptions, WhereOperators } from '../search/types.js';
import { compileWhere } from '../search/where.js';
import type { Clause } from './page-flags.js';

type Value = string | number | boolean | null;
type Condition = Value[] | WhereOperators;

/** With leading zeros it is a code, which only its own text meets. */
const DECIMAL = /^(-?(?:0|[1-9]\d*))(?:\.(\d+))?$/;
const MAX_DECIMALS = 8;

const TRUTHS: readonly Value[][] = [
  [true, 'true', 'True', 'TRUE'],
  [false, 'false', 'False', 'FALSE'],
];

/** The values that a text stands for, in a cell or in JSON. */
export function valuesOf(text: string): Value[] {
  if (text === '' || text === 'null') return [text, null];
  const [, whole, fraction = ''] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) {
    const truth = TRUTHS.find((spellings) => spellings.includes(text));
    return truth ?? [text, text.normalize('NFC'), text.normalize('NFD')];
  }
  const digits = fraction.replace(/0+$/, '');
  const padded = Array.from({ length: MAX_DECIMALS + 1 }, (_, length) =>
    `${whole}.${digits.padEnd(length, '0')}`.replace(/\.$/, ''),
  );
  return [text, Number(text), ...padded];
}

/** As few conditions as say the same as the clauses on one column. */
function merge(clauses: readonly Clause[]): Condition[] {
  const valuesFor = (wanted: 'is' | 'not'): Value[] => [
    ...new Set(
      clauses.flatMap((one) => (one.operator === wanted ? one.texts.flatMap(valuesOf) : [])),
    ),
  ];
  const [allowed, not] = [valuesFor('is'), valuesFor('not')];
  const merged: WhereOperators[] = [];
  for (const clause of clauses) {
    if (!('bound' in clause)) continue;
    const { operator, bound } = clause;
    if (merged.length === 0 || operator in merged[0]) merged.unshift({});
    merged[0][operator] = bound;
    // A blank cell is missing, though its text comes before any other.
    if (typeof bound === 'string') not.push('');
  }
  if (not.length > 0) merged[0] = { ...merged[0], not };
  return allowed.length > 0 ? [allowed, ...merged] : merged;
}

/** `where` holds one condition for each column, so any others make a filter. */
export function toConditions(
  clauses: readonly Clause[],
): Pick<SearchOptions<unknown>, 'where' | 'filter'> {
  const byColumn = new Map<string, Clause[]>();
  for (const clause of clauses) appendTo(byColumn, clause.field, clause);
  const columns = [...byColumn].map(([column, own]) => [column, merge(own)] as const);
  const tests = columns.flatMap(([column, [, ...others]]) =>
    others.map((condition) => compileWhere({ [column]: condition }, clauses)),
  );
  return {
    where: Object.fromEntries(columns.map(([column, [first]]) => [column, first])),
    filter: tests.length > 0 ? (item) => tests.every((test) => test(item)) : undefined,
  };
}
