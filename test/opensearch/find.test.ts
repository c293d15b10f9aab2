// What the model test cannot reach: the server's limits, odd values, errors and the cost of a call.
import { expect, test, vi } from 'vitest';
import { cs } from '../../locales/cs/index.js';
import { de } from '../../locales/de/index.js';
import { es } from '../../locales/es/index.js';
import { sv } from '../../locales/sv/index.js';
import { tr } from '../../locales/tr/index.js';
import { SearchIndex } from '../../src/index.js';
import { useOpenSearch } from '../support/opensearch.js';

const { client, indexOf } = useOpenSearch();

const many = (length, itemAt) => Array.from({ length }, (_, at) => itemAt(at));
const itemsOf = ({ hits }) => hits.map(({ item }) => item);

/** An index on three shards, and a check that it gives the page that one in memory does. */
async function pairOf(items, filterable, options = { fields: ['name'] }) {
  const memory = new SearchIndex(items, options);
  const index = await indexOf(items, { ...options, filterable, shards: 3 });
  const agree = async (query, asked) => {
    const page = await index.find(query, asked);
    expect(page).toEqual(memory.find(query, asked));
    return page;
  };
  return { index, memory, agree };
}

test('a page of a long list takes two requests, and one without words or with few matches takes one', async () => {
  const names = ['Oak table', 'Side table', 'Cable tie', 'Portable lamp'];
  const items = many(1000, (at) => ({ name: at < 2 ? 'Vase' : names[at % 4], price: at % 50 }));
  const { index, memory, agree } = await pairOf(items, ['price']);
  const asked = { where: { price: { lt: 40 } }, facets: ['price'], sort: ['price'] };
  const requests = vi.spyOn(client.transport, 'request');
  for (const [query, expected] of Object.entries({ '': 1, vase: 1, table: 2, tabel: 2, vaze: 2 })) {
    requests.mockClear();
    expect((await agree(query, asked)).total).toBeGreaterThan(0);
    expect(requests, query).toHaveBeenCalledTimes(expected);
  }
  requests.mockRestore();
  // Loose matches count in `count`, as in `search`, but not on a page that has good ones.
  expect((await index.find('table')).total).toBe(498);
  expect(await index.count('table')).toBe(memory.count('table'));
  expect(await index.count('table')).toBeGreaterThan(498);
});

test('one good match, wherever it ranks, puts out the loose ones of its word', async () => {
  const items = [...many(400, () => ({ name: 'Oak table' })), { name: 'A tabel of long ago' }];
  const { agree } = await pairOf(items, []);
  expect((await agree('oak tabel', {})).total).toBe(401);
});

test('a short list is not counted with items in which two words take one place', async () => {
  const items = many(300, (at) => ({ name: at < 280 ? 'Table top' : 'Table', shelf: at % 10 }));
  const { agree } = await pairOf(items, ['shelf']);
  expect((await agree('table t', { where: { shelf: 3 } })).total).toBe(28);
});

test('a group is shown by the hit that the judge prefers', async () => {
  // The server knows the length of a name, but not how early in it a word stands.
  const names = ['big old table', 'big table of old'];
  const best = names.map((name) => ({ name, family: 1 }));
  const others = many(120, () => ({ name: 'a rather long name for a table' }));
  const { agree } = await pairOf([...best, ...others], ['family']);
  expect(itemsOf(await agree('table', { distinct: 'family' }))[0]).toEqual(best[1]);
});

test('pages past the result window and facets past the bucket size are whole', async () => {
  const items = many(10_300, (at) => ({ name: 'lamp', code: at % 2500, group: at % 10_150 }));
  const { index, agree } = await pairOf(items, ['code', 'group']);
  const sort = [{ field: 'code', order: 'desc' }];
  await agree('', { sort, offset: 9995, facets: [{ field: 'code', limit: Infinity }] });
  await agree('lamp', { sort, offset: 10_195 });
  expect((await agree('', { limit: Infinity })).hits).toHaveLength(10_300);
  await agree('', { where: { code: many(70_000, (at) => 70_100 - at) } });

  const last = await index.find('', { distinct: 'group', offset: 10_145 });
  expect(itemsOf(last)).toEqual(items.slice(10_145, 10_150));
  expect(Math.abs(last.total - 10_150)).toBeLessThan(10);
});

test('pages of any size follow each other without a gap or a repeat', async () => {
  const names = ['oak table', 'table of oak', 'oak side table', 'tables, oak'];
  const items = many(330, (id) => ({ id, name: `${names[id % 4]} ${'x'.repeat(id % 7)}` }));
  const { index } = await pairOf(items, []);
  const ids = [];
  for (let limit = 30; ids.length < items.length; limit += 17) {
    const { hits } = await index.find('oak table', { offset: ids.length, limit });
    expect(hits).toHaveLength(Math.min(limit, items.length - ids.length));
    ids.push(...hits.map(({ item }) => item.id));
  }
  expect(new Set(ids).size).toBe(items.length);
});

test('many words and many conditions together stay within the limit on clauses', async () => {
  const words = many(16, (at) => `wor${String.fromCharCode(97 + at, 97 + (at >> 2))}ing`);
  const paths = many(100, (at) => `path${at}`);
  const each = (value) => Object.fromEntries(paths.map((path) => [path, value]));
  const items = many(110, (at) => ({ name: words[at % 16], ...each('2024') }));
  const { index } = await pairOf(items, paths, { fields: ['name', ...paths.slice(0, 3)] });
  const where = each({ gte: 0, gt: new Date(0), lt: 'z', not: [null, 'x'] });
  for (const ranking of ['rules', 'relevance']) {
    const { hits, total } = await index.find(words.join(' '), { ranking, match: 'any', where });
    expect([hits.length, total]).toEqual([10, 110]);
  }
});

test('odd paths and values stay data', async () => {
  const long = '語'.repeat(40_000);
  const values = [
    `${long}a`,
    `${long}b`,
    '\ud83d',
    '\ufffd',
    '',
    '\0',
    '* OR "',
    'Infinity',
    '7',
    8,
  ];
  const paths = ['__proto__', 'a.b', '_id', '*'];
  const items = [...values, true, 'true', `${long}a`].map((value) =>
    Object.fromEntries([['name', 'lamp'], ...paths.map((path) => [path, value])]),
  );
  const { agree } = await pairOf(items, paths);
  for (const [at, value] of values.entries()) {
    const { total } = await agree('', { where: { [paths[at % 4]]: value } });
    expect(total).toBe(at === 0 ? 2 : 1);
  }
  await agree('', { facets: paths, distinct: '*', limit: 20 });
  await agree('', { where: { _id: { gt: 1e300 } } });
  await agree('', { where: { _id: { gte: '\ud83d', lt: '\uffff' } } });
  await agree('', { where: { _id: { lt: '語'.repeat(200) } } });
  await agree('', { where: { _id: { lt: `a${long}` } } });
});

test.each([
  [
    'en',
    undefined,
    'a A á ab Ab æon Aero b -x _x 1x o ø Øst ost ßa st Ωμέγα ёж еда жук 가 나 あ イ う',
  ],
  ['de', de, 'Äpfel Apfel Azur Maße Masse Mast Öl Ofen Zug'],
  ['sv', sv, 'zon år ära öl Åsa apa yxa über vår'],
  ['es', es, 'nube ñu Ñandú nz oso árbol azul'],
  ['cs', cs, 'cena čaj hrad chata Chléb ihned řeka ruka cz'],
  ['tr', tr, 'ılık Irmak iğne İzmir hz çam cuma şal su'],
])('the server sorts text in the order of %s', async (_, locale, words) => {
  const items = words.split(' ').map((name) => ({ name }));
  const { index, memory } = await pairOf(items, ['name'], { fields: ['name'], locale });
  // The client orders a page again, so only pages of one hit show the server's order.
  const pages = items.map((_, offset) => index.find('', { sort: ['name'], offset, limit: 1 }));
  const expected = itemsOf(memory.find('', { sort: ['name'], limit: Infinity }));
  expect((await Promise.all(pages)).flatMap(itemsOf)).toEqual(expected);
});

test('a path that is not filterable, a wrong option and an object are refused', async () => {
  const { index, agree } = await pairOf(
    many(2, (id) => ({ name: 'lamp', maker: { id } })),
    ['maker'],
  );
  const unknown = {
    code: 'INVALID_OPTION',
    message: `"price" is not filterable. Add it to the index's option "filterable", which has "maker".`,
  };
  const where = { price: 1 };
  for (const query of ['', 'lamp']) {
    for (const options of [
      { where },
      { facets: ['price'] },
      { sort: ['price'] },
      { distinct: 'price' },
    ])
      await expect(index.find(query, options)).rejects.toMatchObject(unknown);
    for (const options of [{ facets: ['maker'] }, { sort: ['maker'] }, { distinct: 'maker' }])
      await expect(index.find(query, options)).rejects.toMatchObject({ code: 'INVALID_ITEM' });
    await expect(index.count(query, { where })).rejects.toMatchObject(unknown);
  }
  await expect(index.search('lamp', { where })).rejects.toMatchObject(unknown);
  await expect(index.find('', { sort: 'maker' })).rejects.toThrow('must be an array');
  await expect(index.find('', { filter: async () => true })).rejects.toThrow('cannot be async');
  expect((await agree('', { where: { maker: { not: null } } })).total).toBe(2);

  const filterable = many(101, (at) => `path${at}`);
  await expect(indexOf([], { fields: ['name'], filterable })).rejects.toThrow('100 or fewer');
});
