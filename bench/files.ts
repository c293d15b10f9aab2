// Usage: npm run bench -- files [megabytes] [heap in megabytes] [folder of another build]
// Reads seeded files of one size, each in a fresh process with a capped heap.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { seeded } from '../scripts/random.js';

const [megabytes = '162', heap = '1024', dist = 'dist'] = process.argv.slice(2);
const random = seeded(1);
const word = (): string => (36 ** 4 + random(36 ** 5)).toString(36);
const words = (count: number): string => Array.from({ length: count }, word).join(' ');
const BRANDS = Array.from({ length: 500 }, word);
const product = (id: number): unknown[] => [
  id,
  words(3),
  BRANDS[random(BRANDS.length)],
  (random(100_000) / 100).toFixed(2),
  words(6),
];

/** By name: the first line, and each other one. */
const FILES: Record<string, [string, (id: number) => string]> = {
  'products.csv': ['id,name,brand,price,text', (id) => product(id).join()],
  'names.csv': ['id,name', (id) => `${id},${words(2)}`],
  'names.txt': [words(2), () => words(2)],
};

const PROGRAM = `
  const { readItems } = await import(${JSON.stringify(pathToFileURL(resolve(dist, 'node.js')))});
  const start = performance.now();
  const items = await readItems(process.argv[1]).catch((error) => console.log(error.message));
  const seconds = (performance.now() - start) / 1000;
  gc();
  const [used, peak] = [process.memoryUsage().heapUsed / 1e6, process.resourceUsage().maxRSS / 1e3];
  if (items) console.log(items.length, 'items in', seconds.toFixed(1), 's; they take',
    Math.round(used), 'MB of heap, and the process at most', Math.round(peak), 'MB');`;

const folder = mkdtempSync(join(tmpdir(), 'polytrie-'));
try {
  for (const [name, [first, lineOf]] of Object.entries(FILES)) {
    const path = join(folder, name);
    writeFileSync(path, `${first}\n`);
    for (let size = 0, id = 0; size < Number(megabytes) * 1e6; ) {
      const lines = Array.from({ length: 1000 }, () => `${lineOf(id++)}\n`).join('');
      appendFileSync(path, lines);
      size += lines.length;
    }
    const flags = [`--max-old-space-size=${heap}`, '--expose-gc', '--input-type=module'];
    const { stdout, status } = spawnSync(process.execPath, [...flags, '-e', PROGRAM, path]);
    console.log(`${name}: ${status === 0 ? `${stdout}`.trim() : 'Node aborts.'}`);
    rmSync(path);
  }
} finally {
  rmSync(folder, { recursive: true });
}
