// Usage: npm run bench -- palette
// `fuzzySearch` beside fzf and Fuse.js: how well each ranks commands and paths, and how quickly.
import Fuse from 'fuse.js';
import { byLengthAsc, extendedMatch, Fzf } from 'fzf';
import { fuzzySearch } from 'polytrie';
import { COMMAND_RULES, drawQueries, loadCommands, loadPaths, PATH_RULES } from './editor.js';
import { median } from './median.js';
import { drawSearches, keystrokesOf, loadPlaces } from './places.js';

const LIMIT = 10;
const QUERIES = 400;
const ROUNDS = 5;

/** The peers prepare their list once, outside the timing. */
const ENGINES: Record<string, (items: string[]) => (query: string) => string[]> = {
  fuzzySearch: (items) => (query) => fuzzySearch(items, query).map(({ item }) => item),
  // As the fzf program is set up: words apart, and the shorter item first among equals.
  fzf(items) {
    const fzf = new Fzf(items, { limit: LIMIT, match: extendedMatch, tiebreakers: [byLengthAsc] });
    return (query) => fzf.find(query).map(({ item }) => item);
  },
  'Fuse.js'(items) {
    const fuse = new Fuse(items, { ignoreLocation: true, includeMatches: true });
    return (query) => fuse.search(query, { limit: LIMIT }).map(({ item }) => item);
  },
};

const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
const print = (label: string, cells: (string | number)[]): void =>
  console.log(
    label.padEnd(34) +
      cells
        .map((cell) => (typeof cell === 'number' ? cell.toFixed(3) : cell).padStart(13))
        .join(''),
  );

for (const [title, items, rules] of [
  ['commands', loadCommands(), COMMAND_RULES],
  ['paths', loadPaths(), PATH_RULES],
] as const) {
  const searches = Object.values(ENGINES).map((engine) => engine(items));
  print(`${items.length} ${title}, MRR@10`, Object.keys(ENGINES));
  const rows = Object.entries(rules).map(([kind, rule]) => {
    const queries = drawQueries(items, rule, QUERIES);
    const scores = searches.map((search) =>
      mean(
        queries.map(({ text, accepts }) => 1 / (search(text).findIndex(accepts) + 1 || Infinity)),
      ),
    );
    print(`  ${kind}`, scores);
    return scores;
  });
  print(
    '  mean',
    searches.map((_, engine) => mean(rows.map((row) => row[engine]))),
  );
}

const places = loadPlaces(300_000).filter((_, at) => at % 300 === 0);
const keystrokes = keystrokesOf(drawSearches(places, 60, 2));
const searches = Object.values(ENGINES).map((engine) => engine(places.map(({ name }) => name)));
const rounds = Array.from({ length: ROUNDS }, () =>
  searches.map((search) => {
    const start = performance.now();
    for (const query of keystrokes) search(query);
    return (performance.now() - start) / keystrokes.length;
  }),
);
print(
  `${places.length} places, ms a keystroke`,
  searches.map((_, engine) => median(rounds.map((round) => round[engine]))),
);
