import { onTestFinished, test } from 'vitest';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { apiExamplesFor } from '../support/api-examples.js';
import { runScript } from '../support/docs.js';
import { useOpenSearch } from '../support/opensearch.js';

const { client } = useOpenSearch();

test.each(apiExamplesFor('opensearch'))('$place returns the values that it shows', (example) => {
  const [, name] = example.code.match(/\(client, '([\w-]+)'/);
  // The node may outlive this run.
  onTestFinished(() => OpenSearchIndex.drop(client, name));
  return runScript(example, { client });
});
