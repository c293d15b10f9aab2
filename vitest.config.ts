import { defineConfig } from 'vitest/config';
import { quickFiles, usesMocks } from './test/support/suites.js';

export default defineConfig({
  test: {
    setupFiles: ['test/support/seed.ts', 'test/support/skip-slow.ts'],
    env: {
      // `npm run test:slow` runs each property test again with ten times as many inputs.
      RUNS: process.env.RUNS ?? '30',
      // Node reads these certificates at every start, and the tests start it hundreds of times.
      NODE_EXTRA_CA_CERTS: '',
    },
    // The default leaves one core unused, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 60_000,
    projects: [
      // Files that share a process load the source and unpack its language data only once.
      {
        extends: true,
        test: {
          name: 'shared',
          include: quickFiles.filter((file) => !usesMocks(file)),
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: quickFiles.filter(usesMocks) } },
    ],
  },
});
