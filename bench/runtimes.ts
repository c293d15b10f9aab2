import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, type OutputFile } from 'esbuild';
import type { Job, Measurement } from './measure.js';

export interface Runtime {
  readonly title: string;
  /** Each job gets a fresh process. */
  run(job: Job): Promise<Measurement>;
  close?(): Promise<void>;
}

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const V8_FLAGS = ['--expose-gc', '--max-old-space-size=4096'];
/** With these, a page's timer counts in steps of 5 µs instead of 100. */
const ISOLATION = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

async function bundle(entry: string, options: BuildOptions): Promise<OutputFile[]> {
  const { outputFiles } = await build({
    ...options,
    absWorkingDir: ROOT,
    entryPoints: [`bench/${entry}`],
    bundle: true,
    format: 'esm',
    outdir: 'unwritten',
    write: false,
    logOverride: { 'ignored-bare-import': 'silent' },
  });
  return outputFiles;
}

/** Plain Node with no loader, which imports each library as it is published. */
async function openNode(): Promise<Runtime> {
  const [script] = await bundle('measure-in-node.ts', { platform: 'node', packages: 'external' });
  const args = [...V8_FLAGS, '--input-type=module', '--eval', script.text];
  return {
    title: `Node ${process.versions.node}`,
    async run(job) {
      const input = JSON.stringify(job);
      return JSON.parse(
        execFileSync(process.execPath, args, { cwd: ROOT, input, encoding: 'utf8' }),
      );
    },
  };
}

/** Each library is a minified chunk of its own. A new context has its own process and no cached code. */
async function openChromium(): Promise<Runtime> {
  const chunks = await bundle('measure-in-page.ts', { splitting: true, minify: true });
  const files = new Map(chunks.map(({ path, text }) => [`/${basename(path)}`, text]));
  files.set('/index.html', '<!doctype html><title>Benchmark</title>');

  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: [`--js-flags=${V8_FLAGS.join(' ')}`, '--enable-precise-memory-info'],
  });
  const server = createServer(({ url = '' }, response) => {
    if (!files.has(url)) response.writeHead(404);
    else response.writeHead(200, { ...ISOLATION, 'Content-Type': CONTENT_TYPES[extname(url)] });
    response.end(files.get(url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;

  return {
    title: `Chromium ${browser.version()}`,
    async run(job) {
      files.set('/job.json', JSON.stringify(job));
      const context = await browser.newContext();
      const page = await context.newPage();
      await page.goto(`http://127.0.0.1:${port}/index.html`);
      const measurement = await page.evaluate<Measurement>(
        "import('/measure-in-page.js').then(({ measurement }) => measurement)",
      );
      await context.close();
      return measurement;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

export const RUNTIMES: Record<string, () => Promise<Runtime>> = {
  node: openNode,
  chromium: openChromium,
};
