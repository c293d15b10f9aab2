import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const MODULES = {
  polytrie: () => import('../src/index.js'),
  'polytrie/zh': () => import('../src/zh/index.js'),
  'polytrie/routing': () => import('../src/routing/index.js'),
  'polytrie/lexicons/en': () => import('../lexicons/en.js'),
};
const AsyncFunction = (async () => {}).constructor;

const examplesOf = (name) =>
  [
    ...readFileSync(new URL(`../docs/${name}.md`, import.meta.url), 'utf8').matchAll(
      /^## `(\w+)`[^#]*?```js\n(.*?)```/gms,
    ),
  ].map(([, title, code]) => [title, code]);
const examples = ['tries', 'chinese-sentences'].flatMap(examplesOf);

test('each piece of the toolkit has an example', () => expect(examplesOf('tries')).toHaveLength(8));

// A comment after a statement is its value.
test.each(examples)('the example of %s gives what it says', async (_, code) => {
  const body = code
    .replace(/^import (\{.*\}) from (.*);$/gm, 'const $1 = await load($2);')
    .replace(/^(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);');
  expect.hasAssertions();
  await new AsyncFunction('load', 'expect', body)((name) => MODULES[name](), expect);
});
