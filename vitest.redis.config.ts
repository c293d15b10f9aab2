import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/redis/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // Each file has servers of its own, and a busy machine would make them fail over.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 60_000,
  },
});
