import fc from 'fast-check';

// For a longer hunt: SEED=7 RUNS=20000 npm run test:slow
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 300),
});
