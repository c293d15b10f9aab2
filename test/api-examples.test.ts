import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { apiExamplesFor } from './support/api-examples.js';
import { runScript, writeSamples } from './support/docs.js';

const ROOT = process.cwd();
const folder = mkdtempSync(join(tmpdir(), 'polytrie-examples-'));
writeSamples(folder);
afterAll(() => rmSync(folder, { recursive: true }));

const pages = readdirSync('docs/api').map((name) => readFileSync(`docs/api/${name}`, 'utf8'));

test('every example in the reference is one that a test runs', () => {
  const shown = pages.flatMap((page) => [...page.matchAll(/^```\w*\n(.*?)^```/gms)]);
  const run = ['node', 'worker', 'redis', 'opensearch'].flatMap(apiExamplesFor);
  expect(new Set(shown.map(([, code]) => code))).toEqual(new Set(run.map(({ code }) => code)));
});

test('every public class and function has an example', () => {
  const lacking = pages.flatMap((page) => {
    const lists = page.match(/^- (?:Classes|Functions): .*/gm) ?? [];
    const names = lists.join().match(/`\w+`/g) ?? [];
    const sections = page.split(/^## /m);
    return names.filter((name) => !sections.find((text) => text.startsWith(name)).includes('```'));
  });
  expect(lacking).toEqual([]);
});

describe('an example returns the values that it shows', () => {
  beforeAll(() => {
    process.chdir(folder);
    return () => process.chdir(ROOT);
  });

  test.each(apiExamplesFor('node'))('$place', (example) => {
    expect(example.code, 'It shows no value.').toMatch(/;\s*\/\/ /);
    return runScript(example);
  });

  const inWorker = apiExamplesFor('worker').filter(({ code }) => code.includes('serveIndex'));
  const [inPage] = apiExamplesFor('worker').filter((example) => !inWorker.includes(example));

  test.each(inWorker)(`${inPage.place}, with the worker of $place`, ({ code }) => {
    const outfile = join(folder, 'search.worker.mjs');
    buildSync({
      stdin: { contents: code, resolveDir: ROOT },
      alias: {
        'polytrie/worker': join(ROOT, 'src/worker/node.ts'),
        'polytrie/locales': join(ROOT, 'locales'),
      },
      bundle: true,
      platform: 'node',
      format: 'esm',
      outfile,
    });
    class ExampleWorker extends Worker {
      constructor() {
        super(outfile);
        onTestFinished(() => this.terminate());
      }
    }
    return runScript(inPage, { Worker: ExampleWorker });
  });
});
