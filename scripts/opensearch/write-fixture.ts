// Writes the fixture of the layout, on the node at TEST_OPENSEARCH_URL or on one that it starts.
import { writeFileSync } from 'node:fs';
import { Client } from '@opensearch-project/opensearch';
import { capture, FIXTURE } from './fixture.js';
import { startOpenSearch } from './servers.js';

const node = process.env.TEST_OPENSEARCH_URL;
const started = node ? undefined : await startOpenSearch();
try {
  writeFileSync(FIXTURE, await capture(started?.client ?? new Client({ node })));
} finally {
  await started?.stop();
}
