import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/redis/**', 'test/opensearch/**', 'test/browser/**'],
    setupFiles: ['test/support/seed.ts'],
    testTimeout: 60_000,
  },
});
