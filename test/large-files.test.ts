import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readItems } from '../src/node/index.js';
import { listOf } from './support/arbitraries.js';
import { useCommand } from './support/command.js';
import { failure } from './support/search.js';
import { workbook } from './support/workbook.js';

const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const read = (text, options) => readItems(Buffer.from(text), options);

describe('a text of many blocks', () => {
  test('gives the same cells and lines, wherever a block ends', async () => {
    const cell = listOf(fc.constantFrom('x', 'é', '"', ',', '\n', '\r\n', ' '), 0, 8).map(
      (parts) => `<${parts.join('')}${'-'.repeat(60)}\n>`,
    );
    const layout = [
      listOf(cell, 1, 5),
      fc.constantFrom('', ' '),
      fc.constantFrom('\n', '\r\n', '\r'),
    ];
    await fc.assert(
      fc.asyncProperty(...layout, async (cells, space, end) => {
        const items = times(4000, (at) => ({ id: `${at}`, name: cells[at % cells.length] }));
        const rows = items.map(({ id, name }) => `${id},${space}"${name.replaceAll('"', '""')}"`);
        const text = ['id,name', ...rows].join(space + end);
        expect(JSON.stringify(await read(text, { format: 'csv' })) === JSON.stringify(items)).toBe(
          true,
        );
        await expect(read(`${text}${end}a,b,c`, { format: 'csv' })).rejects.toThrow(
          failure('INVALID_FILE', `Line ${text.split(/\r\n?|\n/).length + 1} has 3 cells`),
        );
      }),
      { numRuns: 12 },
    );
  });

  test('may have a cell that is longer than any block', async () => {
    const name = 'a line\n'.repeat(100_000).trim();
    const items = await read(`id,name\n1,"${name}"\n2,b`, { format: 'csv' });
    expect(items.map((item) => item.name.length)).toEqual([name.length, 1]);
  });

  test('gives early items a column that only a late one fills', async () => {
    const items = await read(`name,b,c,,\nx\n${'x,y,z\n'.repeat(50_000)}x,y,z,late`, {
      format: 'csv',
    });
    expect([items[0], items[1], items.at(-1)]).toEqual([
      { name: 'x', b: '', c: '', 'column 4': '' },
      { name: 'x', b: 'y', c: 'z', 'column 4': '' },
      { name: 'x', b: 'y', c: 'z', 'column 4': 'late' },
    ]);
  });

  test('names the line of a late fault', async () => {
    await expect(read(`${'{"a":1}\r\n'.repeat(50_000)}{`)).rejects.toThrow('Line 50001 is not');
    await expect(read(`a,name\n${'a,b\n'.repeat(50_000)}"c,d\ne,f`)).rejects.toThrow(
      'line 50002 on',
    );
  });
});

test('a column may be named __proto__', async () => {
  expect(JSON.stringify(await read('name,__proto__\na,b'))).toBe('[{"name":"a","__proto__":"b"}]');
});

describe('in a heap of 64 MB', () => {
  const { command, folder } = useCommand('large-files');
  function run(name, content, [verb, ...rest] = ['tokenize', '--count']) {
    writeFileSync(join(folder, name), content);
    const args = ['--max-old-space-size=64', command, verb, name, ...rest];
    return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
  }
  const table = (count, row) => `name,text\n${times(count, row).join('\n')}`;
  const unique = (at) => `a${at}x,b${at}y c${at}z`;

  test('a CSV file that is larger than the heap is read, if its cells repeat', () => {
    const { stdout } = run(
      'long.csv',
      table(70_000, () => `fox,${'-'.repeat(1000)}`),
    );
    expect(stdout).toBe('70000\tfox\n');
  });

  test.each([
    ['rows.csv', () => table(1_000_000, unique)],
    ['wide.csv', () => times(1500, (row) => times(1500, (at) => (row ? 1 : `c${at}`))).join('\n')],
    ['lines.jsonl', () => '{"a":[1.5,{}]}\n'.repeat(1_000_000)],
    ['objects.json', () => `[${'{},'.repeat(2_000_000)}{}]`],
    ['keys.json', () => `{${times(600_000, (at) => `"k${at}":"v${at}"`)}}`],
    ['rows.xlsx', () => workbook({ A: times(60_000, (at) => [`${at}${'x'.repeat(1000)}`]) })],
  ])('%s is refused before Node aborts', (name, make) => {
    const { status, stderr } = run(name, make());
    expect(stderr).toContain(`${name}: It does not fit in Node's heap of 64 MB`);
    expect(stderr).toContain('--max-old-space-size=128');
    expect(status).toBe(2);
  });

  test('a list that fits, but whose index does not, is refused too', () => {
    const { status, stderr } = run('index.csv', table(220_000, unique), ['search', 'a']);
    expect([status, stderr]).toEqual([2, expect.stringContaining("The list's index does not fit")]);
  });

  test('a quote that swallows the file is named as the cause', () => {
    const { stderr } = run('quote.csv', `name,b\n"a,b\n${'some,text\n'.repeat(2_000_000)}`);
    expect(stderr).toContain('A quote from line 2 on is never closed');
  });
});
