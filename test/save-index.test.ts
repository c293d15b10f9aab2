import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { nl } from '../locales/nl/index.js';
import { SearchIndex } from '../src/index.js';
import { openIndex, saveIndex } from '../src/node/index.js';
import { build, useFolder } from './support/command.js';
import { failure } from './support/search.js';

const root = useFolder();
const library = build('src/node/index.ts', 'node');
const onUnix = test.skipIf(process.platform === 'win32');

async function oldFile() {
  const path = join(mkdtempSync(join(root, 'case-')), 'list.ptx');
  await saveIndex(new SearchIndex(['old']), path);
  return path;
}

/** Node's arguments for saving that many bytes over a file. */
const saving = (path, size) => [
  '--input-type=module',
  '--eval',
  `import { saveIndex } from ${JSON.stringify(library)};
  await saveIndex({ save: () => new Uint8Array(${size}) }, ${JSON.stringify(path)})
    .catch((error) => console.log(error.code));`,
];

test('a saved index opens with its locale', async () => {
  const path = await oldFile();
  await saveIndex(new SearchIndex(['huizen'], { locale: nl }), path);
  expect((await openIndex(path, { locale: nl })).count('huis')).toBe(1);
  expect(readdirSync(dirname(path))).toEqual(['list.ptx']);
  await expect(openIndex(path)).rejects.toThrow(failure('LOCALE_MISMATCH', path));
});

test('it takes the options of save, and a wrong one leaves the old file whole', async () => {
  const path = await oldFile();
  const index = new SearchIndex(['new']);
  await expect(saveIndex(index, path, { compact: 'yes' })).rejects.toThrow(
    failure('INVALID_OPTION', '"compact"'),
  );
  expect([...(await openIndex(path))]).toEqual(['old']);
  await saveIndex(index, path, { compact: true });
  expect(readFileSync(path).equals(index.save({ compact: true }))).toBe(true);
});

onUnix('a kill in mid-save leaves the old file whole', async () => {
  const path = await oldFile();
  const old = readFileSync(path);
  const child = spawn(process.execPath, saving(path, 1e9));
  // A change, unlike a rename, is bytes being written.
  const watcher = watch(dirname(path), (event) => {
    const drafts = readdirSync(dirname(path)).map((name) => statSync(join(dirname(path), name)));
    if (event === 'change' && drafts.some(({ size }) => size > old.length)) child.kill('SIGKILL');
  });
  const [, signal] = await once(child, 'exit');
  watcher.close();
  expect([signal, readFileSync(path).equals(old)]).toEqual(['SIGKILL', true]);
});

onUnix('a disk that fills up leaves the old file whole, and no other', async () => {
  const path = await oldFile();
  const limited = ['-c', 'ulimit -f 64; exec "$0" "$@"', process.execPath, ...saving(path, 1e6)];
  expect(spawnSync('sh', limited, { encoding: 'utf8' }).stdout).toBe('INVALID_FILE\n');
  expect((await openIndex(path)).search('old')).toHaveLength(1);
  expect(readdirSync(dirname(path))).toEqual(['list.ptx']);
});

test('an item that cannot be saved leaves the old file whole', async () => {
  const path = await oldFile();
  const index = new SearchIndex([{ name: 'a', at: new Date() }], { fields: ['name'] });
  await expect(saveIndex(index, path)).rejects.toThrow(failure('INVALID_ITEM', 'Date'));
  expect((await openIndex(path)).size).toBe(1);
});

onUnix('a link stays a link, and a private file stays private', async () => {
  const path = await oldFile();
  chmodSync(path, 0o600);
  symlinkSync(path, `${path}.link`);
  await saveIndex(new SearchIndex(['a', 'b']), `${path}.link`);
  expect(lstatSync(`${path}.link`).isSymbolicLink()).toBe(true);
  expect([statSync(path).mode & 0o777, (await openIndex(path)).size]).toEqual([0o600, 2]);
});

test('a wrong file is named', async () => {
  const path = join(root, 'list.csv');
  await expect(openIndex(path)).rejects.toThrow(failure('INVALID_FILE', 'no such file'));
  writeFileSync(path, 'a,b');
  await expect(openIndex(path)).rejects.toThrow(failure('NOT_A_SNAPSHOT', path));
  await expect(saveIndex(new SearchIndex(), root)).rejects.toThrow(
    failure('INVALID_FILE', 'not a regular file'),
  );
  await expect(saveIndex(path, new SearchIndex())).rejects.toThrow(
    failure('INVALID_ARGUMENT', 'a SearchIndex'),
  );
});
