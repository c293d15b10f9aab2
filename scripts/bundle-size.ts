// Measures a browser bundle that imports only SearchIndex, and fails if it has grown.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

// The size today, with a little room. The goal is 15 KB.
const MAX_BYTES = 29_350;

const { outputFiles } = buildSync({
  stdin: { contents: "export { SearchIndex } from 'polytrie';", resolveDir: process.cwd() },
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'browser',
  write: false,
  logLevel: 'error',
});
const bytes = gzipSync(outputFiles[0].contents).length;
console.log(`SearchIndex: ${bytes} bytes minified and gzipped, of at most ${MAX_BYTES}.`);
if (bytes > MAX_BYTES) process.exitCode = 1;
