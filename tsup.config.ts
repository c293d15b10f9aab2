import { readdirSync, rmSync } from 'node:fs';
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

const shared = {
  // Entries share chunks, so there is one PolytrieError and one copy of the data.
  splitting: true,
  dts: { entry },
  // Puts constants into the hot loops, where a bundle would leave variables.
  minifySyntax: true,
};

rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  { ...shared, format: 'esm', entry: { ...entry, 'cli/main': 'src/cli/main.ts' } },
  { ...shared, format: 'cjs', entry },
]);
