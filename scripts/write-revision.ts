// Raises a server's revision if the code that makes what it stores has changed, so that `open` migrates,
// and writes the digest by which `load` knows whether a snapshot's trees still hold.
import { readFileSync, writeFileSync } from 'node:fs';
import * as opensearch from '../src/opensearch/revision.js';
import * as redis from '../src/redis/search/revision.js';
import { shippedDigests, sourceDigest } from './revision.js';

const HEAD = '// Written by `npm run revision`. A test fails when it is out of date.\n';
const SERVERS = [
  ['redis', 'src/redis/search/revision.ts', 'postings', redis],
  ['opensearch', 'src/opensearch/revision.ts', 'documents', opensearch],
] as const;

for (const [server, file, made, { REVISION, SOURCE_DIGEST }] of SERVERS) {
  const source = sourceDigest(server);
  const revision = REVISION + Number(source !== SOURCE_DIGEST);
  writeFileSync(
    file,
    `${HEAD}
/** It rises with every change to the code or the data that make ${made}. */
export const REVISION = ${revision};
export const SOURCE_DIGEST = '${source}';
`,
  );
  console.log(`The revision for ${server} is ${revision}.`);
}

const ANALYSIS = 'src/search/snapshot/analysis.ts';
writeFileSync(
  ANALYSIS,
  readFileSync(ANALYSIS, 'utf8').replace(/(?<=CODE_DIGEST = ')\w+/, sourceDigest('snapshot')),
);

const rows = Object.entries(await shippedDigests()).map(([code, row]) => `  ${code}: '${row}',`);
writeFileSync(
  'src/remote/shipped.ts',
  `${HEAD}
/** What each step of each shipped locale does in this revision. */
export const SHIPPED: Readonly<Record<string, string>> = {
${rows.join('\n')}
};
`,
);
