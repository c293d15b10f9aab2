// Which columns of a list a page of results filters and sorts by.
import { pathReader, presentValues } from '../src/search/path.js';

export type Value = string | number | boolean;

/** A column of numbers. It is a facet of ranges, and sorts both ways. */
export interface Amount {
  readonly field: string;
  readonly ranges: readonly number[];
  /** Stands before each number. */
  readonly unit?: string;
}

export interface Layout {
  /** The columns whose values can be ticked. */
  readonly facets: readonly string[];
  readonly amounts: readonly Amount[];
}

/** A layout with every value of each facet, so that no box comes or goes while the counts change. */
export interface FilledLayout {
  readonly facets: readonly { readonly field: string; readonly values: readonly Value[] }[];
  readonly amounts: readonly Amount[];
}

const MAX_COLUMNS = 30;
const MAX_FACETS = 3;
const MAX_AMOUNTS = 2;
const MAX_VALUES = 12;
const QUARTILES = [0.25, 0.5, 0.75];

const isBlank = (value: unknown): boolean => typeof value === 'string' && value.trim() === '';

function valuesOf(items: readonly unknown[], column: string): unknown[] {
  const read = pathReader(column);
  return items.flatMap((item) => presentValues(read(item))).filter((value) => !isBlank(value));
}

/** Round numbers that part sorted ones into about equal shares. */
function boundsOf(sorted: Float64Array): number[] {
  const quartiles = QUARTILES.map((share) => sorted[Math.floor(share * sorted.length)]);
  // The step follows the spread, so that years are not all rounded to 2000.
  const spread = quartiles[2] - quartiles[0] || 1;
  const step = 10 ** Math.floor(Math.log10(spread / 2));
  const rounded = quartiles.map((bound) => +(Math.round(bound / step) * step).toPrecision(12));
  return [...new Set(rounded)].filter(Number.isFinite);
}

/** A column of numbers is an amount, and one of a few values that repeat is a facet. */
export function guessLayout(items: readonly unknown[], columns: readonly string[]): Layout {
  const facets: string[] = [];
  const amounts: Amount[] = [];
  for (const field of columns.slice(0, MAX_COLUMNS)) {
    const values = valuesOf(items, field);
    const { size } = new Set(values);
    if (size < 2 || values.some((value) => typeof value === 'object')) continue;
    if (values.every((value) => typeof value !== 'boolean' && Number.isFinite(Number(value))))
      amounts.push({ field, ranges: boundsOf(Float64Array.from(values, Number).sort()) });
    else if (size <= MAX_VALUES && size < values.length) facets.push(field);
  }
  return { facets: facets.slice(0, MAX_FACETS), amounts: amounts.slice(0, MAX_AMOUNTS) };
}

export const fillLayout = (items: readonly unknown[], layout: Layout): FilledLayout => ({
  facets: layout.facets.map((field) => ({
    field,
    values: [...new Set(valuesOf(items, field) as Value[])].sort((a, b) =>
      String(a).localeCompare(String(b)),
    ),
  })),
  amounts: layout.amounts,
});
