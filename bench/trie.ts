// Usage: npm run bench -- trie
import { seeded } from '../scripts/random.js';
import { compare } from './compare.js';
import { loadPlaces } from './places.js';

const TITLES = 300_000;
const TYPED_TITLES = 300;
/** A slow contender gets through fewer of the same prefixes. */
const BUDGET_MS = 10_000;

const random = seeded(1);
const titles = loadPlaces(TITLES).map(({ name, region }, at) =>
  `${name} ${region} ${at}`.toLowerCase(),
);
const weights = titles.map(() => random(1e6));
const prefixes = Array.from({ length: TYPED_TITLES }, () => titles[random(TITLES)]).flatMap(
  (title) => [1, 2, 3, 4, 6, 8].map((length) => title.slice(0, length)),
);

const script = (load: string, build: string, topTen: string): string => `
  const { titles, weights, prefixes } = JSON.parse(readFileSync(0, 'utf8'));
  const firstTen = (found) => {
    const ten = [];
    for (const one of found) if (ten.push(one) === 10) break;
    return ten;
  };
  /** One pass, and no sort of all that was found. */
  const heaviestTen = (found, weightOf) => {
    const ten = [];
    for (const one of found) {
      if (ten.length === 10 && weightOf(one) <= weightOf(ten[9])) continue;
      ten.splice(ten.findLastIndex((other) => weightOf(other) >= weightOf(one)) + 1, 0, one);
      ten.length = Math.min(ten.length, 10);
    }
    return ten;
  };
  ${load}
  const before = await megabytes();
  let start = performance.now();
  ${build}
  const topTen = (prefix) => ${topTen};
  topTen('zz');
  const buildMs = performance.now() - start;
  const size = (await megabytes()) - before;
  let done = 0;
  for (start = performance.now(); done < prefixes.length && performance.now() - start < ${BUDGET_MS}; done++) {
    if (topTen(prefixes[done]).length === 0) throw new Error('Nothing for ' + prefixes[done]);
  }
  report([buildMs, size, (performance.now() - start) * 1000 / done, titles.length + weights.length]);`;

const OURS = "const { Autocomplete, Trie } = await import('polytrie');";
const MNEMONIST = [
  "const { TrieMap } = await import('mnemonist');",
  'const trie = new TrieMap(); titles.forEach((title, at) => trie.set(title, weights[at]));',
] as const;
// Whole titles as keys, as the others have them, and no cache of results.
const TRIE_SEARCH = [
  "const { default: TrieSearch } = await import('trie-search');",
  `const trie = new TrieSearch([], { cache: false, splitOnRegEx: false, splitOnGetRegEx: false, expandRegexes: [], idFieldOrFunction: 'at' });
  titles.forEach((title, at) => trie.map(title, { at }));`,
] as const;

const COLUMNS = ['build, ms', 'MB', 'top ten, µs'];
const input = JSON.stringify({ titles, weights, prefixes });
console.log('The first ten keys with a prefix:\n');
compare(
  COLUMNS,
  {
    Trie: script(
      OURS,
      'const trie = new Trie(titles.map((title, at) => [title, weights[at]]));',
      'firstTen(trie.keys(prefix))',
    ),
    mnemonist: script(...MNEMONIST, 'firstTen(trie.keys(prefix))'),
    'trie-search': script(...TRIE_SEARCH, 'trie.search(prefix, undefined, 10)'),
  },
  input,
);
console.log('\nThe heaviest ten:\n');
compare(
  COLUMNS,
  {
    Autocomplete: script(
      OURS,
      'const trie = new Autocomplete(titles.map((phrase, at) => ({ phrase, weight: weights[at] })));',
      'trie.complete(prefix)',
    ),
    mnemonist: script(...MNEMONIST, 'heaviestTen(trie.entries(prefix), (entry) => entry[1])'),
    'trie-search': script(
      ...TRIE_SEARCH,
      'heaviestTen(trie.search(prefix), ({ at }) => weights[at])',
    ),
  },
  input,
);
