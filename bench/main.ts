// Runs one benchmark: `npm run bench -- <name> [arguments]`. Without a name, it lists them.
import { spawnSync } from 'node:child_process';

/** Each benchmark is the file of its name in this folder. */
interface Benchmark {
  readonly measures: string;
  readonly usage?: string;
  readonly nodeFlags?: readonly string[];
  /** It imports the source, so the package need not be built first. */
  readonly usesSource?: true;
}

const DATA = '<data folder>';
const EXPOSE_GC = '--expose-gc';
const LARGE_HEAP = '--max-old-space-size=8192';

const BENCHMARKS: Record<string, Benchmark> = {
  search: {
    measures: 'Build time, memory and keystrokes, against other search libraries',
    usage: '[workload ...] [engine ...] [node] [chromium]',
  },
  harder: { measures: 'Filters, deep pages, counts and writes, against MiniSearch' },
  long: { measures: 'Queries of 64 words on a value of one megabyte' },
  page: {
    measures: 'find with a total, facets and a filter, against Orama',
    usage: '[items] [searches]',
    nodeFlags: [LARGE_HEAP],
  },
  palette: { measures: 'fuzzySearch on commands and paths, against fzf and Fuse.js' },
  questions: {
    measures: 'Questions over abstracts, against MiniSearch',
    usage: DATA,
    nodeFlags: [EXPOSE_GC],
  },
  synonyms: { measures: 'The time that 10,000 synonym groups add to a keystroke' },
  snapshot: {
    measures: 'Saving, loading and snapshot size, against MiniSearch',
    usage: `[items] [--data ${DATA}]`,
  },
  fuse: { measures: 'polytrie/fuse, against Fuse.js' },
  recipes: { measures: 'The bytes that the docs-site and VitePress recipes download' },
  redis: {
    measures: 'Loading and searching a Redis cluster',
    usage: '[find] [items ...]',
    nodeFlags: [EXPOSE_GC, LARGE_HEAP],
  },
  opensearch: {
    measures: 'Loading and searching OpenSearch, against its own fuzzy queries',
    usage: '[--items N] [--small N] [--searches N] [--shards N] [--heap 2g] [--url URL]',
  },
  tokenize: { measures: 'Tokenizing, against Intl.Segmenter and natural', usage: DATA },
  stem: { measures: 'Dutch stemming, against natural', usage: DATA, usesSource: true },
  detect: { measures: 'Language detection, against eld', usage: DATA },
  segment: { measures: 'Chinese word segmentation, against jieba', usage: DATA },
  analyze: { measures: 'Chinese tagging, named entities and triplets', usage: DATA },
  spelling: { measures: 'SpellChecker, against SymSpell', usage: DATA },
  trie: { measures: 'Trie and Autocomplete, against mnemonist and trie-search' },
  encodings: {
    measures: 'How often the encoding of a file is guessed correctly',
    usage: `${DATA} [tuning]`,
    usesSource: true,
  },
  files: {
    measures: 'The memory that reading a large file takes',
    usage: '[megabytes] [heap in megabytes] [folder of another build]',
  },
};

function describeAll(): string {
  const lines = Object.entries(BENCHMARKS).flatMap(([name, { measures, usage = '' }]) => [
    `  ${name} ${usage}`.trimEnd(),
    `      ${measures}`,
  ]);
  return ['Usage: npm run bench -- <name> [arguments]', '', ...lines].join('\n');
}

/** Runs a program in this terminal, and ends this one if it fails. */
function run(program: string, args: readonly string[]): void {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

const [name, ...args] = process.argv.slice(2);
if (name === undefined || name === '--help') {
  console.log(describeAll());
} else if (Object.hasOwn(BENCHMARKS, name)) {
  const { nodeFlags = [], usesSource } = BENCHMARKS[name];
  if (!usesSource) run('npm', ['run', '--silent', 'build', '--', '--silent', '--no-dts']);
  run(process.execPath, [...nodeFlags, '--import', 'tsx', `bench/${name}.ts`, ...args]);
} else {
  console.error(`There is no benchmark ${JSON.stringify(name)}.\n\n${describeAll()}`);
  process.exitCode = 1;
}
