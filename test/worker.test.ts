import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { nl } from '../locales/nl/index.js';
import { SearchIndex } from '../src/index.js';
import { serveIndex, WorkerIndex } from '../src/worker/node.js';
import { build } from './support/command.js';
import { BY_RELEVANCE, BY_RULES, PRODUCTS, QUESTION } from './support/questions.js';
import { failure } from './support/search.js';

const MODULE = build('test/fixtures/search.worker.ts', 'worker');
const ITEMS = [
  { id: 1, title: 'Oude huizen', price: 5 },
  { id: 2, title: 'Een huis', price: 9 },
  { id: 3, title: 'Fietsen' },
];

function start(options, worker = new Worker(MODULE)) {
  const index = new WorkerIndex(worker, options);
  onTestFinished(() => index.terminate());
  return index;
}

test('it has the calls of SearchIndex, and runs them in order', async () => {
  const calls = [
    ['addAll', ITEMS],
    ['search', 'huis', { where: { price: { lt: 6 } } }],
    ['add', { id: 4, title: 'Huisje' }],
    ['explain', 'huis'],
    ['upsert', { id: 3, title: 'Huizen' }],
    ['count', 'huis'],
    ['find', '', { sort: ['price'], facets: [{ field: 'price', ranges: [6] }], limit: 2 }],
    ['remove', 1],
    ['suggest', 'hui'],
    ['get', 3],
    [
      'upsertAll',
      [
        { id: 3, title: 'Huis' },
        { id: 5, title: 'Huis' },
      ],
    ],
    ['get', 5],
    ['clear'],
    ['add', { id: 3, title: 'Huis' }],
  ];
  const [index, local] = [
    start(),
    new SearchIndex([], { fields: ['title'], id: 'id', locale: nl }),
  ];
  const results = await Promise.all(calls.map(([name, ...args]) => index[name](...args)));
  expect(results).toEqual(calls.map(([name, ...args]) => local[name](...args)));
  expect(await index.size()).toBe(1);
});

test('it has the synonyms of its module, or of its snapshot', async () => {
  const synonyms = [['woning', 'huis']];
  const [plain, own] = [start(), start({}, new Worker(MODULE, { workerData: { synonyms } }))];
  for (const index of [plain, own]) await index.addAll(ITEMS);
  const hits = new SearchIndex(ITEMS, { fields: ['title'], locale: nl, synonyms }).search('woning');
  expect(hits.map(({ item }) => item.id).sort()).toEqual([1, 2]);
  expect([await plain.search('woning'), await own.search('woning')]).toEqual([[], hits]);
  await plain.load(await own.save());
  expect(await plain.search('woning')).toEqual(hits);
});

test('it ranks as its module, its snapshot or a search says', async () => {
  const first = async (index, options) => (await index.search(QUESTION, options))[0].item.title;
  const plain = start();
  const ruled = start({}, new Worker(MODULE, { workerData: { ranking: 'rules' } }));
  for (const index of [plain, ruled])
    await index.addAll(PRODUCTS.map((title, id) => ({ id, title })));
  expect([await first(plain), await first(plain, { ranking: 'rules' })]).toEqual([
    BY_RELEVANCE,
    BY_RULES,
  ]);
  expect([await first(ruled), await first(ruled, { ranking: 'relevance' })]).toEqual([
    BY_RULES,
    BY_RELEVANCE,
  ]);
  expect((await plain.explain(QUESTION))[0].words[3].added).toBeGreaterThan(0);
  await plain.load(await ruled.save());
  expect(await first(plain)).toBe(BY_RULES);
  await expect(first(plain, { ranking: 'best' })).rejects.toEqual(
    failure('INVALID_OPTION', 'ranking'),
  );
});

test('a newer query supersedes the older ones, unless that is switched off', async () => {
  const outcomes = async (options) => {
    const index = start(options);
    await index.addAll(ITEMS);
    const calls = [
      index.count('huis'),
      ...['huis', 'oude', 'fiets'].map((query) => index.search(query).then(([hit]) => hit.item.id)),
    ];
    return (await Promise.allSettled(calls)).map(({ value, reason }) => value ?? reason.code);
  };
  expect(await outcomes()).toEqual([2, 'SUPERSEDED', 'SUPERSEDED', 3]);
  expect(await outcomes({ supersede: false })).toEqual([2, 2, 1, 3]);
});

test('a snapshot may be compact', async () => {
  const [first, second] = [start(), start()];
  await first.addAll(ITEMS);
  const bytes = await first.save({ compact: true });
  expect(bytes.length).toBeLessThan((await first.save()).length);
  await second.load(bytes);
  expect(await second.count('huis')).toBe(2);
  await expect(first.save({ compact: 1 })).rejects.toEqual(failure('INVALID_OPTION', '"compact"'));
});

test('a snapshot is moved, unless it shares its buffer', async () => {
  const [first, second] = [start(), start()];
  await first.addAll(ITEMS);
  const bytes = await first.save();
  const shared = new Uint8Array([0, ...bytes]).subarray(1);
  await second.load(bytes);
  expect([bytes.length, await second.count('huis')]).toEqual([0, 2]);
  await expect(second.load(bytes)).rejects.toEqual(failure('INVALID_ARGUMENT', 'moved'));
  await second.load(shared);
  expect(shared.length).toBeGreaterThan(0);
  await expect(second.load(new ArrayBuffer(9))).rejects.toEqual(failure('NOT_A_SNAPSHOT', ''));
  expect(await second.size()).toBe(3);
});

test('an item is copied when it is given, even before the worker has started', async () => {
  const [index, item] = [start(), { id: 1, title: 'huis' }];
  const first = index.add(item);
  item.id = 2;
  await Promise.all([first, index.add(item)]);
  expect(await index.get(1)).toEqual({ id: 1, title: 'huis' });
});

test('an error in one call leaves the worker running', async () => {
  const index = start();
  await expect(index.addAll([ITEMS[0], ITEMS[0]])).rejects.toEqual(failure('DUPLICATE_ID', '1'));
  await expect(index.search('a', { filter: () => true })).rejects.toEqual(
    failure('INVALID_ARGUMENT', '"where"'),
  );
  await expect(index.add({ id: 1, title: 'throw' })).rejects.toEqual(
    failure('WORKER_FAILED', 'No such title'),
  );
  expect(await index.size()).toBe(0);
});

test.each([
  ['exits', () => new Worker(MODULE), 'has ended'],
  ['throws as it starts', () => new Worker('throw new Error("broken")', { eval: true }), 'broken'],
  ['serves nothing', () => new Worker('', { eval: true }), 'must call serveIndex'],
])('a worker that %s rejects the calls in flight, and later ones', async (_, makeWorker, words) => {
  const index = start(undefined, makeWorker());
  const outcomes = await Promise.allSettled([
    index.add({ id: 1, title: 'exit' }),
    index.search('a'),
  ]);
  expect(outcomes.map(({ reason }) => reason)).toEqual(
    Array(2).fill(failure('WORKER_FAILED', words)),
  );
  await expect(index.size()).rejects.toEqual(failure('WORKER_FAILED', words));
});

test('each half says so when it is used in the wrong place', () => {
  expect(() => serveIndex()).toThrow(failure('INVALID_ARGUMENT', 'use WorkerIndex'));
  expect(() => new WorkerIndex('./worker.js')).toThrow(failure('INVALID_ARGUMENT', 'a Worker'));
});
