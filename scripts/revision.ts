// What snapshots and servers record of the code that makes their trees, postings and documents.
import { createHash } from 'node:crypto';
import { buildSync, transformSync } from 'esbuild';
import { loadLocale, localeCodes } from '../locales/index.js';
import { stepDigests } from '../src/remote/locale-prints.js';
import { DEFAULT_LOCALE } from '../src/text/locale.js';

const SCHEMA = `export { Schema } from './src/search/schema.js';`;

/** By store: the code that writes to it, and what that imports without storing anything of it. */
const STORES = {
  redis: { roots: `${SCHEMA} export { RowCodec } from './src/redis/search/rows.js';`, spared: [] },
  opensearch: {
    roots: `${SCHEMA}
      export * from './src/opensearch/documents.js';
      export { JsonRows } from './src/remote/rows.js';`,
    spared: [],
  },
  snapshot: {
    roots: `
      export { buildSegment } from './src/search/store/segment.js';
      export * from './src/search/snapshot/trees.js';
      export { combineLocales } from './src/text/combine.js';`,
    spared: [
      // The other locales' kinds of match, and what all kinds are made of.
      '*/kinds.js',
      '*/kinds/index.js',
      '*/short-forms.js',
      '*/compounds/index.js',
      './locales/shared/capitals.*',
      './src/search/match/*',
      // Every load makes these again.
      './src/search/store/postings.*',
      './src/trie/infix.*',
      // The format's version covers these.
      './src/search/snapshot/container.*',
      './src/search/snapshot/json-column.*',
      './src/validate.*',
      './src/errors.*',
    ],
  },
};

/** Kinds of match only search, so a change to one leaves what is stored as it is. */
const KINDS = ['./src/search/kinds/*', './locales/zh/kinds/*'];

/**
 * Of the code and data that lie between an item and what is stored. Comments, formatting, types and
 * unused code have no part in it.
 */
export function sourceDigest(store: keyof typeof STORES, root = process.cwd()): string {
  const { roots, spared } = STORES[store];
  const [bundle] = buildSync({
    stdin: {
      contents: `${roots} export { loadLocale } from './locales/index.js';`,
      resolveDir: root,
    },
    absWorkingDir: root,
    preserveSymlinks: true,
    bundle: true,
    external: [...KINDS, ...spared],
    minifyWhitespace: true,
    legalComments: 'none',
    format: 'esm',
    platform: 'node',
    write: false,
  }).outputFiles;
  // esbuild picks short names by the letters of its whole input, types included, hence a second pass.
  const { code } = transformSync(bundle.text, { minify: true });
  return createHash('sha256').update(code).digest('hex').slice(0, 12);
}

export async function shippedDigests(): Promise<Record<string, string>> {
  const locales = [DEFAULT_LOCALE, ...(await Promise.all(localeCodes.map(loadLocale)))];
  return Object.fromEntries(locales.map((locale) => [locale.code, stepDigests(locale).join(' ')]));
}
