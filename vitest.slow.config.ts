import { defineConfig } from 'vitest/config';
import { slowFiles } from './test/support/suites.js';

export default defineConfig({
  test: {
    include: slowFiles,
    setupFiles: ['test/support/seed.ts'],
    maxWorkers: '100%',
    testTimeout: 120_000,
  },
});
