import { rmSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';
import { defineConfig } from 'tsup';
import { CORE, mergeCore } from './scripts/build/core.js';
import { command, entry } from './scripts/build/entries.js';
import { shorten } from './scripts/build/shorten.js';

/** Made once, so that both module formats have the same names. */
let sources: Promise<ReadonlyMap<string, string>> | undefined;

const prepareSource: Plugin = {
  name: 'prepare-source',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${CORE}$`) }, ({ path }) => ({
      path,
      namespace: 'merged',
    }));
    build.onLoad({ filter: new RegExp(`\\.ts$|^${CORE}$`) }, async ({ path }) => {
      sources ??= mergeCore(shorten(Object.values({ ...entry, ...command })));
      const contents = (await sources).get(path);
      if (contents === undefined)
        throw new Error(`TypeScript did not find ${path} from the entries.`);
      return { contents, loader: path === CORE ? 'js' : 'ts' };
    });
  },
};

const shared = {
  esbuildPlugins: [prepareSource],
  // Entries share chunks, so there is one PolytrieError and one copy of the data.
  splitting: true,
  dts: { entry },
  // Puts constants into the hot loops, where a bundle would leave variables.
  minifySyntax: true,
  esbuildOptions(options: BuildOptions) {
    // The conversion to CommonJS cannot read escaped names, and es-hangul has some in Hangul.
    options.charset = 'utf8';
  },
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
  { ...shared, format: 'esm', entry: { ...entry, ...command } },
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
