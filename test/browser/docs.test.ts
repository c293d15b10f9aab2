import { execFileSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import MiniSearch from 'minisearch';
import { build, loadConfigFromFile, preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { startPlayground, useBrowser } from '../support/browser.js';
import { useFolder } from '../support/command.js';
import { examplesFor, writeSamples } from '../support/docs.js';
import { bytesReceived } from '../support/network.js';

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
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve(), join(root, 'node_modules/polytrie'));
  for (const name of ['minisearch', 'react', 'react-dom'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));
  write('package.json', '{ "type": "module" }');
  for (const { file, code } of examplesFor('app')) write(file, code);
  writeSamples(root);
});

const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: root, encoding: 'utf8', stdio: 'pipe' });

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
async function open(module, given = '', plugins = []) {
  write(
    'index.html',
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><main id="results"></main>
    <script>${given}</script><script type="module">${module}</script>`,
  );
  await build({ ...VITE, plugins, build: { minify: false, rollupOptions: { treeshake: false } } });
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

/** Room for a page's own script and Vite's loader, unminified, and for no part of the library. */
const LIGHT_PAGE_BYTES = 8_000;

// As VitePress does: index in Node, make the index a module that the search box imports when it
// opens, and send the tokenizer's source to the page. `npm run bench -- recipes` builds a real site.
test('VitePress loads the tokenizer when search opens, and before it searches', async () => {
  const { config } = await loadConfigFromFile({}, join(root, '.vitepress/config.js'));
  const { options } = config.themeConfig.search.options.miniSearch;
  const index = new MiniSearch({ fields: ['text'], ...options });
  index.addAll([
    { id: '/install', text: '软件安装指南' },
    { id: '/faq', text: '常见问题' },
  ]);
  const modules = {
    '/@localSearchIndex': `export default { root: () => import('@localSearchIndexroot') }`,
    '/@localSearchIndexroot': `export default ${JSON.stringify(JSON.stringify(index))}`,
  };
  const localSearch = {
    name: 'local-search',
    resolveId: (id) => (id.startsWith('@localSearchIndex') ? `/${id}` : null),
    load: (id) => modules[id],
  };
  const page = await open(
    `import indexes from '@localSearchIndex';
    input.onfocus = async () => {
      const { default: MiniSearch } = await import('minisearch');
      const options = { fields: ['text'], tokenize: new Function(${JSON.stringify(`return ${options.tokenize}`)})() };
      const index = MiniSearch.loadJSON((await indexes.root()).default, options);
      results.append(JSON.stringify(index.search('安裝').map(({ id }) => id)));
    };`,
    `const input = document.body.appendChild(document.createElement('input'));`,
    [localSearch, ...config.vite.plugins],
  );
  expect(await bytesReceived(page)).toBeLessThan(LIGHT_PAGE_BYTES);
  await page.getByRole('textbox').focus();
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
