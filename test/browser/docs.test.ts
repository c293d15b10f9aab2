import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { startPlayground, useBrowser } from '../support/browser.js';
import { useFolder } from '../support/command.js';
import { examplesFor, writeSamples } from '../support/docs.js';

const visit = useBrowser();
const root = useFolder();
const VITE = { configFile: false, root, logLevel: 'error', esbuild: { jsx: 'automatic' } };

const BOOKS = JSON.stringify([
  { isbn: '1', title: 'Oude huizen', author: 'Mulder', inStock: true },
  { isbn: '2', title: 'Het huis', author: 'Visser', inStock: false },
]);

function write(name, text) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), text);
}

beforeAll(() => {
  for (const name of ['node_modules', 'public']) mkdirSync(join(root, name));
  symlinkSync(resolve(), join(root, 'node_modules/polytrie'));
  for (const name of ['minisearch', 'react', 'react-dom'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));
  write('package.json', '{ "type": "module" }');
  for (const { file, code } of examplesFor('app')) write(file, code);
  writeSamples(root);
});

const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8', stdio: 'pipe' });
const runModule = (code) => node('--input-type=module', '--eval', code);

async function serve(outDir) {
  const server = await preview({
    ...VITE,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  return server.resolvedUrls.local[0];
}

/** Builds and opens a page with that module. `given` declares the names that it takes for granted. */
async function open(module, given = '') {
  write(
    'index.html',
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main id="results"></main>
    <script>${given}</script><script type="module">${module}</script>`,
  );
  await build({ ...VITE, build: { minify: false, rollupOptions: { treeshake: false } } });
  return visit(await serve('dist'));
}

const shows = (page, html) =>
  expect.poll(() => page.innerHTML('main'), { timeout: 30_000 }).toContain(html);

test('in a worker', async () => {
  const page = await open(
    `import './main.js';`,
    `const books = ${BOOKS};
    const input = document.body.appendChild(document.createElement('input'));
    const show = (hits) => results.append(input.value, JSON.stringify(hits.map(({ item }) => item.title)));`,
  );
  await page.waitForFunction('input.oninput');
  await page.getByRole('textbox').pressSequentially('huis');
  await shows(page, 'huis["Oude huizen"]');
  await page.getByRole('textbox').fill(`${'mulder'.padEnd(4096)}!`);
  await shows(page, '!["Oude huizen"]');
});

test('React', async () => {
  const page = await open(`
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { BookSearch } from './BookSearch.jsx';
    createRoot(results).render(createElement(BookSearch, { books: ${BOOKS} }));`);
  await page.getByLabel('Search').fill('oude');
  await shows(page, '<p><mark>Oude</mark> huizen</p>');
  await page.getByLabel('Search').fill('mulder'.padEnd(4097, ' x'));
  await shows(page, '<p>Oude huizen</p>');
  await page.getByLabel('Search').fill('visser');
  await shows(page, '<p>Het huis</p>');
});

test('a docs site', async () => {
  runModule(`
    globalThis.sections = [{ url: '/start', heading: 'Start', text: 'It runs anywhere.' }];
    await import('./build-search.js');`);
  const page = await open(
    `import './search-box.js';`,
    `const query = 'running';
    const addResult = (...parts) => { results.innerHTML = parts.join(' | '); };`,
  );
  await shows(page, '/start | Start | It <mark>runs</mark> anywhere.');
});

// As VitePress does: index in Node, and send the index and the tokenizer's source to the page.
test('VitePress', async () => {
  const { stored, tokenize } = JSON.parse(
    runModule(`
      import MiniSearch from 'minisearch';
      import config from './.vitepress/config.js';
      const { options } = config.themeConfig.search.options.miniSearch;
      const index = new MiniSearch({ fields: ['text'], ...options });
      index.addAll([{ id: '/install', text: '软件安装指南' }, { id: '/faq', text: '常见问题' }]);
      console.log(JSON.stringify({ stored: JSON.stringify(index), tokenize: String(options.tokenize) }));`),
  );
  const page = await open(`
    import MiniSearch from 'minisearch';
    import './.vitepress/tokenizer.js';
    const index = MiniSearch.loadJS(${stored}, { fields: ['text'], tokenize: ${tokenize} });
    results.append(JSON.stringify(index.search('安裝').map(({ id }) => id)));`);
  await shows(page, '["/install"]');
});

test.each(examplesFor('playground'))('$place: $code', async ({ code }) => {
  const args = code.split(' ').slice(2);
  const out = code.match(/--out (\S+)/)?.[1];
  if (out) node(resolve('dist/cli/main.js'), 'playground', ...args);
  const page = await visit(await (out ? serve(out) : startPlayground(args, root)));
  await page
    .getByRole('status')
    .getByText(/\d items/)
    .waitFor();
  await page.getByRole('combobox', { name: 'Search the list' }).fill('micorsoft');
  await page
    .getByRole('option', { name: /Microsoft.*micorsoft/ })
    .first()
    .waitFor();
});
