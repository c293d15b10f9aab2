// Usage: npm run eval:fuse -- [--data <folder>] [--seed <n>] [--rounds <n>] [--build <file>] [--misses]
// Prints the share of Fuse.js's good first hits that polytrie/fuse, or another build of it, also returns.
// The lists come from npm packages, or with --data from that folder's relevance sets.
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import {
  drawCases,
  loadLists,
  loadRelevanceLists,
  type Outcome,
  tryCases,
} from './fuse-agreement.js';

const SIZE = 2000;

const { values: flags } = parseArgs({
  options: {
    data: { type: 'string' },
    seed: { type: 'string', default: '11' },
    rounds: { type: 'string', default: '10' },
    build: { type: 'string' },
    misses: { type: 'boolean' },
  },
});
const seed = Number(flags.seed);
const { default: standIn } = await import(
  flags.build ? pathToFileURL(flags.build).href : '../../src/fuse/index.js'
);
const lists = flags.data ? loadRelevanceLists(flags.data, SIZE, seed) : loadLists(SIZE, seed);
const outcomes = lists.flatMap((list) =>
  tryCases(standIn, list, drawCases(list, Number(flags.rounds), seed)),
);

if (flags.misses) {
  for (const { list, setting, query, wanted, isReturned, isEmpty } of outcomes) {
    if (!isReturned) console.log(JSON.stringify([list, setting, query, wanted, { isEmpty }]));
  }
}

function printRow(name: string, some: readonly Outcome[]): void {
  const shares = (['isReturned', 'isInFirstTen', 'isEmpty'] as const).map((test) =>
    ((100 * some.filter((one) => one[test]).length) / some.length).toFixed(2),
  );
  console.log(`| ${[name, some.length, ...shares].join(' | ')} |`);
}

console.log('| | good first hits | returned, % | in the first ten, % | empty list, % |');
console.log(`${'|---'.repeat(5)}|`);
printRow('all', outcomes);
printRow(
  'with the source text',
  outcomes.filter(({ hasSource }) => hasSource),
);
for (const aspect of ['list', 'setting', 'kind'] as const) {
  for (const name of new Set(outcomes.map((one) => one[aspect]))) {
    printRow(
      name,
      outcomes.filter((one) => one[aspect] === name),
    );
  }
}
