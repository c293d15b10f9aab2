// A node takes long to start, so one serves all test files. TEST_OPENSEARCH_URL names one that already runs.
import { startOpenSearch } from '../../scripts/opensearch/servers.js';

export default async function setup({ provide }) {
  const given = process.env.TEST_OPENSEARCH_URL;
  const started = given ? undefined : await startOpenSearch();
  provide('openSearchUrl', given || started.nodes[0].url);
  return () => started?.stop();
}
