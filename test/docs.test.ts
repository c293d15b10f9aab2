import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { nl } from '../locales/nl/index.js';
import { SearchIndex } from '../src/index.js';
import { useCommand } from './support/command.js';
import {
  APP_FILES,
  examplesFor,
  expectOutput,
  PROGRAM_PAGES,
  runScript,
  stepsOf,
  writeSamples,
} from './support/docs.js';
import { hasTerminal, useTerminal } from './support/terminal.js';

const { command, folder, run, shell } = useCommand('docs');
writeSamples(folder);

/** These install the project and start the tests, so CI runs them itself. */
const LEFT_TO_CI = ['npm ci && npm run demo -- nethrlands', 'npm ci && npm test'];

test('every fenced block in the docs is run by a test, or by CI', () => {
  expect(examplesFor('none').map(({ code }) => code)).toEqual(LEFT_TO_CI);
  expect(examplesFor('app').map(({ file }) => file)).toEqual(APP_FILES);
  const ci = readFileSync('.ci/run', 'utf8');
  for (const step of LEFT_TO_CI.flatMap((line) => line.split(' && '))) expect(ci).toContain(step);
});

describe('the programs in examples/', () => {
  const nameOf = (page) => basename(page, '.md');

  test('each have a page', () => {
    const folders = readdirSync('examples', { withFileTypes: true }).filter((entry) =>
      entry.isDirectory(),
    );
    expect(folders.map(({ name }) => name).sort()).toEqual(PROGRAM_PAGES.map(nameOf).sort());
  });

  // A page may replace a file as it goes on. The example contains the last version.
  test.each(PROGRAM_PAGES)('%s shows every file of its example in full', (page) => {
    const example = join('examples', nameOf(page));
    const shown = stepsOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : []));
    const stored = readdirSync(example).map((file) => [
      file,
      readFileSync(join(example, file), 'utf8'),
    ]);
    expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(stored));
  });
});

describe('a script gives the values that it shows', () => {
  beforeAll(() => {
    const before = process.cwd();
    process.chdir(folder);
    return () => process.chdir(before);
  });

  const assets = [
    { symbol: 'MSFT', name: 'Microsoft' },
    { symbol: 'BTC', name: 'Bitcoin' },
  ];
  const given = {
    assets,
    items: [{ name: 'Huizen', title: 'Houses' }],
    index: new SearchIndex(['Huizen'], { locale: nl }),
    hit: new SearchIndex(assets, { fields: ['name'] }).search('micro')[0],
  };

  test.each(examplesFor('node'))('$place', (example) => runScript(example, given));

  test.each(['1 + 1; // 3', '1 + 1;\n// 3', 'const sum = [1 + 1];\n// [\n//   3]'])(
    'and a wrong one fails: %j',
    (code) => expect(runScript({ code, language: 'js' })).rejects.toThrow('to deeply equal'),
  );
});

test.each(examplesFor('shell'))('$place: $code', (example) =>
  expectOutput(example, shell(example.code)),
);

describe.runIf(hasTerminal)('on a terminal', () => {
  const start = useTerminal(command, folder);
  beforeAll(() => void run(['index', 'stocks.csv', '-o', 'stocks.ptx']));

  test.each(examplesFor('terminal'))('$place: $code', async ({ code }) => {
    const { shows, press, screen } = start(`${code} && echo "$symbol"`);
    await shows('type to search');
    press('mcrsft', 'Enter');
    await shows('status 0');
    expect(screen()).toMatch(/^MSFT\b/);
  });
});
