// Usage: npm run bench -- detect <data folder>
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from './median.js';

const ROUNDS = 5;
const DETECTORS = {
  polytrie: "const { detect } = await import('polytrie/detect');",
  'eld small':
    "const { eld } = await import('eld/small'); const detect = (text) => eld.detect(text);",
};

/** In a fresh process: milliseconds to the first answer, and microseconds a sentence after it. */
function measure(load: string): number[] {
  const script = `
    import { readdirSync, readFileSync } from 'node:fs';
    const folder = process.argv[1];
    const lines = readdirSync(folder).flatMap((file) =>
      readFileSync(folder + '/' + file, 'utf8').trim().split('\\n'));
    const start = performance.now();
    ${load}
    detect('Dit is een zin');
    const loaded = performance.now();
    for (const line of lines) detect(line);
    console.log(JSON.stringify([loaded - start, (performance.now() - loaded) * 1000 / lines.length]));`;
  const args = [
    '--input-type=module',
    '--eval',
    script,
    join(process.argv[2], 'detect/dev/sentences'),
  ];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

const rounds = Array.from({ length: ROUNDS }, () => Object.values(DETECTORS).map(measure));
const typical = (detector: number, figure: number): number =>
  median(rounds.map((round) => round[detector][figure]));

Object.keys(DETECTORS).forEach((name, at) => {
  const [load, speed] = [0, 1].map(
    (figure) =>
      `${typical(at, figure).toFixed(1)} ${['ms', 'µs'][figure]} (${(typical(at, figure) / typical(0, figure)).toFixed(1)}×)`,
  );
  console.log(`${name}: first answer in ${load}, then a sentence in ${speed}`);
});
