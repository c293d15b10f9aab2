// Usage: npm run bench [-- engine ...]
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { ENGINES } from './engines.js';
import type { Measurement } from './measure.js';

/** Fewer samples than this say nothing about the slowest hundredth. */
const MIN_SAMPLES = 500;
/** The two engines that the headline ratios compare take turns, so both meet the same noise. */
const REPEATED = ['polytrie', 'FlexSearch'];
const ROUNDS = 5;

function measure(engine: string) {
  const script = fileURLToPath(new URL('measure.ts', import.meta.url));
  const flags = ['--expose-gc', '--max-old-space-size=4096', '--import', 'tsx'];
  const output = execFileSync(process.execPath, [...flags, script, engine], { encoding: 'utf8' });
  const { buildMs, megabytes, keystrokeMs, found }: Measurement = JSON.parse(output);
  const times = keystrokeMs.sort((a, b) => a - b);
  const mean = times.reduce((sum, time) => sum + time, 0) / times.length;
  const p99 = times.length < MIN_SAMPLES ? NaN : times[Math.floor(times.length * 0.99)];
  return { figures: [buildMs / 1000, megabytes, mean, p99], keystrokes: times.length, found };
}

const chosen = process.argv.slice(2);
const unknown = chosen.find((engine) => !Object.hasOwn(ENGINES, engine));
if (unknown) throw new Error(`No engine "${unknown}". Use ${Object.keys(ENGINES).join(', ')}.`);
const engines = new Set(['polytrie', ...(chosen.length > 0 ? chosen : Object.keys(ENGINES))]);

const round = (value: number): number => Number(value.toPrecision(3));
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];
const units = ['s', 'MB', 'ms', 'ms'];

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log('In brackets: the figure divided by that of polytrie.\n');
console.log(
  '| | build | memory | mean | p99 | keystrokes | found |\n|---|---|---|---|---|---|---|',
);
const runs = new Map([...engines].map((engine) => [engine, [measure(engine)]]));
for (let turn = 1; turn < ROUNDS; turn++) {
  for (const engine of REPEATED) runs.get(engine)?.push(measure(engine));
}

let ours: number[] | undefined;
for (const [engine, results] of runs) {
  const figures = units.map((_, at) => median(results.map((result) => result.figures[at])));
  const cells = figures.map((figure, at) => {
    if (Number.isNaN(figure)) return 'too few';
    return `${round(figure)} ${units[at]}${ours ? ` (${round(figure / ours[at])}×)` : ''}`;
  });
  ours ??= figures;
  const [{ keystrokes, found }] = results;
  const share = keystrokes < MIN_SAMPLES ? 'too few' : `${Math.round(found * 100)}%`;
  console.log(`| ${[engine, ...cells, keystrokes, share].join(' | ')} |`);
}
