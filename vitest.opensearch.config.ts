import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/opensearch/*.test.ts'],
    globalSetup: ['test/support/opensearch-setup.ts'],
    setupFiles: ['test/support/seed.ts'],
    // The files share a node, and some start a cluster beside it.
    fileParallelism: false,
    testTimeout: 180_000,
    hookTimeout: 360_000,
  },
});
