import { readdirSync, readFileSync, rmSync } from 'node:fs';
import type { Plugin } from 'esbuild';
import { defineConfig } from 'tsup';

// A language is a file or a folder that is named for its code.
const locales = readdirSync('locales')
  .filter((name) => /^\w\w(\.ts)?$/.test(name))
  .map((name) => [
    `locales/${name.slice(0, 2)}`,
    `locales/${name.endsWith('.ts') ? name : `${name}/index.ts`}`,
  ]);

const entry = {
  index: 'src/index.ts',
  adapters: 'src/adapters/index.ts',
  fuse: 'src/fuse/index.ts',
  worker: 'src/worker/index.ts',
  'worker-node': 'src/worker/node.ts',
  detect: 'src/detect/index.ts',
  node: 'src/node/index.ts',
  redis: 'src/redis/index.ts',
  routing: 'src/routing/index.ts',
  zh: 'src/zh/index.ts',
  'lexicons/en': 'lexicons/en.ts',
  'lexicons/nl': 'lexicons/nl.ts',
  locales: 'locales/index.ts',
  ...Object.fromEntries(locales),
};

/**
 * Grades, marks and rules are built by calls at the top of their modules. A bundler drops such a call
 * only if it is marked, and a program that imports `highlight` alone should carry none of them.
 */
const markBuildersPure: Plugin = {
  name: 'mark-builders-pure',
  setup(build) {
    const builder = /(?<=[=(]\s*)(?=(grade|markInKey|lettersOfValues|inTurn)[<(])/g;
    build.onLoad({ filter: /[/\\](kinds|match|judge)[/\\].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(builder, '/* @__PURE__ */ '),
      loader: 'ts',
    }));
  },
};

const shared = {
  esbuildPlugins: [markBuildersPure],
  // Entries share chunks, so there is one PolytrieError and one copy of the data.
  splitting: true,
  dts: { entry },
  // Puts constants into the hot loops, where a bundle would leave variables.
  minifySyntax: true,
};

/** The playground imports the built library, so that its data is in the package once. */
const linkToLibrary: Plugin = {
  name: 'link-to-library',
  setup(build) {
    build.onResolve({ filter: /^polytrie/ }, ({ path }) => ({
      path: `../${path.split('/')[1] ?? 'index'}.js`,
      external: true,
    }));
  },
};

rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  { ...shared, format: 'esm', entry: { ...entry, 'cli/main': 'src/cli/main.ts' } },
  // `require('polytrie/fuse')` is the class itself, as it is for Fuse.js.
  { ...shared, format: 'cjs', entry, cjsInterop: true },
  {
    entry: ['playground/app.ts', 'playground/worker.ts'],
    outDir: 'dist/playground',
    publicDir: 'playground/public',
    format: 'esm',
    platform: 'browser',
    splitting: false,
    minify: true,
    noExternal: [/^csv-parse/],
    esbuildPlugins: [linkToLibrary],
    esbuildOptions(options) {
      options.alias = { 'csv-parse/sync': 'csv-parse/browser/esm/sync' };
    },
  },
]);
