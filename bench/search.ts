// Usage: npm run bench [-- workload ... row ...]
// A run of every row of `places` also draws the README's chart.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { drawChart } from './chart.js';
import type { Measurement } from './measure.js';
import { median } from './median.js';
import { WORKLOADS } from './workloads.js';

interface Result {
  name: string;
  /** Build, memory, mean and p99. */
  figures: number[];
  keystrokes: number;
  relevance: number;
}

/** Fewer samples than this say nothing about the slowest hundredth. */
const MIN_SAMPLES = 500;
/** The engines that the headline ratios compare take turns, so all meet the same noise. */
const REPEATED = /^polytrie|^FlexSearch$/;
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const UNITS = ['s', 'MB', 'ms', 'ms'];

const round = (value: number): number => Number(value.toPrecision(3));

function measure(workload: string, name: string): Result {
  const script = fileURLToPath(new URL('measure.ts', import.meta.url));
  const args = ['--expose-gc', '--max-old-space-size=4096', '--import', 'tsx', script];
  const output = execFileSync(process.execPath, [...args, workload, name], { encoding: 'utf8' });
  const { buildMs, megabytes, keystrokeMs, relevance }: Measurement = JSON.parse(output);
  const times = keystrokeMs.sort((a, b) => a - b);
  const mean = times.reduce((sum, time) => sum + time, 0) / times.length;
  const p99 = times.length < MIN_SAMPLES ? NaN : times[Math.floor(times.length * 0.99)];
  const figures = [buildMs / 1000, megabytes, mean, p99];
  return { name, figures, keystrokes: times.length, relevance };
}

function measureInTurns(workload: string, names: readonly string[]): Result[] {
  const runs = names.map((name) => [measure(workload, name)]);
  for (let turn = 1; turn < ROUNDS; turn++) {
    for (const [row, name] of names.entries())
      if (REPEATED.test(name)) runs[row].push(measure(workload, name));
  }
  return runs.map((results) => ({
    ...results[0],
    figures: UNITS.map((_, at) => median(results.map(({ figures }) => figures[at]))),
  }));
}

function printTable(workload: string, results: readonly Result[]): void {
  console.log(`\n| ${workload} | build | memory | mean | p99 | keystrokes | MRR@10 |`);
  console.log('|---|---|---|---|---|---|---|');
  for (const [row, { name, figures, keystrokes, relevance }] of results.entries()) {
    const cells = figures.map((figure, at) => {
      const ratio = row > 0 ? ` (${round(figure / results[0].figures[at])}×)` : '';
      return Number.isNaN(figure) ? 'too few' : `${round(figure)} ${UNITS[at]}${ratio}`;
    });
    console.log(`| ${[name, ...cells, keystrokes, relevance.toFixed(2)].join(' | ')} |`);
  }
}

const chosen = process.argv.slice(2);
const rowNames = Object.values(WORKLOADS).flatMap((rows) => Object.keys(rows));
const known = new Set([...Object.keys(WORKLOADS), ...rowNames]);
const unknown = chosen.find((name) => !known.has(name));
if (unknown) throw new Error(`No workload or row "${unknown}". Use ${[...known].join('; ')}.`);

/** Those that were asked for, or else all. */
function choose(names: readonly string[]): readonly string[] {
  const wanted = names.filter((name) => chosen.includes(name));
  return wanted.length > 0 ? wanted : names;
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log('In brackets: the figure divided by that of the first row.');
for (const workload of choose(Object.keys(WORKLOADS))) {
  const all = Object.keys(WORKLOADS[workload]);
  const results = measureInTurns(workload, [...new Set([all[0], ...choose(all)])]);
  printTable(workload, results);
  if (workload !== 'places' || results.length < all.length) continue;
  const points = results.map(({ name, figures, relevance }) => ({
    name,
    ms: figures[2],
    relevance,
  }));
  writeFileSync('docs/relevance-latency.svg', drawChart(points));
}
