// Measures browser bundles that import one thing each, and fails if any has grown.
// It also prints the sizes of other search libraries, measured in the same way.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { localeCodes } from '../locales/index.js';

// The sizes today, with a little room. `highlight` shows whether the engine is left out where it is not used.
const MAX_BYTES = { SearchIndex: 34_000, fuzzySearch: 19_700, highlight: 1_300 };
/** What a locale may add to `SearchIndex`. Those that cut words carry a model too. */
const MAX_LOCALE_BYTES = 40_000;
const MAX_MODEL_BYTES: Record<string, number> = { ja: 100_000, th: 100_000, zh: 1_020_000 };
const MAX_LIGHT_CHINESE_BYTES = 140_000;

/** For each other library, the exports that an app needs to index and search records. */
const PEER_EXPORTS = {
  'fuse.js': 'default',
  minisearch: 'default',
  '@orama/orama': 'create, insert, search',
  flexsearch: 'Document',
};

function sizeOf(contents: string): number {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  return gzipSync(outputFiles[0].contents).length;
}

function check(name: string, bytes: number, most: number): void {
  console.log(`${name}: ${bytes} bytes minified and gzipped, of at most ${most}.`);
  if (bytes > most) process.exitCode = 1;
}

const exportOf = (name: string, entry = 'polytrie'): string =>
  `export { ${name} } from '${entry}';`;

for (const [name, most] of Object.entries(MAX_BYTES)) check(name, sizeOf(exportOf(name)), most);

const index = exportOf('SearchIndex');
const indexBytes = sizeOf(index);

function checkLocale(code: string, most: number, name = code): void {
  const added = sizeOf(index + exportOf(name, `polytrie/locales/${code}`)) - indexBytes;
  check(`The locale ${code}`, added, most);
}

for (const code of localeCodes) checkLocale(code, MAX_LOCALE_BYTES + (MAX_MODEL_BYTES[code] ?? 0));
checkLocale('zh-light', MAX_LIGHT_CHINESE_BYTES, 'zhLight');

function installedVersion(name: string): string {
  // The manifest is read as a file, because not every package exports it.
  const manifest = readFileSync(`node_modules/${name}/package.json`, 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

for (const [name, exported] of Object.entries(PEER_EXPORTS)) {
  const peer = `${name} ${installedVersion(name)}`;
  const bytes = sizeOf(exportOf(exported, name));
  console.log(`For comparison, ${peer}: ${bytes} bytes minified and gzipped.`);
}
