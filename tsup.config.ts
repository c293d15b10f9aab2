import { defineConfig } from 'tsup';

export default defineConfig({
  entry: { index: 'src/index.ts', 'locales/en': 'locales/en.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  splitting: true,
  dts: true,
  minifySyntax: true,
  clean: true,
  esbuildOptions(o) {
    o.mainFields = ['module', 'main'];
  },
});
