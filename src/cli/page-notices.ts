// Tells of cells that a flag passes over or misplaces, though a person would read them as it means.
import { sortableOf } from '../search/page/values.js';
import { pathReader, presentValues } from '../search/path.js';
import { describe, isString } from '../validate.js';
import { valuesOf } from './conditions.js';
import { type Bound, type Clause, ISO_DATE, isFormatted, type Request } from './page-flags.js';
import { notify } from './terminal.js';

const NAMED_VALUES = 5;
const FORMS = 'Numbers are read in the form 1299.5, and dates in the form 2024-03-01.';

const valuesIn = (items: readonly unknown[], column: string): unknown[] => [
  ...new Set(presentValues(items.map(pathReader(column)))),
];

const listOf = (values: readonly unknown[]): string =>
  values.slice(0, NAMED_VALUES).map(describe).join(', ');

/** A price such as 12,50 is text to the index. */
export function warnOfText({ where, sort, facet }: Request, sample: readonly unknown[]): void {
  const bounded = [
    ...where.flatMap((one) => ('bound' in one ? { field: one.field, bound: one.bound } : [])),
    ...facet.flatMap(({ field, ranges }) => (ranges ? { field, bound: ranges[0] } : [])),
  ];
  for (const column of new Set([...bounded, ...sort].map(({ field }) => field))) {
    const bound = bounded.find(({ field }) => field === column)?.bound;
    const value = firstMisread(valuesIn(sample, column), bound);
    const fate = typeof bound === 'number' ? 'in no range of numbers' : 'ordered as text';
    if (value !== undefined)
      notify(`${describe(value)} in ${describe(column)} is ${fate}. ${FORMS}`);
  }
}

function firstMisread(values: readonly unknown[], bound: Bound | undefined): unknown {
  const texts = values.map(sortableOf).filter(isString);
  if (typeof bound === 'number') return texts.find(isFormatted) ?? texts[0];
  const isDate = (value: unknown): boolean => ISO_DATE.test(String(value));
  if (isDate(bound)) return values.find((value) => value !== '' && !isDate(value));
  // One name may start with a digit, but a whole column that does holds amounts or dates.
  const areAmounts = texts.every((text) => /^\d/.test(text) && !isDate(text));
  return areAmounts ? texts[0] : texts.find(isFormatted);
}

/** Unlike a query, a value must be spelt as its cell is. */
export function warnOfSpellings(
  where: readonly Clause[],
  sample: readonly unknown[],
  total: number,
): void {
  const loose = (value: unknown): string => String(value).normalize('NFKC').trim().toLowerCase();
  const listed = where.filter((one) => 'texts' in one);
  for (const column of new Set(listed.map(({ field }) => field))) {
    const own = listed.filter(({ field }) => field === column);
    const given = new Set<unknown>(own.flatMap(({ texts }) => texts.flatMap(valuesOf)));
    const spellings = new Set([...given].map(loose));
    const values = valuesIn(sample, column).filter((value) => value !== '');
    const alike = values.filter((value) => !given.has(value) && spellings.has(loose(value)));
    const isUnmet =
      total === 0 &&
      own.some(({ operator }) => operator === 'is') &&
      !values.some((value) => given.has(value));
    if (alike.length > 0)
      notify(
        `${describe(column)} also has ${listOf(alike)}, which --where takes for other values.`,
      );
    else if (isUnmet && values.length > 0)
      notify(`--where takes whole values. Some of ${describe(column)} are ${listOf(values)}.`);
  }
}
