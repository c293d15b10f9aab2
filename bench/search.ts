// Usage: npm run bench -- search [workload ... row ... node chromium]
// It runs in Node unless a runtime is named. There, a run of every row of `places` also draws the
// README's chart. The tables go to standard output, and each run's own figures to standard error.
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { drawChart } from './chart.js';
import { isHeadline, planJob } from './jobs.js';
import { describeRun, type Result, relevanceOf, tabulate, warmMeanOf } from './report.js';
import { RUNTIMES, type Runtime } from './runtimes.js';
import { WORKLOADS } from './workloads.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1)
  throw new Error(`ROUNDS must be a whole number from 1, and is "${process.env.ROUNDS}".`);

const chosen = process.argv.slice(2);
const rowNames = Object.values(WORKLOADS).flatMap((rows) => Object.keys(rows));
const known = new Set([...Object.keys(WORKLOADS), ...rowNames, ...Object.keys(RUNTIMES)]);
const unknown = chosen.find((name) => !known.has(name));
if (unknown)
  throw new Error(`No workload, row or runtime "${unknown}". Use ${[...known].join('; ')}.`);

/** Those that were asked for, if any were. */
function choose(names: readonly string[], otherwise = names): readonly string[] {
  const wanted = names.filter((name) => chosen.includes(name));
  return wanted.length > 0 ? wanted : otherwise;
}

/** The rows take turns, so all meet the same noise. */
async function measureInTurns(runtime: Runtime, workload: string): Promise<Result[]> {
  const all = Object.keys(WORKLOADS[workload]);
  const names = new Set([all[0], ...choose(all)]);
  const results = [...names].map((name): Result => ({ name, runs: [] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, runs } of results) {
      const setup = WORKLOADS[workload][name];
      if (round > 0 && !isHeadline(setup)) continue;
      const run = await runtime.run(planJob(setup, round));
      console.error(`${workload}, round ${round + 1}, ${name}: ${describeRun(run)}`);
      runs.push(run);
    }
  }
  return results;
}

function printGrowth(results: readonly Result[]): void {
  const largest = results[results.length - 1];
  for (const smaller of results.slice(0, -1)) {
    const growth = (warmMeanOf(largest) / warmMeanOf(smaller)).toFixed(2);
    console.log(`Warm mean of "${largest.name}" over "${smaller.name}": ${growth}×`);
  }
}

function writeChart(results: readonly Result[]): void {
  const points = results.map((result) => ({
    name: result.name,
    ms: warmMeanOf(result),
    relevance: relevanceOf(result),
  }));
  writeFileSync('docs/relevance-latency.svg', drawChart(points));
}

console.log(`${cpus().length} cores of ${cpus()[0].model}, ROUNDS=${ROUNDS}`);
console.log('In brackets: the figure divided by that of the first row.');
for (const runtimeName of choose(Object.keys(RUNTIMES), ['node'])) {
  const runtime = await RUNTIMES[runtimeName]();
  try {
    for (const workload of choose(Object.keys(WORKLOADS))) {
      const results = await measureInTurns(runtime, workload);
      console.log(`\n${tabulate(`${workload}, ${runtime.title}`, results)}\n`);
      const isWhole = results.length === Object.keys(WORKLOADS[workload]).length;
      if (workload === 'large') printGrowth(results);
      if (workload === 'places' && runtimeName === 'node' && isWhole) writeChart(results);
    }
  } finally {
    await runtime.close?.();
  }
}
