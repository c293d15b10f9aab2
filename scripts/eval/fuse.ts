// Usage: npm run eval:fuse [-- <the fuse.js file of another build>]
// Prints the share of Fuse.js's good first hits that polytrie/fuse also returns.
import { pathToFileURL } from 'node:url';
import { compareWithFuse, loadLists, type Outcome } from './fuse-agreement.js';

const [SIZE, ROUNDS, SEED] = [2000, 20, 2026];

const [build] = process.argv.slice(2);
const { default: standIn } = await import(
  build ? pathToFileURL(build).href : '../../src/fuse/index.js'
);
const outcomes = loadLists(SIZE, SEED).flatMap((list) =>
  compareWithFuse(standIn, list, ROUNDS, SEED),
);

function printRow(name: string, some: readonly Outcome[]): void {
  const shares = (['isReturned', 'isInFirstTen', 'isEmpty'] as const).map((test) =>
    ((100 * some.filter((one) => one[test]).length) / some.length).toFixed(2),
  );
  console.log(`| ${[name, some.length, ...shares].join(' | ')} |`);
}

console.log('| | good first hits | returned, % | in the first ten, % | empty list, % |');
console.log(`${'|---'.repeat(5)}|`);
printRow('all', outcomes);
for (const aspect of ['list', 'setting', 'kind'] as const) {
  for (const name of new Set(outcomes.map((one) => one[aspect]))) {
    printRow(
      name,
      outcomes.filter((one) => one[aspect] === name),
    );
  }
}
