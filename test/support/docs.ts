import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

const MODULES = {
  polytrie: () => import('../../src/index.js'),
  'polytrie/zh': () => import('../../src/zh/index.js'),
  'polytrie/redis': () => import('../../src/redis/index.js'),
  'polytrie/fuse': () => import('../../src/fuse/index.js'),
  'polytrie/routing': () => import('../../src/routing/index.js'),
  'polytrie/lexicons/en': () => import('../../lexicons/en.js'),
};
const AsyncFunction = (async () => {}).constructor;

/** The first example under each heading that names a call, with that name. */
export function examplesOf(page) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
  return [...text.matchAll(/^## `(\w+)`[^#]*?```js\n(.*?)```/gms)].map(([, title, code]) => [
    title,
    code,
  ]);
}

/** A comment after a statement is its value. `given` are the names that the example takes for granted. */
export async function runExample(code, given = {}) {
  const body = code
    .replace(/^import (\w+) from/gm, 'import { default: $1 } from')
    .replace(/^import (\{.*\}) from (.*);$/gm, 'const $1 = await load($2);')
    .replace(/^(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);');
  const scope = { ...given, load: (name) => MODULES[name](), expect };
  expect.hasAssertions();
  await new AsyncFunction(...Object.keys(scope), body)(...Object.values(scope));
}
