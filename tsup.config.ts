import { defineConfig } from 'tsup';

const LOCALES = ['de', 'en', 'nl'];

export default defineConfig([
  {
    entry: {
      index: 'src/index.ts',
      ...Object.fromEntries(LOCALES.map((code) => [`locales/${code}`, `locales/${code}/index.ts`])),
    },
    format: ['esm', 'cjs'],
    // Entries share chunks, so there is one PolytrieError whichever of them throws it.
    splitting: true,
    dts: true,
    // Puts constants into the hot loops, where a bundle would leave variables.
    minifySyntax: true,
    clean: ['!cli.js'],
  },
  {
    entry: { cli: 'src/cli/main.ts' },
    format: 'esm',
    minifySyntax: true,
  },
]);
