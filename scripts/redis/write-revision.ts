// Raises the revision if the code that makes postings has changed, so that `open` migrates.
import { writeFileSync } from 'node:fs';
import { REVISION, SOURCE_DIGEST } from '../../src/redis/search/revision.js';
import { shippedDigests, sourceDigest } from './revision.js';

const source = sourceDigest();
const revision = REVISION + Number(source !== SOURCE_DIGEST);
const rows = Object.entries(await shippedDigests()).map(([code, row]) => `  ${code}: '${row}',`);
writeFileSync(
  'src/redis/search/revision.ts',
  `// Written by \`npm run revision\`. A test fails when it is out of date.

/** It rises with every change to the code or the data that make postings. */
export const REVISION = ${revision};
export const SOURCE_DIGEST = '${source}';

/** What each step of each shipped locale does in this revision. */
export const SHIPPED: Readonly<Record<string, string>> = {
${rows.join('\n')}
};
`,
);
console.log(`The revision is ${revision}.`);
