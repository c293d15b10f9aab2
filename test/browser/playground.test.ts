import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { loadPlaces } from '../../bench/places.js';
import { startPlayground, useBrowser } from '../support/browser.js';
import { useFolder } from '../support/command.js';

const visit = useBrowser();
const folder = useFolder();
const open = async (options) => visit(await startPlayground(), options);
const sees = (locator, text) =>
  expect.poll(() => locator.first().innerText(), { timeout: 30_000 }).toContain(text);
const hits = (page) => page.getByRole('listbox').getByRole('option');
const box = (page) => page.getByRole('combobox', { name: 'Search the list' });

test('it searches as you type, with marks, reasons, the time and the code', async () => {
  const page = await open();
  await sees(hits(page), 'Microsoft');
  await box(page).fill('');
  await page.keyboard.type('bank amercia');
  await sees(hits(page), '"amercia" is a typo of a word in name');
  expect(await hits(page).first().locator('mark').allInnerTexts()).toEqual(['Bank', 'America']);
  expect(await page.getByRole('status').innerText()).toMatch(/among \d+ items in .*\d ms/);

  await page.getByRole('button', { name: 'Move name up' }).click();
  await page.getByLabel('Locale').selectOption('en');
  await box(page).fill("motor's");
  await sees(
    page.locator('#code'),
    `fields: ['name', 'symbol'],\n  locale: en,\n});\nindex.search('motor\\'s');`,
  );
  await box(page).fill('motoring');
  await sees(hits(page), 'another form');
  await page.getByRole('checkbox', { name: 'name' }).uncheck();
  await sees(page.getByRole('status'), 'No hits');
});

test('a setting that changes while a list is read does not keep the old list', async () => {
  const page = await open();
  await sees(hits(page), 'Microsoft');
  await page.evaluate(() => {
    document.querySelectorAll('#lists input')[1].click();
    document.getElementById('locale').dispatchEvent(new Event('change'));
  });
  await sees(hits(page), 'Een huis kopen');
});

test('what is typed while a list is read stays in the box', async () => {
  const page = await open();
  await sees(hits(page), 'Microsoft');
  await box(page).evaluate((input) => {
    document.querySelectorAll('#lists input')[1].click();
    input.value = 'fiets';
  });
  await sees(page.getByRole('status'), 'among');
  expect(await box(page).inputValue()).toBe('fiets');
});

test('it is a combobox to the keyboard and to a screen reader', async () => {
  const page = await open();
  await sees(hits(page), 'Microsoft');
  await box(page).fill('general');
  await sees(hits(page), 'General');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  const active = page.locator(
    `#${await box(page).getAttribute('aria-activedescendant')}[aria-selected=true]`,
  );
  expect(await active.innerText()).toContain(
    JSON.parse(await page.locator('#chosen-item').innerText()).name,
  );
  expect(await active.innerText()).toBe(await hits(page).nth(1).innerText());
  await page.keyboard.press('Escape');
  expect([await box(page).getAttribute('aria-expanded'), await box(page).inputValue()]).toEqual([
    'false',
    'general',
  ]);
  await page.keyboard.press('Escape');
  expect(await box(page).inputValue()).toBe('');

  for (const key of ['Shift+Tab', 'ArrowRight']) await page.keyboard.press(key);
  await sees(hits(page), 'huis');
  for (const key of ['Shift+Tab', 'ArrowRight']) await page.keyboard.press(key);
  await sees(page.locator('#language'), 'Chinese');
});

test('it searches what an input method is composing, and leaves it its keys', async () => {
  const page = await open();
  await page.getByText('Chinese', { exact: true }).first().click();
  await sees(hits(page), '贵州茅台');
  await box(page).fill('');
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Input.imeSetComposition', {
    text: "wu'liang",
    selectionStart: 8,
    selectionEnd: 8,
  });
  await sees(hits(page), '五粮液');
  for (const key of ['ArrowDown', 'Enter'])
    await protocol.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
  expect([
    await box(page).getAttribute('aria-activedescendant'),
    await page.locator('#chosen').isVisible(),
  ]).toEqual([null, false]);
  await protocol.send('Input.insertText', { text: '五粮' });
  await sees(hits(page), '"五粮"');
  expect(await box(page).inputValue()).toBe('五粮');
});

test('it reads a text', async () => {
  const page = await open();
  await page.getByRole('tab', { name: 'Read a text' }).click();
  await sees(page.locator('#analysis'), '曹雪芹\t写了\t红楼梦');
  await sees(page.locator('#analysis'), '曹雪芹\nperson');
  await page.getByLabel('A text in any language').fill('De kinderen zijn in <b>de</b> huizen');
  await sees(page.locator('#language'), 'Dutch');
  await sees(page.locator('#language'), 'zijn');
  await sees(page.locator('#analysis'), 'huizen\nhuiz');
});

test('markup in a dropped file stays text, and a bad file is explained', async () => {
  const page = await open();
  const drop = (name, content) =>
    page.evaluate(
      ([name, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      [name, content],
    );
  await sees(hits(page), 'Microsoft');
  await drop(
    '<i>x.csv',
    '<u>name</u>,kind\n<img src=x onerror=alert(1)> apple,fruit\npear,fruit\n',
  );
  await sees(page.getByRole('status'), '2 items');
  await box(page).fill('aple');
  await sees(hits(page), '<img src=x onerror=alert(1)> apple');
  expect(await page.locator('main :is(img, u, i)').count()).toBe(0);
  await drop('broken.json', '[{');
  await sees(page.locator('#problem'), 'broken.json:');
});

test.each(['light', 'dark'])('it fits a phone in %s mode', async (colorScheme) => {
  const page = await open({ colorScheme, viewport: { width: 320, height: 640 } });
  const measure = () =>
    page.evaluate(() => [
      document.documentElement.scrollWidth,
      getComputedStyle(document.body).backgroundColor.match(/\d+/)[0] < 128,
    ]);
  await sees(hits(page), 'Microsoft');
  expect(await measure()).toEqual([320, colorScheme === 'dark']);
  await page.getByRole('tab', { name: 'Read a text' }).click();
  await sees(page.locator('#analysis'), '红楼梦');
  expect(await measure()).toEqual([320, colorScheme === 'dark']);
});

test('with 300,000 rows, the page goes on drawing while they are indexed', async () => {
  const file = join(folder, 'places.jsonl');
  writeFileSync(
    file,
    loadPlaces(300_000)
      .map((place) => JSON.stringify(place))
      .join('\n'),
  );
  const page = await visit(await startPlayground([file, '--fields', 'name']));
  await sees(page.getByRole('status'), '300,000 items, indexed');
  const framesWhileIndexing = await page.evaluate(async () => {
    document.querySelector('#fields input:not(:checked)').click();
    let frames = 0;
    for (; document.getElementById('status').textContent.startsWith('Indexing'); frames++)
      await new Promise(requestAnimationFrame);
    return frames;
  });
  expect(framesWhileIndexing).toBeGreaterThan(2);
  await page.keyboard.type('amsterdma');
  await sees(hits(page), 'Amsterdam');
});

test('the server gives out the page and the list, to its own host alone', async () => {
  writeFileSync(join(folder, 'list.txt'), 'apple\n');
  const { port, hostname } = new URL(await startPlayground([join(folder, 'list.txt')]));
  const status = (path, host = `localhost:${port}`, method = 'GET') =>
    new Promise((resolve) =>
      request({ hostname, port, path, method, headers: { host } }, (response) =>
        resolve(response.resume().statusCode),
      ).end(),
    );
  expect(hostname).toBe('127.0.0.1');
  expect([await status('/'), await status('/list.json?x')]).toEqual([200, 200]);
  for (const path of [
    '/../package.json',
    '/cli/main.js',
    '/node.js',
    '/playground',
    '/%2e%2e/README.md',
  ])
    expect(await status(path)).toBe(404);
  for (const host of [`example.test:${port}`, 'localhost', `localhost:${port}.example.test`])
    expect(await status('/list.json', host)).toBe(403);
  expect(await status('/', undefined, 'POST')).toBe(405);
});

test('the same page works from a folder on a static host', async () => {
  const outDir = join(folder, 'site');
  execFileSync(process.execPath, ['dist/cli/main.js', 'playground', '--out', outDir], {
    stdio: 'ignore',
  });
  const server = await preview({
    configFile: false,
    root: folder,
    base: '/demo/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await visit(server.resolvedUrls.local[0]);
  await sees(hits(page), 'Microsoft');
  await page.getByRole('tab', { name: 'Read a text' }).click();
  await sees(page.locator('#analysis'), '曹雪芹\t写了\t红楼梦');
});
