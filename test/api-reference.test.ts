import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { generate, staleFiles, writePages } from '../scripts/api/reference.js';

const folder = mkdtempSync(join(tmpdir(), 'polytrie-reference-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SOURCE = `
export const bareConstant = 1;
export function bareFunction(): void {}
export type BareType = string;
/** Has a comment. */
export interface Options {
  /** Has a comment. */
  limit?: number;
  bareOption?: boolean;
  bareCallback?: () => void;
}
/** Has a comment. */
export class Shelf {
  bareProperty = 1;
  constructor() {}
  get bareGetter(): number { return 1; }
  bareMethod(): void {}
  /** @throws Always. */
  onlyTag(): void {}
  /** Has a comment. */
  method(): void {}
  /** @internal */
  hidden(): void {}
  private own(): void {}
}`;

test('it names each public item that has no comment, and no other', async () => {
  const [source, tsconfig] = [join(folder, 'sample.ts'), join(folder, 'tsconfig.json')];
  writeFileSync(source, SOURCE);
  writeFileSync(join(folder, 'package.json'), '{ "name": "sample" }');
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions: { lib: ['ES5'], types: [] } }));
  const entry = { name: 'sample', page: 'sample', summary: 'A sample.', sources: [source] };

  const { pages, undocumented } = await generate([entry], tsconfig);
  expect(undocumented.map((name) => name.replace('sample.', '')).sort()).toEqual([
    'BareType',
    'Options.bareCallback',
    'Options.bareOption',
    'Shelf.bareGetter',
    'Shelf.bareMethod',
    'Shelf.bareProperty',
    'Shelf.constructor',
    'Shelf.onlyTag',
    'bareConstant',
    'bareFunction',
  ]);
  expect([...pages.keys()]).toEqual(['README.md', 'sample.md']);
  expect(pages.get('sample.md')).not.toContain(folder);
});

test('a page that is changed, missing or left over is out of date', () => {
  const api = join(folder, 'api');
  const pages = new Map(['changed.md', 'missing.md', 'same.md'].map((file) => [file, 'Text\n']));
  writePages(api, pages);
  expect(staleFiles(api, pages)).toEqual([]);

  writeFileSync(join(api, 'changed.md'), 'Other text\n');
  rmSync(join(api, 'missing.md'));
  writeFileSync(join(api, 'extra.md'), '');
  expect(staleFiles(api, pages)).toEqual(['changed.md', 'missing.md', 'extra.md']);
});
