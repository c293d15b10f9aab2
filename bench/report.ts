import { FIRST_KEYSTROKES } from './jobs.js';
import type { Measurement } from './measure.js';
import { median } from './median.js';

/** A row's runs, one for each round that it took part in. */
export interface Result {
  name: string;
  runs: Measurement[];
}

interface Column {
  title: string;
  unit: string;
  /** NaN if the engine got through too few keystrokes. */
  read: (run: Measurement) => number;
  /** Each round has other keystrokes. So all count, and only the same rounds can be compared. */
  isPooled?: boolean;
}

/** Fewer samples than this say nothing about the slowest hundredth. */
const MIN_SAMPLES = 500;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;
const p99 = (times: readonly number[]): number =>
  times.length < MIN_SAMPLES
    ? NaN
    : times.toSorted((a, b) => a - b)[Math.floor(times.length * 0.99)];
const rounded = (value: number): number => Number(value.toPrecision(3));

const WARM_MEAN: Column = { title: 'warm mean', unit: 'ms', read: ({ warmMs }) => mean(warmMs) };
const COLUMNS: readonly Column[] = [
  { title: 'build', unit: 's', read: ({ buildMs }) => buildMs / 1000 },
  { title: 'memory', unit: 'MB', read: ({ megabytes }) => megabytes },
  {
    title: `first ${FIRST_KEYSTROKES}, mean`,
    unit: 'ms',
    read: ({ firstMs }) => (firstMs.length < FIRST_KEYSTROKES ? NaN : mean(firstMs)),
    isPooled: true,
  },
  WARM_MEAN,
  { title: 'warm p99', unit: 'ms', read: ({ warmMs }) => p99(warmMs) },
];

const figureOf = ({ runs }: Result, { read, isPooled }: Column): number =>
  (isPooled ? mean : median)(runs.map(read));

const format = (figure: number, { unit }: Column): string =>
  Number.isNaN(figure) ? 'too few' : `${rounded(figure)} ${unit}`;

export const warmMeanOf = (result: Result): number => figureOf(result, WARM_MEAN);

/** MRR@10: the mean of one over the rank of the wanted name. */
export const relevanceOf = ({ runs }: Result): number =>
  mean(runs[0].ranks.map((rank) => (rank > 0 ? 1 / rank : 0)));

export const describeRun = (run: Measurement): string =>
  COLUMNS.map((column) => `${column.title} ${format(column.read(run), column)}`).join('; ');

function cellOf(result: Result, base: Result, column: Column): string {
  const figure = figureOf(result, column);
  const ratio = figure / figureOf(base, column);
  const isComparable = !column.isPooled || result.runs.length === base.runs.length;
  const hasRatio = result !== base && isComparable && !Number.isNaN(ratio);
  return format(figure, column) + (hasRatio ? ` (${rounded(ratio)}×)` : '');
}

/** In Markdown, with ratios to the first row. */
export function tabulate(title: string, results: readonly Result[]): string {
  const head = [title, ...COLUMNS.map((column) => column.title), 'keystrokes', 'MRR@10'];
  const rows = results.map((result) => [
    result.name,
    ...COLUMNS.map((column) => cellOf(result, results[0], column)),
    result.runs[0].warmMs.length,
    relevanceOf(result).toFixed(2),
  ]);
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}
