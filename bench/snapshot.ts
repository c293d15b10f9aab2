// Usage: npm run bench -- snapshot [<number of items>] [--data <data folder>]
// The times to save and load places, and the sizes of snapshots over their items' JSON.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { SearchIndex } from 'polytrie';
import { loadLocale } from 'polytrie/locales';
import { readJudged } from '../scripts/eval/judged.js';
import { loadDocuments } from './documents.js';
import { median } from './median.js';
import { loadPlaces } from './places.js';

const PLACES = 300_000;
const JUDGED = ['scifact', 'xquad-en', 'xquad-de', 'xquad-ar', 'xquad-ru', 'xquad-vi', 'xquad-zh'];
const { values, positionals } = parseArgs({
  options: { data: { type: 'string' } },
  allowPositionals: true,
});
const count = Number(positionals[0] ?? PLACES);
const ROUNDS = count > PLACES ? 1 : 5;

const POLYTRIE = {
  setUp: "const { SearchIndex } = await import('polytrie');",
  build: "const index = new SearchIndex(places, { fields: ['name', 'region'], id: 'id' });",
  save: 'index.save()',
  read: 'readFileSync(file)',
  load: 'const index = SearchIndex.load(saved);',
};

/** Both ends of each engine. `file` is read before the clock starts. */
const ENGINES = {
  polytrie: POLYTRIE,
  'polytrie, compact': { ...POLYTRIE, save: 'index.save({ compact: true })' },
  MiniSearch: {
    setUp: `const { default: MiniSearch } = await import('minisearch');
      const fields = ['name', 'region'];
      const options = { fields, storeFields: fields, searchOptions: { prefix: true, fuzzy: 0.2 } };`,
    build: 'const index = new MiniSearch(options); index.addAll(places);',
    save: 'JSON.stringify(index)',
    read: "readFileSync(file, 'utf8')",
    load: 'const index = MiniSearch.loadJSON(saved, options);',
  },
};

const folder = mkdtempSync(join(tmpdir(), 'polytrie-'));
const base = loadPlaces(PLACES);
// Past the real names, each copy gets a number, so that the vocabulary keeps growing.
const places = Array.from({ length: count }, (_, id) => {
  const { name, region } = base[id % base.length];
  return { id, name: id < base.length ? name : `${name} ${id}`, region };
});
writeFileSync(join(folder, 'places.json'), JSON.stringify(places));

/** Runs the steps in a fresh process, and gives the milliseconds of each but the first. */
function time(name: string, prepare: string, ...steps: string[]): number[] {
  const script = `
    import { readFileSync, writeFileSync } from 'node:fs';
    const [folder, file] = process.argv.slice(1);
    ${prepare}
    const marks = [performance.now()];
    ${steps.map((step) => `${step}; marks.push(performance.now());`).join('\n')}
    console.log(JSON.stringify(marks.slice(1).map((mark, at) => mark - marks[at])));`;
  const args = ['--max-old-space-size=8192', '--input-type=module', '--eval', script];
  return JSON.parse(
    execFileSync(process.execPath, [...args, folder, join(folder, name)], { encoding: 'utf8' }),
  );
}

// MiniSearch saves to one string, which has a limit.
const engines = Object.entries(ENGINES).slice(0, count > PLACES ? -1 : undefined);
const runs = Array.from({ length: ROUNDS }, () =>
  engines.map(([name, { setUp, build, save, read, load }]) => [
    ...time(
      name,
      `${setUp} const places = JSON.parse(readFileSync(folder + '/places.json', 'utf8'));`,
      build,
      `writeFileSync(file, ${save})`,
    ),
    ...time(
      name,
      `${setUp} const saved = ${read};`,
      `${load} index.search('san fransisco')[0].score`,
    ),
  ]),
);

const typical = (engine: number, step: number): number =>
  median(runs.map((run) => run[engine][step]));
console.log('| | build | save | load and a first search | file |\n|---|---|---|---|---|');
engines.forEach(([name], engine) => {
  const cells = [0, 1, 2].map((step) => {
    const ratio = (typical(engine, step) / typical(0, 2)).toFixed(1);
    return `${Math.round(typical(engine, step))} ms (${ratio}×)`;
  });
  console.log(
    `| ${name} | ${cells.join(' | ')} | ${Math.round(statSync(join(folder, name)).size / 1e6)} MB |`,
  );
});
console.log("In brackets: the time divided by polytrie's load.");
rmSync(folder, { recursive: true });

function printSizes(
  name: string,
  items: readonly unknown[],
  index: Pick<SearchIndex<unknown>, 'save'>,
): void {
  const json = Buffer.byteLength(JSON.stringify(items));
  const ratios = [false, true].map((compact) => (index.save({ compact }).length / json).toFixed(2));
  console.log(
    `| ${name} | ${items.length} | ${(json / 1e6).toFixed(2)} MB | ${ratios.join(' | ')} |`,
  );
}

console.log('\n| | items | JSON | snapshot | compact |\n|---|---|---|---|---|');
printSizes('places', places, new SearchIndex(places, { fields: ['name', 'region'], id: 'id' }));
const documents = loadDocuments(1000);
const locale = await loadLocale('en');
printSizes(
  'generated documents',
  documents,
  new SearchIndex(documents, { fields: ['name', 'region'], locale }),
);
for (const name of values.data ? JUDGED : []) {
  const { items, fields, locale } = await readJudged(`${values.data}/judged`, `docs-${name}`);
  // The built index needs the built locale.
  printSizes(
    name,
    items,
    new SearchIndex(items, { fields, locale: await loadLocale(locale.code) }),
  );
}
