// Builds each program from its page alone, and checks what a user sees in Chromium.
// test/docs.test.ts checks that the pages and the folders in examples/ have the same files.
import { beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { useFolder } from '../support/command.js';
import { PROGRAM_PAGES } from '../support/docs.js';
import { bytesReceived, holdRequests } from '../support/network.js';
import { DEV_SERVER, PREVIEW_SERVER, pack, Reader } from './reader.js';

const SERVERS = [DEV_SERVER, PREVIEW_SERVER];
const visit = useBrowser();
const folder = useFolder();
const described = [];
let tarball = '';
beforeAll(() => {
  tarball = pack(folder);
});

/** `tests` receives a function that follows the page, and one that opens the program. */
function describeProgram(page, tests) {
  described.push(page);
  describe(page, () => {
    let reader = null;
    beforeAll(() => {
      reader = new Reader(page, folder, tarball);
    });
    tests(
      (section) => reader.follow(section),
      async (server) => visit(await reader.serve(server)),
    );
  });
}

const expectTexts = (locator, texts) => expect.poll(() => locator.allTextContents()).toEqual(texts);
const expectRows = (page, rows) => expectTexts(page.getByRole('listitem'), rows);
const expectMarks = (page, marks) => expectTexts(page.locator('mark'), marks);
const expectStatus = (page, status) => expectTexts(page.getByRole('status'), [status]);
const search = (page, query) => page.getByRole('searchbox', { name: 'Search' }).fill(query);

describeProgram('docs/guide.md', (follow, open) => {
  test('the scripts print what is shown, and the page searches as you type', async () => {
    follow('Build a search page');
    const page = await open(DEV_SERVER);
    await expectStatus(page, 'Dishes found: 6');
    await search(page, 'tomtao bas');
    await expectRows(page, ['Tomato & basil pasta (15 minutes)']);
    await expectMarks(page, ['Tomato', 'bas']);
    await search(page, 'frying');
    await expectStatus(page, 'Dishes found: 0');
  });

  async function expectFilters(page) {
    await search(page, 'tomato');
    await page.getByLabel('Main (2)').check();
    await expectStatus(page, 'Dishes found: 2');
    await page.getByLabel('30 minutes or less').check();
    await expectRows(page, ['Tomato & basil pasta (15 minutes)']);
    await expectTexts(page.locator('label span'), ['Main (1)', 'Starter (1)', 'Dessert (0)']);
  }

  async function expectWordForms(page) {
    await search(page, 'frying');
    await expectRows(page, ['Fried rice (20 minutes)']);
  }

  test('filters and facets', async () => {
    follow('Add filters and facets');
    await expectFilters(await open(DEV_SERVER));
  });

  test('a language', async () => {
    follow('Add a language');
    await expectWordForms(await open(DEV_SERVER));
  });

  describe('the finished page', () => {
    beforeAll(() => follow());
    test.each(SERVERS)('%s', async (server) => {
      const page = await open(server);
      await expectWordForms(page);
      await expectFilters(page);
    });
  });
});

describeProgram('docs/recipes/command-palette.md', (follow, open) => {
  beforeAll(() => follow());

  test.each(SERVERS)('%s', async (server) => {
    const page = await open(server);
    const { keyboard } = page;
    const selected = page.getByRole('option', { selected: true });

    await keyboard.press('Control+k');
    await expect.poll(() => page.getByRole('option').count()).toBe(4);
    await keyboard.press('ArrowUp');
    await expectTexts(selected, ['Reset Font Size']);
    await keyboard.type('togside');
    await expectTexts(selected, ['Toggle Sidebar']);
    await expectMarks(page, ['Tog', 'Side']);
    await keyboard.press('Enter');
    expect(await page.getByRole('dialog').isVisible()).toBe(false);
    expect(await page.getByText('This is the sidebar.').isVisible()).toBe(false);

    await page.getByRole('button', { name: 'Commands' }).click();
    for (const query of ['tdt', 'drak', 'night']) {
      await page.getByRole('combobox').fill(query);
      await expectTexts(selected, ['Toggle Dark Theme']);
    }
    await selected.click();
    expect(await page.evaluate('getComputedStyle(document.body).colorScheme')).toBe('dark');

    await keyboard.press('Control+k');
    await keyboard.type('qqq');
    await keyboard.press('Enter');
    await expectStatus(page, 'No command matches.');
    await keyboard.press('Escape');
    expect(await page.getByRole('dialog').isVisible()).toBe(false);
  });
});

describeProgram('docs/recipes/shop-page.md', (follow, open) => {
  beforeAll(() => follow());

  test.each(SERVERS)('%s', async (server) => {
    const page = await open(server);
    const OAK = 'Oak table by Nord, €180';
    const PINE = 'Pine table by Sud, €90';
    const SIDE = 'Side table by Ost, €40, sold out';

    await expectStatus(page, 'Products found: 7. Page 1 of 2.');
    await page.getByRole('button', { name: 'Next' }).click();
    await expectRows(page, [
      'Linen sofa by Ost, €640',
      'Portable lamp by Sud, €35',
      'Salt & pepper mills by Nord, €24, sold out',
    ]);
    expect(await page.getByRole('button', { name: 'Next' }).isDisabled()).toBe(true);
    await search(page, 'couch');
    await expectMarks(page, ['sofa']);
    await search(page, 'shelves');
    await expectMarks(page, ['shelf']);

    await search(page, 'tabel');
    await page.getByLabel('Sort by').selectOption('Cheapest first');
    await expectRows(page, [SIDE, PINE, OAK]);
    await search(page, 'table');
    await expectRows(page, [SIDE, PINE, OAK]);
    await page.getByLabel('In stock').check();
    await expectRows(page, [PINE, OAK]);
    await page.getByLabel('Nord (1)').check();
    await expectRows(page, [OAK]);
    await page.getByLabel('Sud (1)').check();
    await page.getByLabel('Price').selectOption('€50 to under €100 (1)');
    await expectRows(page, [PINE]);
    await page.getByLabel('Price').selectOption('€100 or more (1)');
    await expectRows(page, [OAK]);
  });
});

describeProgram('docs/recipes/docs-site.md', (follow, open) => {
  /** Room for the page, its own script and Vite's loader, and for no part of the library. */
  const LIGHT_PAGE_BYTES = 4_000;
  beforeAll(() => follow());

  async function expectHit(page) {
    await expectRows(page, ['StartThe timer runs anywhere.']);
    await expectMarks(page, ['runs']);
  }

  test.each(SERVERS)('%s shows markup as text, and links to the section', async (server) => {
    const page = await open(server);
    await search(page, 'scirpt');
    await expectTexts(page.locator('li p'), ['Add a <script> tag to your page.']);
    await search(page, 'embedding');
    await expectMarks(page, []);
    await page.getByRole('link', { name: 'Embedding' }).click();
    await expectTexts(page.locator(':target'), ['Embedding']);
  });

  test('loads nothing before the focus, then each file once, and keeps the keys typed meanwhile', async () => {
    const page = await open(PREVIEW_SERVER);
    expect(await bytesReceived(page)).toBeLessThan(LIGHT_PAGE_BYTES);
    expect(await page.evaluate(`performance.getEntriesByName(origin + '/search.ptx')`)).toEqual([]);

    const held = await holdRequests(page, /search-engine|search\.ptx/);
    await page.getByRole('searchbox').focus();
    await expect.poll(() => held.length).toBe(2);
    await page.keyboard.type('running');
    for (const request of held) await request.continue();
    await expectHit(page);
    expect(held.length).toBe(2);
  });

  test('says that the snapshot did not come, and tries again at the next key', async () => {
    const page = await open(PREVIEW_SERVER);
    // Chromium would log a real 503 as an error of the page.
    await page.evaluate(`{
      const online = fetch;
      fetch = async () => ((fetch = online), new Response('', { status: 503 }));
    }`);
    await page.getByRole('searchbox').focus();
    await expectStatus(page, 'Search is not available: HTTP 503');
    await page.keyboard.type('running');
    await expectHit(page);
  });
});

describeProgram('docs/recipes/multilingual-catalogue.md', (follow, open) => {
  beforeAll(() => follow());

  test.each(SERVERS)('%s', async (server) => {
    const page = await open(server);
    await expectRows(page, ['Wooden chair', 'Kitchen knife', 'Green tea']);
    for (const [query, row] of [
      ['knives', 'Kitchen knife'],
      ['stühle', 'Wooden chair (Holzstuhl)'],
      ['gruener', 'Green tea (Grüner Tee)'],
      ['ножи', 'Kitchen knife (Кухонный нож)'],
      ['zeleniy', 'Green tea (Зелёный чай)'],
      ['isu', 'Wooden chair (木製の椅子)'],
      ['綠茶', 'Green tea (绿茶)'],
      ['caidao', 'Kitchen knife (菜刀)'],
    ]) {
      await search(page, query);
      await expectRows(page, [row]);
    }
    await page.getByLabel('Show names in').selectOption('Deutsch');
    await expectRows(page, ['Küchenmesser (菜刀)']);
    await expectTexts(page.locator('[lang=zh] mark'), ['菜刀']);
  });
});

test('every page with a program is followed', () => {
  expect(described.toSorted()).toEqual(PROGRAM_PAGES.toSorted());
});
