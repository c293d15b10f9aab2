import { afterAll, test } from 'vitest';
import { OpenSearchIndex } from '../../src/opensearch/index.js';
import { useCommand } from '../support/command.js';
import { examplesFor, expectOutput, runScript, writeSamples } from '../support/docs.js';
import { useOpenSearch } from '../support/opensearch.js';

const { client, url } = useOpenSearch();
const { folder, shell } = useCommand('docs-opensearch');
writeSamples(folder);

const [scripts, commands] = [examplesFor('opensearch'), examplesFor('opensearch shell')];

// The node may outlive this run.
afterAll(async () => {
  for (const { code } of [...scripts, ...commands])
    for (const [, name] of code.matchAll(/(?:\(client, '|--name )([\w-]+)/g))
      await OpenSearchIndex.drop(client, name);
});

// The examples run in the order of their page, and each finds what those before it stored.
test.each(scripts)('$place gives the values that it shows', (example) =>
  runScript(example, { client, url }),
);

test.each(commands)('$place: $code', (example) =>
  expectOutput(example, shell(example.code, { OPENSEARCH_URL: url })),
);
