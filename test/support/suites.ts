// Divides the tests that need no server between `npm test` and `npm run test:slow`.
import { readdirSync, readFileSync } from 'node:fs';

/** Only `npm run test:slow` runs these files. */
const SLOW_FILES = [
  // These two start the command for each of many flag values.
  'test/cli-find.test.ts',
  'test/cli-synonyms.test.ts',
  // This file checks what share of its random inputs is accepted, which needs many inputs.
  'test/fuzz.test.ts',
  // These read huge inputs, or run the TypeScript compiler.
  'test/large-files.test.ts',
  'test/limits.test.ts',
  'test/types.test.ts',
];

/** `npm test` runs these files, but skips each test whose name matches the file's pattern. */
export const SLOW_TESTS = {
  'test/cli.test.ts': /^a text of many chunks/,
  'test/fuse-agreement.test.ts': /^on small real lists/,
  'test/japanese.test.ts': /^long and odd input|the hits that a scan does/,
  'test/locales.test.ts': /^a giant word|^any text keeps its offsets/,
  'test/other-scripts.test.ts': /^long and odd input|the hits of a scan/,
  'test/retrieval.test.ts': /in long texts|in a list so long/,
  'test/search-index.test.ts': /^a huge value|^the longest query/,
  'test/snapshot-digest.test.ts': /^comments, formatting|^so does code|changes it$/,
  'test/snapshot.test.ts': /millions of escapes|times its JSON|^every flipped bit/,
  'test/split-words.test.ts': /a megabyte/,
  'test/synonyms.test.ts': /^stopping early/,
  'test/zh-parse.test.ts': /^grows no faster/,
  'test/zh-segment.test.ts': /a megabyte/,
};

/** These folders have commands of their own. */
const OTHER_SUITES = /^test\/(browser|opensearch|redis)\//;

const files = readdirSync('test', { recursive: true })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && !OTHER_SUITES.test(file));

const contains = (file, pattern) => pattern.test(readFileSync(file, 'utf8'));

export const quickFiles = files.filter((file) => !SLOW_FILES.includes(file));

/** Every file that `npm test` leaves out, runs in part, or runs with fewer random inputs. */
export const slowFiles = files.filter(
  (file) => SLOW_FILES.includes(file) || file in SLOW_TESTS || contains(file, /'fast-check'/),
);

/** A spy or a stub could outlive its file, so such a file needs a process of its own. */
export const usesMocks = (file) => contains(file, /\bvi\.(spyOn|stub|mock|doMock|useFakeTimers)/);
