import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { sourceDigest } from '../scripts/revision.js';
import { CODE_DIGEST } from '../src/search/snapshot/analysis.js';
import { useFolder } from './support/command.js';

const copy = useFolder();
const digest = sourceDigest('snapshot');

beforeAll(() => {
  for (const name of ['src', 'locales', 'data', 'tsconfig.json', 'package.json'])
    cpSync(name, join(copy, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
});

/** The digest of a copy of the source in which these files are edited. */
function digestAfter(edit, ...paths) {
  for (const path of paths) writeFileSync(join(copy, path), edit(readFileSync(path, 'utf8')));
  const edited = sourceDigest('snapshot', copy);
  for (const path of paths) cpSync(path, join(copy, path));
  return edited;
}

const VOCABULARY = 'src/search/analysis/vocabulary.ts';
const withStatement = (code) => `${code}\nglobalThis.edited = true;\n`;

test('the code digest is that of the code that makes trees', () => {
  expect(CODE_DIGEST, 'Run "npm run revision", so that older snapshots are rebuilt.').toBe(digest);
});

test('comments, formatting, types and unused code leave it', () => {
  // Enough of one letter to change the short names that esbuild would pick.
  const name = 'Q'.repeat(500_000);
  const edit = (code) => `/*! A notice. */ // A comment.
    ${code.replaceAll(';\n', ';\n\n\t').replaceAll('/** ', '/** Reworded. ')}
    export type ${name} = string;`;
  expect(digestAfter(edit, VOCABULARY, 'locales/nl/index.ts')).toBe(digest);
  expect(digestAfter((code) => `${code} export const ${name} = 1;`, VOCABULARY)).toBe(digest);
}, 30_000);

test('so does code that only searches, or that runs again at every load', () => {
  const paths = [
    'src/search/kinds/typos.ts',
    'src/search/judge/judge.ts',
    'src/search/store/postings.ts',
    'locales/ru/kinds.ts',
  ];
  expect(digestAfter(withStatement, ...paths)).toBe(digest);
}, 30_000);

test.each([VOCABULARY, 'src/search/snapshot/trees.ts', 'locales/nl/forms.ts', 'data/zh-pinyin.ts'])(
  'code in %s changes it',
  (path) => expect(digestAfter(withStatement, path)).not.toBe(digest),
  30_000,
);
