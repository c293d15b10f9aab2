import { execFileSync } from 'node:child_process';
import { median } from './median.js';

/** What every script can use. Array buffers are freed some time after they are found dead. */
const PRELUDE = `
  import { readFileSync } from 'node:fs';
  import { setImmediate } from 'node:timers/promises';
  const report = (figures) => console.log(JSON.stringify(figures));
  async function megabytes() {
    for (let round = 0; round < 4; round++) await setImmediate(gc());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 1e6;
  }`;

/** Runs each script in fresh processes, in turns, and prints its medians beside those of the first. */
export function compare(
  columns: readonly string[],
  scripts: Record<string, string>,
  input = '',
  turns = 3,
): void {
  const flags = ['--expose-gc', '--max-old-space-size=8192', '--input-type=module', '--eval'];
  const run = (script: string): number[] =>
    JSON.parse(
      execFileSync(process.execPath, [...flags, PRELUDE + script], { encoding: 'utf8', input }),
    );
  const rounds = Array.from({ length: Number(process.env.ROUNDS ?? turns) }, () =>
    Object.values(scripts).map(run),
  );
  const typical = (row: number, column: number): number =>
    median(rounds.map((round) => round[row][column]));
  const short = (figure: number): number => Number(figure.toPrecision(3));

  console.log(`| | ${columns.join(' | ')} |\n${'|---'.repeat(columns.length + 1)}|`);
  Object.keys(scripts).forEach((name, row) => {
    const cells = columns.map((_, column) => {
      const ratio = row > 0 ? ` (${short(typical(row, column) / typical(0, column))}×)` : '';
      return `${short(typical(row, column))}${ratio}`;
    });
    console.log(`| ${[name, ...cells].join(' | ')} |`);
  });
}
