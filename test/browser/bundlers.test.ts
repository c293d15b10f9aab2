import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { build, createServer, preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { exports } from '../../package.json';
import { useBrowser } from '../support/browser.js';
import { useFolder } from '../support/command.js';

const visit = useBrowser();
const root = useFolder();
const LOOPBACK = { host: '127.0.0.1', port: 0 };
const INLINE = { configFile: false, root, logLevel: 'error' };

// The page imports all that its worker does. Vite's server does not scan workers, and an import
// that it finds late makes it replace the modules that the page is requesting.
const FILES = {
  'package.json': '{ "type": "module" }',
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="./main.js"></script>',
  'search.worker.js': `
    import { serveIndex } from 'polytrie/worker'; import { zh } from 'polytrie/locales/zh';
    serveIndex([], { locale: zh });`,
  'broken.worker.js': 'throw new Error("broken on purpose");',
  'main.js': `
    import { SearchIndex } from 'polytrie';
    import Fuse from 'polytrie/fuse';
    import { loadLocale } from 'polytrie/locales';
    import { zh } from 'polytrie/locales/zh';
    import { WorkerIndex } from 'polytrie/worker';
    import { triplets } from 'polytrie/zh';
    async function main() {
      const index = new WorkerIndex(new Worker(new URL('./search.worker.js', import.meta.url), { type: 'module' }));
      const bytes = new SearchIndex(['贵州茅台', '五粮液'], { locale: await loadLocale('zh') }).save();
      await index.load(bytes);
      const [older, [hit]] = await Promise.all([index.search('wly').catch(({ code }) => code), index.search('gzmt')]);
      const broken = new WorkerIndex(new Worker(new URL('./broken.worker.js', import.meta.url), { type: 'module' }));
      const pending = broken.size().catch(({ code }) => code);
      return [zh === (await loadLocale('zh')), hit.item, older, bytes.length, await pending, new Fuse(['apple']).search('aple')[0].item, triplets('猫吃鱼。')[0].object];
    }
    main().then((results) => { document.title = results.join(' '); });`,
};

beforeAll(() => {
  const tarball = execFileSync(
    'npm',
    ['pack', '--ignore-scripts', '--silent', '--pack-destination', root],
    { encoding: 'utf8' },
  );
  const target = join(root, 'node_modules/polytrie');
  mkdirSync(target, { recursive: true });
  // No dependency is installed, since nothing for a browser needs one.
  execFileSync('tar', [
    '-xzf',
    join(root, tarball.trim().split('\n').at(-1)),
    '-C',
    target,
    '--strip-components=1',
  ]);
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(root, name), text);
}, 300_000);

async function expectResults(server) {
  onTestFinished(() => server.close());
  const page = await visit(server.resolvedUrls.local[0]);
  await expect
    .poll(() => page.title(), { timeout: 60_000 })
    .toBe('true 贵州茅台 SUPERSEDED 0 WORKER_FAILED apple 鱼');
}

test("Vite's server runs the packed package with no configuration", async () => {
  await expectResults(await (await createServer({ ...INLINE, server: LOOPBACK })).listen());
});

test('so does a Vite build', async () => {
  await build(INLINE);
  await expectResults(await preview({ ...INLINE, preview: LOOPBACK }));
});

test('and an esbuild bundle', async () => {
  const outDir = join(root, 'bundle');
  const { warnings } = buildSync({
    absWorkingDir: root,
    entryPoints: ['main.js', 'search.worker.js', 'broken.worker.js'],
    bundle: true,
    format: 'esm',
    outdir: outDir,
  });
  expect(warnings).toEqual([]);
  writeFileSync(join(outDir, 'index.html'), FILES['index.html']);
  await expectResults(await preview({ ...INLINE, build: { outDir }, preview: LOOPBACK }));
});

test("no entry for a browser leads to a server's code", () => {
  const reachedFrom = (entries) => {
    const contents = entries.map((one) => `import 'polytrie${one.slice(1)}';`).join('');
    const { metafile } = buildSync({
      absWorkingDir: root,
      stdin: { contents, resolveDir: root },
      bundle: true,
      format: 'esm',
      external: ['node:*', ...builtinModules],
      ignoreAnnotations: true,
      metafile: true,
      write: false,
    });
    const files = Object.keys(metafile.inputs).filter((path) => path !== '<stdin>');
    return files.map((path) => readFileSync(join(root, path), 'utf8')).join('\n');
  };
  // The build marks each source file in its output.
  const SERVERS = /^\/\/ src\/(opensearch|redis|remote)\//m;
  const forBrowsers = Object.keys(exports).filter(
    (one) => !/node|redis|opensearch|\*|json/.test(one),
  );
  expect(SERVERS.test(reachedFrom(forBrowsers))).toBe(false);
  expect(SERVERS.test(reachedFrom(['./opensearch']))).toBe(true);
});
