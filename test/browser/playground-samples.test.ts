import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { en } from '../../locales/en/index.js';
import { SAMPLES } from '../../playground/samples/index.js';
import { SHOP } from '../../playground/samples/shop.js';
import { highlightParts, SearchIndex, snippet } from '../../src/index.js';
import { startPlayground, useBrowser } from '../support/browser.js';

const visit = useBrowser();
const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const hits = (page) => page.getByRole('listbox').getByRole('option');
const names = (page) => hits(page).locator('.cells > :first-child').allInnerTexts();
const box = (page) => page.getByRole('combobox', { name: 'Search the list' });
const status = (page) => page.getByRole('status').innerText();
const choice = (page, label) => page.locator('#facets').getByLabel(label);
const counts = async (page, name) =>
  (await page.getByRole('group', { name }).locator('label').allTextContents()).map((text) =>
    text.trim(),
  );
const itemsOf = (sample) => SAMPLES.find(({ name }) => name === sample).list.items;

async function choose(page, sample) {
  await page.locator('#lists').getByText(sample).click();
  await eventually(() => status(page)).toMatch(`${itemsOf(sample).length} items`);
  await hits(page).first().waitFor();
}

async function open(sample, options) {
  const page = await visit(await startPlayground(), options);
  await hits(page).first().waitFor();
  await choose(page, sample);
  return page;
}

/** Runs the code that the page shows, and gives what its call gives, and its function for snippets. */
async function runCode(page, items) {
  const code = (await page.locator('#code').innerText())
    .replace(/^import .*$/gm, '')
    .replace(/^index\./m, 'const result = index.');
  const scope = { SearchIndex, highlightParts, snippet, en, items };
  const end = 'return { result, show: typeof show === "function" && show };';
  return new Function(...Object.keys(scope), `${code}\n${end}`)(...Object.values(scope));
}

test('the shop lists everything for an empty query, a page at a time', async () => {
  const page = await open('Shop');
  const all = SHOP.list.items.map(({ name }) => name);
  expect([await box(page).inputValue(), await names(page)]).toEqual(['', all.slice(0, 12)]);
  await page.getByRole('button', { name: 'Show 12 more' }).click();
  await page.getByRole('button', { name: 'Show 18 more' }).click();
  await eventually(() => names(page)).toEqual(all);
  expect(await page.locator(':focus').innerText()).toBe('All are shown');

  await page.getByLabel('Sort by').selectOption('price, high to low');
  const dearest = SHOP.list.items.toSorted((a, b) => b.price - a.price).slice(0, 12);
  await eventually(() => names(page)).toEqual(dearest.map(({ name }) => name));
  expect(await hits(page).first().innerText()).toContain('€1190');
});

test('a tick leaves the counts of its own facet, and stays at a count of 0', async () => {
  const page = await open('Shop');
  const brands = ['Levant 10', 'Nord 12', 'Ponant 9', 'Sud 11'];
  expect(await counts(page, 'brand')).toEqual(brands);
  await choice(page, 'Nord').check();
  await choice(page, 'Sud').press('Space');
  await eventually(() => status(page)).toMatch(/^23 hits/);
  expect(await counts(page, 'brand')).toEqual(brands);
  expect(await counts(page, 'category')).toContain('Tables 3');
  await page.keyboard.press('Enter');
  expect(await choice(page, 'Sud').and(page.locator(':focus:checked')).count()).toBe(1);

  await choice(page, 'Under €50').check();
  await box(page).fill('oak');
  await eventually(() => status(page)).toMatch(/^No hits/);
  expect(await counts(page, 'price')).toEqual([
    'Any',
    'Under €50 0',
    '€50 to €150 3',
    '€150 to €500 1',
    'From €500 2',
  ]);
  expect(await page.locator('#facets label:visible:has(:checked)').allTextContents()).toEqual([
    'Nord 0',
    'Sud 0',
    'Under €50 0',
  ]);
  await choice(page, 'Under €50').press('ArrowDown');
  await eventually(() => status(page)).toMatch(/^3 hits/);
  await page.getByRole('button', { name: 'Reset' }).click();
  await eventually(() => status(page)).toMatch(/^7 hits/);

  await choice(page, 'Nord').check();
  await choose(page, 'Stocks');
  expect([await page.locator('#filters').isVisible(), (await names(page))[0]]).toEqual([
    false,
    'MSFT',
  ]);
});

test("the shop's code gives the hits, the total and the counts on the page", async () => {
  const page = await open('Shop');
  await choice(page, 'Seating').check();
  await choice(page, '€150 to €500').check();
  await page.getByLabel('Sort by').selectOption('price, low to high');
  await box(page).fill('chair');
  await eventually(() => names(page)).toEqual(['Rattan lounge chair', 'Leather desk chair']);
  const { result } = await runCode(page, SHOP.list.items);
  expect(result.hits.map(({ item }) => item.name)).toEqual(await names(page));
  expect(await status(page)).toMatch(`${result.total} hits`);
  expect((await counts(page, 'price')).slice(1).map((text) => +text.split(' ').at(-1))).toEqual(
    result.facets.price.map(({ count }) => count),
  );
});

test('a document shows the marked snippet that its code gives', async () => {
  const page = await open('Documents');
  const shown = hits(page).first().locator('.snippet');
  expect(await shown.innerText()).toMatch(/^….*why the sky is blue.*…$/);
  const { result, show } = await runCode(page, itemsOf('Documents'));
  const parts = show(result[0].matches[0]);
  expect(parts.map(({ text }) => text).join('')).toBe(await shown.innerText());
  expect(await shown.locator('mark').allInnerTexts()).toEqual(
    parts.filter(({ match }) => match).map(({ text }) => text),
  );
});

test.each([
  ['Japanese', ['ラーメン', '電車', '温泉', '手紙', '飲む', 'アボカド']],
  ['Korean', ['김치', '도서관', '고구', '부산', '서울', '공원의']],
  ['Shop', ['Oak', 'chair', 'Walnut', 'shelves', 'lamp']],
  ['Documents', ['sky', 'yellow', 'dioxide', 'magnetic']],
])('each query that %s suggests marks what it means', async (sample, meant) => {
  const page = await open(sample);
  const examples = await page.locator('#examples button').all();
  expect(examples).toHaveLength(meant.length);
  for (const [at, example] of examples.entries()) {
    await example.click();
    await eventually(() => hits(page).first().locator('mark').allInnerTexts()).toContain(meant[at]);
  }
});

test('a locale is fetched only when its sample is chosen', async () => {
  const page = await visit(await startPlayground());
  const fetched = [];
  page.on('request', (request) => fetched.push(new URL(request.url()).pathname));
  await page.reload();
  await hits(page).first().waitFor();
  // Only a locale's data has many characters of its script.
  const lettersOf = (script) =>
    fetched
      .filter((path) => path.endsWith('.js') && !path.startsWith('/playground/'))
      .flatMap((path) => readFileSync(`dist${path}`, 'utf8').match(script) ?? []).length;
  const loaded = () => [/\p{sc=Hiragana}/gu, /\p{sc=Hangul}/gu].map((one) => lettersOf(one) > 200);
  expect(loaded()).toEqual([false, false]);
  await choose(page, 'Japanese');
  expect(loaded()).toEqual([true, false]);
  expect(await hits(page).first().locator('.cells').getAttribute('lang')).toBe('ja');
  await choose(page, 'Korean');
  expect(loaded()).toEqual([true, true]);
});

test("a list of one's own gets facets and a sort, and its markup stays text", async () => {
  const page = await open('Shop');
  const rows = [
    ['pear', "<i>it's</i>", '100'],
    ['plum', "<i>it's</i>", '9'],
    ['fig', "<i>it's</i>", ''],
    ['leek', 'green', '20'],
    ['kale', 'green', '35'],
  ];
  const columns = ['name', '<u>kind</u>', 'net cost'];
  const buffer = Buffer.from([columns, ...rows].join('\n'));
  await page.locator('#file').setInputFiles({ name: 'own.csv', mimeType: 'text/csv', buffer });
  await eventually(() => status(page)).toMatch(/^5 items/);
  await page.getByLabel('Facets, sorting and a total').check();
  await choice(page, "<i>it's</i>").check();
  await page.getByLabel('Sort by').selectOption('net cost, low to high');
  await eventually(() => names(page)).toEqual(['plum', 'pear', 'fig']);
  expect(await counts(page, '<u>kind</u>')).toEqual(["<i>it's</i> 3", 'green 2']);
  expect(await page.locator('main :is(u, i)').count()).toBe(0);
  const items = rows.map((row) => Object.fromEntries(row.map((cell, at) => [columns[at], cell])));
  const { result } = await runCode(page, items);
  expect(result.hits.map(({ item }) => item.name)).toEqual(['plum', 'pear', 'fig']);

  await page.getByLabel('Facets, sorting and a total').uncheck();
  await eventually(() => page.locator('#code').innerText()).toContain("index.search('')");
  expect(await page.locator('#filters').isVisible()).toBe(false);
});

test('every sample fits a phone', async () => {
  const page = await open('Shop', { viewport: { width: 320, height: 640 } });
  for (const sample of ['Japanese', 'Korean', 'Documents', 'Shop']) {
    await choose(page, sample);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  }
});
