// Usage: npm run bench -- harder
// Filters, deep pages, counts, writes and removals, on the places.
import { compare } from './compare.js';
import { drawSearches, keystrokesOf, loadPlaces } from './places.js';

const WRITES = 100_000;

const ENGINES = {
  polytrie: `
    const { SearchIndex } = await import('polytrie');
    const index = new SearchIndex(items, { fields: ['name', 'region'], id: 'id' });
    const search = (query, options) => index.search(query, options);
    const count = (query) => index.count(query);
    const upsert = (item) => index.upsert(item);
    const remove = (id) => index.remove(id);
    const settle = () => {};`,
  MiniSearch: `
    const { default: MiniSearch } = await import('minisearch');
    const searchOptions = { prefix: true, fuzzy: 0.2, combineWith: 'AND' };
    const index = new MiniSearch({ fields: ['name', 'region'], searchOptions, autoVacuum: false });
    index.addAll(items);
    const search = (query, { filter, offset = 0 } = {}) =>
      index.search(query, { filter }).slice(offset, offset + 10);
    const count = (query) => index.search(query).length;
    const upsert = (item) => (index.has(item.id) ? index.replace(item) : index.add(item));
    const remove = (id) => index.has(id) && index.discard(id);
    const settle = () => index.vacuum({ batchSize: Infinity });`,
};

const script = (open: string): string => `
  const { items, queries } = JSON.parse(readFileSync(0, 'utf8'));
  const before = await megabytes();
  ${open}
  const built = (await megabytes()) - before;
  const time = (run) => {
    const start = performance.now();
    run();
    return performance.now() - start;
  };
  const mean = (run) => time(() => queries.forEach((query) => run(query))) / queries.length;
  mean(search);
  const searches = [
    mean(search),
    mean((query) => search(query, { filter: ({ id }) => id % 1000 === 0 })),
    mean((query) => search(query, { offset: 10_000 })),
    mean(count),
  ];

  // In turn an add, a change and a removal, with the searches spread among them.
  let [writing, between] = [0, 0];
  const every = Math.floor(${WRITES} / queries.length);
  for (let turn = 0; turn < ${WRITES}; turn++) {
    const id = turn % 3 === 0 ? items.length + turn : (turn * 7919) % items.length;
    writing += time(() => (turn % 3 === 2 ? remove(id) : upsert({ ...items[turn], id })));
    if (turn % every === 0 && turn / every < queries.length)
      between += time(() => search(queries[turn / every]));
  }

  for (let id = 0; id < items.length + ${WRITES}; id++) if (id % 10 !== 0) remove(id);
  await settle();
  const left = (await megabytes()) - before;
  report([...searches, between / queries.length, writing / ${WRITES}, built, left]);
  search(items[0].name);`;

const places = loadPlaces(300_000);
compare(
  [
    'plain, ms',
    'a filter that 1 in 1,000 pass',
    'offset 10,000',
    'count',
    'between writes',
    'a write',
    'MB at first',
    'MB once 9 in 10 are removed',
  ],
  Object.fromEntries(Object.entries(ENGINES).map(([name, open]) => [name, script(open)])),
  JSON.stringify({
    items: places.map((place, id) => ({ ...place, id })),
    queries: keystrokesOf(drawSearches(places, 60, 2)),
  }),
  1,
);
