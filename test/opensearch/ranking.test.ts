import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { en } from '../../locales/en/index.js';
import { zh } from '../../locales/zh/index.js';
import { seeded } from '../../scripts/random.js';
import { SearchIndex } from '../../src/index.js';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { useOpenSearch } from '../support/opensearch.js';

const { client, newName, indexOf } = useOpenSearch();

const KINDS = 'table chair lamp shelf sofa mirror cabinet bench'.split(' ');
const WOODS = 'oak walnut pine birch maple cherry'.split(' ');
const STYLES = 'round folding tall small antique garden kitchen sturdy'.split(' ');
const BRANDS = ['Nord', 'Sud & Sons', 'Tablemakers', 'Müller'];

function furniture(count) {
  const random = seeded(7);
  const pick = (list) => list[random(list.length)];
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: [...Array.from({ length: random(3) }, () => pick(STYLES)), pick(WOODS), pick(KINDS)].join(
      ' ',
    ),
    brand: pick(BRANDS),
    sold: random(4) === 0 ? random(1000) - 100 : 0,
  }));
}

const ids = (hits) => hits.map(({ item }) => item.id);

async function countRequests(call) {
  const spy = vi.spyOn(client.transport, 'request');
  onTestFinished(() => spy.mockRestore());
  await call();
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

describe('among more matches than a request brings', () => {
  const items = furniture(12_000);
  const options = { fields: ['name', 'brand'], locale: en, boost: 'sold' };
  const local = new SearchIndex(items, options);
  let remote: OpenSearchIndex<(typeof items)[number]>;
  beforeAll(async () => {
    remote = await OpenSearchIndex.open(client, newName(), { ...options, shards: 3 });
    await remote.addAll(items);
  });
  afterAll(() => remote.drop());

  test.each(['t', 'ta', 'tab', 'oak', 'oak table', 'walnut ch', 'nord', 'müller', 'muller pine'])(
    'ties are settled as in memory: %s',
    async (query) => expect(await remote.search(query)).toEqual(local.search(query)),
  );

  test.each([
    ['w', 1],
    ['walnut', 1],
    ['oak tables', 1],
    ['small oak table for the kitchen garden', 1],
    ['wlanut', 2],
    ['oak zebra', 2],
    ['qqqq', 2],
    ['small oak tabel for the kitchen garden', 2],
    ['', 0],
  ])('"%s" takes %i requests', async (query, requests) => {
    expect(await countRequests(() => remote.search(query))).toBe(requests);
  });

  test('a later page and a suggestion take no more requests', async () => {
    expect(await countRequests(() => remote.search('oak', { offset: 70 }))).toBe(1);
    expect(await countRequests(() => remote.suggest('wal'))).toBeLessThanOrEqual(2);
  });

  test('scores by relevance are those in memory, on three shards', async () => {
    for (const query of ['antique cherry mirror from nord', 'tall birhc shelf for books']) {
      const [own] = await remote.explain(query, { ranking: 'relevance' });
      const [expected] = local.explain(query, { ranking: 'relevance' });
      expect(own.item).toEqual(expected.item);
      expect(own.score).toBeCloseTo(expected.score, 9);
    }
  });

  test.each([
    { match: 'all' },
    { match: 'any' },
    { match: 'all', ranking: 'relevance' },
    { fields: ['brand'] },
    { minScore: 0.95 },
    { limit: 1 },
    { limit: 0 },
  ])('the options %j act as in memory', async (given) => {
    for (const query of ['table nord', 'oak zebra'])
      expect((await remote.search(query, given))[0]?.item).toEqual(
        local.search(query, given)[0]?.item,
      );
  });

  test.each(['"tall oak" lamp', 'lamp -oak', 'lamp -"tall oak" tall', '"oak tall"', '-oak'])(
    'phrases act as in memory: %s',
    async (query) => {
      const given = { syntax: true, limit: Infinity };
      expect(ids(await remote.search(query, given))).toEqual(ids(local.search(query, given)));
    },
  );

  test('pages never overlap, and go past the result window', async () => {
    const seen = [];
    for (let offset = 0; offset < 100; offset += 10)
      seen.push(...ids(await remote.search('sturdy ma', { offset })));
    expect(new Set(seen).size).toBe(100);

    const query = WOODS.join(' ');
    const given = { match: 'any', ranking: 'rules' };
    expect(await remote.search(query, { ...given, offset: 11_995 })).toHaveLength(5);
    expect(new Set(ids(await remote.search(query, { ...given, limit: Infinity }))).size).toBe(
      12_000,
    );
  });

  test('a filter that few pass still fills the list', async () => {
    const filter = ({ id }) => id % 97 === 0;
    expect(await remote.search('oak', { filter })).toEqual(local.search('oak', { filter }));
    expect(await remote.search('oak', { filter: () => false })).toEqual([]);
  });

  test('explain and suggest give what they do in memory', async () => {
    expect(await remote.explain('oak ta', { offset: 3 })).toEqual(
      local.explain('oak ta', { offset: 3 }),
    );
    for (const text of ['wa', 'walnut c', 'antiqeu'])
      expect(await remote.suggest(text, { limit: 1 })).toEqual(local.suggest(text, { limit: 1 }));
  });

  test.each([
    [5, {}],
    ['oak', { limit: -1 }],
    ['oak', { fields: ['colour'] }],
    ['oak', { limt: 3 }],
    ['oak', { filter: async () => true }],
  ])('bad input is refused as in memory: %j %j', async (query, given) => {
    const { code, message } = await (async () => local.search(query, given))().catch(
      (error) => error,
    );
    expect(code).toBeDefined();
    await expect(remote.search(query, given)).rejects.toMatchObject({ code, message });
  });
});

test('if no item has all the words, the rarest leads', async () => {
  const items = [...Array.from({ length: 300 }, (_, at) => `oak ${at}`), 'a very old zither case'];
  const remote = await indexOf(items);
  expect(await remote.search('oak zither')).toEqual(new SearchIndex(items).search('oak zither'));
});

test('rare words lead a question over many fields', async () => {
  const fields = Array.from({ length: 12 }, (_, at) => `field${at}`);
  const common = [...KINDS, ...WOODS, ...STYLES];
  const items = Array.from({ length: 300 }, (_, id) => ({
    id,
    field0: common.slice(0, 4).join(' '),
  }));
  items.push({ id: 300, field0: 'zither harp' });
  const query = `${common.join(' ')} zither harp`;
  const remote = await indexOf(items, { fields, locale: en });
  expect(ids(await remote.search(query, { limit: 1 }))).toEqual([300]);
});

test('a query is never syntax', async () => {
  const texts = [
    ...'a.*b c++ c# x|y (ab)+cd [a-z]word <1-100> @home ~tilde a&b.cd "quoted back\\slash 1.5x2.5'.split(
      ' ',
    ),
    "o'brien_x{2}",
    'two\u0000words\u001fhere',
    'lone \ud800 half',
    'ﷺ 👩‍🚀 𝒜𝒷𝒸𝒹𝑒 𐐷𐐯𐑅𐐨𐑉𐐯𐐻',
  ];
  const items = [...texts, 'anything else'];
  const [remote, local] = [await indexOf(items), new SearchIndex(items)];
  for (const text of [...texts, '.*', '*', '?', '\\', '𐐷𐐯𐑅𐐨𐐯𐐻'])
    for (const query of [text, `${text}z`])
      expect((await remote.search(query))[0], query).toEqual(local.search(query)[0]);
});

test('words longer than a term may be are told apart', async () => {
  const items = [40_000, 300, 65].flatMap((length) =>
    ['x', 'y'].map((end) => 'ab'.repeat(length) + end),
  );
  const [remote, local] = [await indexOf(items), new SearchIndex(items)];
  for (const query of items.slice(2))
    expect((await remote.search(query))[0]).toEqual(local.search(query)[0]);
});

test('the longest queries stay within the limit on clauses, over many fields', async () => {
  const random = seeded(3);
  const letters = (length) => String.fromCharCode(...Array.from({ length }, () => 97 + random(26)));
  const words = Array.from({ length: 64 }, () => letters(9));
  const fields = Array.from({ length: 40 }, (_, at) => `field${at}`);
  const sentence = '招商银行发布年度报告'.repeat(40);
  const items = [
    { id: 0, field39: words.join(' ') },
    { id: 1, field20: sentence },
    { id: 2, ...Object.fromEntries(fields.map((field) => [field, letters(9)])) },
  ];
  const remote = await indexOf(items, { fields, locale: [en, zh] });
  const long = Array.from({ length: 63 }, () => letters(63)).join(' ');
  for (const given of [{}, { ranking: 'rules' }, { match: 'all', ranking: 'relevance' }])
    expect(ids(await remote.search(words.join(' '), given))).toEqual([0]);
  for (const given of [{}, { ranking: 'rules' }]) {
    expect(ids(await remote.search(`${words[5]} ${long}`, given))).toEqual([0]);
    expect(ids(await remote.search(sentence, given))).toEqual([1]);
  }
  const phrases = `"${words.slice(0, 30).join(' ')}" ${words.map((word) => `-x${word}`).join(' ')}`;
  expect(ids(await remote.search(phrases, { syntax: true }))).toEqual([0]);
  expect(ids(await remote.search(`${words[7].slice(1)}`))).toEqual([0]);
});
