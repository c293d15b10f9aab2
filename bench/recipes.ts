// Weighs examples/docs-site and the VitePress recipe of docs/apps.md in Chromium. The content of
// each site is the top-level pages in docs.
// VitePress and the packed library are installed in a temporary folder, as a user would have them.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from 'playwright-core';
import { build, preview } from 'vite';

const VITEPRESS = 'vitepress@1.6.4';
const RECIPES = new Map(
  Array.from(
    readFileSync('docs/apps.md', 'utf8').matchAll(/^```js\n(\/\/ ([^\s,]+).*?)^```/gms),
    ([, code, file]) => [file, code],
  ),
);
const root = mkdtempSync(join(tmpdir(), 'polytrie-recipes-'));

const run = (command: string, args: string[]): string =>
  execFileSync(command, args, { cwd: root, encoding: 'utf8' }).trim();

function write(file: string, text: string): void {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), text);
}

function install(): void {
  write('package.json', '{ "type": "module" }');
  // `npm pack` would build the package again.
  for (const name of ['package.json', 'dist'])
    cpSync(name, join(root, 'package', name), { recursive: true });
  run('tar', ['-czf', 'polytrie.tgz', 'package']);
  run('npm', ['install', '--no-audit', '--no-fund', VITEPRESS, './polytrie.tgz']);
}

/** Prints the gzipped bytes of every response before search opens, and from then to the first hit. */
async function weigh(
  name: string,
  outDir: string,
  search: (page: Page) => Promise<void>,
): Promise<void> {
  const server = await preview({
    configFile: false,
    root,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  });
  try {
    const page = await browser.newPage();
    const responses: Promise<[path: string, bytes: number]>[] = [];
    page.on('pageerror', (error) => console.error(error));
    page.on('response', (response) => {
      const { pathname } = new URL(response.url());
      responses.push(response.body().then((body) => [pathname, gzipSync(body).length]));
    });
    const report = async (stage: string): Promise<void> => {
      const files = await Promise.all(responses.splice(0));
      console.log(`${name}, ${stage}: ${files.reduce((sum, [, bytes]) => sum + bytes, 0)} bytes`);
      for (const [path, bytes] of files) console.log(`${String(bytes).padStart(10)} ${path}`);
    };
    await page.goto(server.resolvedUrls?.local[0] ?? '', { waitUntil: 'networkidle' });
    await report('before search opens');
    await search(page);
    await report('on first use');
  } finally {
    await browser.close();
    await server.close();
  }
}

async function weighDocsSite(): Promise<void> {
  const sections = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) =>
      readFileSync(join('docs', name), 'utf8')
        .split(/^#{1,3} (?=[A-Z`])/m)
        .slice(1)
        .map((section) => {
          const [heading, ...lines] = section.split('\n');
          return { url: `/${name}`, heading, text: lines.join(' ').replace(/\s+/g, ' ') };
        }),
    );
  const json = JSON.stringify(sections);
  console.log(
    `${sections.length} sections: ${Buffer.byteLength(json)} bytes of JSON, ${gzipSync(json).length} gzipped`,
  );
  cpSync('examples/docs-site', root, { recursive: true });
  write('sections.js', `export const sections = ${json};`);
  run(process.execPath, ['build-search.js']);
  await build({ configFile: false, root, logLevel: 'error' });
  await weigh('A docs site', 'dist', async (page) => {
    await page.getByRole('searchbox').pressSequentially('snapshots');
    await page.locator('mark').first().waitFor();
  });
}

async function weighVitePress(name: string, config: string, query: string): Promise<void> {
  cpSync('docs', join(root, 'site'), {
    recursive: true,
    filter: (path) => path === 'docs' || statSync(path).isFile(),
  });
  write('site/index.md', '# 软件安装指南\n\n先下载，再安装。');
  write('site/.vitepress/tokenizer.js', RECIPES.get('.vitepress/tokenizer.js') ?? '');
  // Some pages link to files outside docs.
  write(
    'site/.vitepress/config.js',
    config.replace('export default {', '$& ignoreDeadLinks: true,'),
  );
  run('npx', ['vitepress', 'build', 'site']);
  await weigh(name, 'site/.vitepress/dist', async (page) => {
    await page.getByRole('button', { name: 'Search' }).click();
    await page.locator('#localsearch-input').fill(query);
    await page.getByRole('link', { name: '软件安装指南', exact: true }).waitFor();
  });
}

try {
  install();
  await weighDocsSite();
  await weighVitePress('VitePress', RECIPES.get('.vitepress/config.js') ?? '', '安裝');
  await weighVitePress(
    'VitePress with its own tokenizer',
    `export default { themeConfig: { search: { provider: 'local' } } };`,
    '软件',
  );
} finally {
  rmSync(root, { recursive: true });
}
