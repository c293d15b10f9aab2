// Measures browser bundles that import one thing each, and fails if any has grown.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// The sizes today, with a little room. `highlight` shows whether the engine is left out where it is not used.
const MAX_BYTES = { SearchIndex: 34_000, fuzzySearch: 20_300, highlight: 1_300 };

for (const [name, most] of Object.entries(MAX_BYTES)) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from 'polytrie';`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  const bytes = gzipSync(outputFiles[0].contents).length;
  console.log(`${name}: ${bytes} bytes minified and gzipped, of at most ${most}.`);
  if (bytes > most) process.exitCode = 1;
}
