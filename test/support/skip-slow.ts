import { beforeEach } from 'vitest';
import { SLOW_TESTS } from './suites.js';

beforeEach(({ task, skip }) => {
  if (SLOW_TESTS[task.file.name]?.test(task.name)) skip('"npm run test:slow" runs this test.');
});
