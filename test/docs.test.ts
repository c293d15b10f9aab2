import { expect, test } from 'vitest';
import { examplesOf, runExample } from './support/docs.js';

test('each piece of the toolkit has an example', () => expect(examplesOf('tries')).toHaveLength(8));

test.each(['tries', 'chinese-sentences', 'fuse'].flatMap(examplesOf))(
  'the example of %s gives what it says',
  (_, code) => runExample(code),
);
