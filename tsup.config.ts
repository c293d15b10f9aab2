import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsup';

// A language is a file or a folder that is named for its code.
const locales = readdirSync('locales')
  .filter((name) => /^\w\w(\.ts)?$/.test(name))
  .map((name) => [
    `locales/${name.slice(0, 2)}`,
    `locales/${name.endsWith('.ts') ? name : `${name}/index.ts`}`,
  ]);

export default defineConfig([
  {
    entry: {
      index: 'src/index.ts',
      detect: 'src/detect/index.ts',
      node: 'src/node/index.ts',
      routing: 'src/routing/index.ts',
      zh: 'src/zh/index.ts',
      'lexicons/en': 'lexicons/en.ts',
      'lexicons/nl': 'lexicons/nl.ts',
      locales: 'locales/index.ts',
      ...Object.fromEntries(locales),
    },
    format: ['esm', 'cjs'],
    // Entries share chunks, so there is one PolytrieError whichever of them throws it.
    splitting: true,
    dts: true,
    // Puts constants into the hot loops, where a bundle would leave variables.
    minifySyntax: true,
    clean: ['!cli/**'],
  },
  {
    entry: ['src/cli/main.ts'],
    outDir: 'dist/cli',
    format: 'esm',
    clean: true,
    minifySyntax: true,
  },
]);
