// Usage: npm run bench [-- workload ... engine ...]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { ENGINES } from './engines.js';
import type { Measurement } from './measure.js';
import { median } from './median.js';
import { WORKLOADS } from './workloads.js';

/** Fewer samples than this say nothing about the slowest hundredth. */
const MIN_SAMPLES = 500;
/** The two engines that the headline ratios compare take turns, so both meet the same noise. */
const REPEATED = ['polytrie', 'FlexSearch'];
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const UNITS = ['s', 'MB', 'ms', 'ms'];

const round = (value: number): number => Number(value.toPrecision(3));

function measure(workload: string, engine: string) {
  const script = fileURLToPath(new URL('measure.ts', import.meta.url));
  const args = ['--expose-gc', '--max-old-space-size=4096', '--import', 'tsx', script];
  const output = execFileSync(process.execPath, [...args, workload, engine], { encoding: 'utf8' });
  const { buildMs, megabytes, keystrokeMs, found }: Measurement = JSON.parse(output);
  const times = keystrokeMs.sort((a, b) => a - b);
  const mean = times.reduce((sum, time) => sum + time, 0) / times.length;
  const p99 = times.length < MIN_SAMPLES ? NaN : times[Math.floor(times.length * 0.99)];
  return { figures: [buildMs / 1000, megabytes, mean, p99], keystrokes: times.length, found };
}

function printTable(workload: string, engines: readonly string[]): void {
  const runs = new Map(engines.map((engine) => [engine, [measure(workload, engine)]]));
  for (let turn = 1; turn < ROUNDS; turn++) {
    for (const engine of REPEATED) runs.get(engine)?.push(measure(workload, engine));
  }
  console.log(`\n| ${workload} | build | memory | mean | p99 | keystrokes | found |`);
  console.log('|---|---|---|---|---|---|---|');
  let ours: number[] | undefined;
  for (const [engine, results] of runs) {
    const figures = UNITS.map((_, at) => median(results.map((result) => result.figures[at])));
    const cells = figures.map((figure, at) => {
      if (Number.isNaN(figure)) return 'too few';
      return `${round(figure)} ${UNITS[at]}${ours ? ` (${round(figure / ours[at])}×)` : ''}`;
    });
    ours ??= figures;
    const [{ keystrokes, found }] = results;
    const share = keystrokes < MIN_SAMPLES ? 'too few' : `${Math.round(found * 100)}%`;
    console.log(`| ${[engine, ...cells, keystrokes, share].join(' | ')} |`);
  }
}

const chosen = process.argv.slice(2);
const names = [...Object.keys(WORKLOADS), ...Object.keys(ENGINES)];
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) throw new Error(`No workload or engine "${unknown}". Use ${names.join(', ')}.`);

/** Whether a name was asked for, or else none of its kind was. */
const isChosen = (name: string, kind: object): boolean =>
  chosen.includes(name) || !chosen.some((other) => other in kind);

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log('In brackets: the figure divided by that of polytrie.');
for (const [name, { engines }] of Object.entries(WORKLOADS)) {
  if (!isChosen(name, WORKLOADS)) continue;
  printTable(
    name,
    Object.keys(engines).filter((engine) => engine === 'polytrie' || isChosen(engine, ENGINES)),
  );
}
