// What each server's revision.ts records of the code that makes postings and documents.
import { createHash } from 'node:crypto';
import { buildSync } from 'esbuild';
import { loadLocale, localeCodes } from '../locales/index.js';
import { stepDigests } from '../src/remote/locale-prints.js';
import { DEFAULT_LOCALE } from '../src/text/locale.js';

const ROOTS = {
  redis: `export { RowCodec } from './src/redis/search/rows.js';`,
  opensearch: `
    export * from './src/opensearch/documents.js';
    export { JsonRows } from './src/remote/rows.js';`,
};
const COMMON_ROOTS = `
  export { Schema } from './src/search/schema.js';
  export { loadLocale } from './locales/index.js';`;

/** Of all the code and data that lie between an item and what is stored, less comments and local names. */
export function sourceDigest(server: keyof typeof ROOTS): string {
  const { outputFiles } = buildSync({
    stdin: { contents: ROOTS[server] + COMMON_ROOTS, resolveDir: process.cwd() },
    bundle: true,
    // A locale's kinds of match only search, so a change to one needs no migration.
    external: ['./src/search/kinds/*', './locales/zh/kinds/*'],
    minify: true,
    legalComments: 'none',
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return createHash('sha256').update(outputFiles[0].contents).digest('hex').slice(0, 12);
}

export async function shippedDigests(): Promise<Record<string, string>> {
  const locales = [DEFAULT_LOCALE, ...(await Promise.all(localeCodes.map(loadLocale)))];
  return Object.fromEntries(locales.map((locale) => [locale.code, stepDigests(locale).join(' ')]));
}
