import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { openIndex } from '../src/node/index.js';
import { useCommand } from './support/command.js';
import { BY_RELEVANCE, BY_RULES, PRODUCTS, QUESTION } from './support/questions.js';
import { workbook } from './support/workbook.js';

const { command, folder, run } = useCommand('cli-index');
const CSV = 'symbol,name\n600519,贵州茅台\n000858,五粮液\nMSFT,Microsoft\nMU,Micron\n';
writeFileSync(join(folder, 'list.csv'), CSV);

test('a snapshot is searched as its list is, and brings its locale', () => {
  expect(run(['index', 'list.csv', '-o', 'list.ptx', '--locale', 'zh'])).toMatchObject({
    status: 0,
    stdout: '',
    stderr: 'polytrie: Saved 4 items to list.ptx.\n',
  });
  for (const args of [['gzmt'], ['m', '--json'], ['m', '--fields', 'SYMBOL']]) {
    const expected = run(['search', 'list.csv', ...args, '--locale', 'zh']).stdout;
    expect(expected).toMatch(/600519|MSFT/);
    expect(run(['search', 'list.ptx', ...args]).stdout).toBe(expected);
  }
  expect(run(['search', '-', 'wly'], readFileSync(join(folder, 'list.ptx'))).stdout).toBe(
    '000858\t五粮液\n',
  );
  expect(run(['search', 'list.ptx', 'x', '--locale', 'nl']).stderr).toContain(
    'saved with the locale zh',
  );
});

test('--compact writes a smaller snapshot with the same answers, and is not for a server', () => {
  const [full, compact] = [[], ['--compact']].map((flags) => {
    run(['index', 'list.csv', '-o', 'sized.ptx', ...flags]);
    expect(run(['search', 'sized.ptx', 'mcrsft']).stdout).toBe('MSFT\tMicrosoft\n');
    return readFileSync(join(folder, 'sized.ptx')).length;
  });
  expect(compact).toBeLessThan(full);
  expect(run(['index', 'list.csv', '--name', 'list', '--compact'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--compact is for a snapshot'),
  });
});

test('--ranking orders a search, and is kept in a snapshot', () => {
  writeFileSync(join(folder, 'products.txt'), PRODUCTS.join('\n'));
  const first = (file, ...flags) =>
    run(['search', file, QUESTION, '--limit', '1', ...flags]).stdout.trim();
  run(['index', 'products.txt', '-o', 'ruled.ptx', '--ranking', 'rules']);
  expect([
    first('products.txt'),
    first('products.txt', '--ranking', 'rules'),
    first('ruled.ptx'),
    first('ruled.ptx', '--ranking', 'relevance'),
  ]).toEqual([BY_RELEVANCE, BY_RULES, BY_RULES, BY_RELEVANCE]);
  expect(run(['search', 'ruled.ptx', 'usb', '--ranking', 'best'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('auto, rules, relevance'),
  });
});

test('--explain says what each word added to a sum', () => {
  const { stdout } = run(
    ['search', '-', QUESTION, '--limit', '2', '--explain'],
    PRODUCTS.join('\n'),
  );
  const [, added, score] = /"zyxel" .* and adds (\S+)\n +score (\S+): the best hit/.exec(stdout);
  expect(added).toBe(score);
  expect(stdout).toContain('"usb" adds nothing');
  expect(stdout).toContain('lower, since its words add up to less');
});

test("a program can open the command's snapshot and write to it", async () => {
  run(['index', '-', '-o', 'plain.ptx'], CSV);
  const index = await openIndex(join(folder, 'plain.ptx'));
  index.add({ symbol: 'AAPL', name: 'Apple' });
  expect([index.size, index.count('aple')]).toEqual([5, 1]);
});

test('with --id it can replace items too, and two of one id are refused', async () => {
  run(['index', '-', '-o', 'ids.ptx', '--id', 'Symbol'], CSV);
  const index = await openIndex(join(folder, 'ids.ptx'));
  index.upsert({ symbol: 'MU', name: 'Renamed' });
  expect([index.size, index.get('MU').name]).toEqual([4, 'Renamed']);
  expect(run(['index', '-', '-o', 'ids.ptx', '--id', 'symbol'], `${CSV}MU,Again\n`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Duplicate id "MU"'),
  });
});

test('nested JSON makes a snapshot too', () => {
  run(['index', '-', '-o', 'nested.ptx'], '[{"by":[{"name":"Ann"}]},{"by":"Bo"},null]');
  expect(run(['search', 'nested.ptx', 'ann']).stdout).toBe('Ann\n');
});

test('a snapshot keeps the place of columns that are named by numbers', () => {
  run(['index', '-', '-o', 'years.ptx'], 'name,2023\nApple,1');
  expect(run(['search', 'years.ptx', 'apple']).stdout).toBe('Apple\t1\n');
});

test('--locale auto takes a list of Chinese names for Chinese, and says so', () => {
  const names = '五粮液\n贵州茅台\n中国平安\n万科A\n平安银行';
  expect(run(['search', '-', 'maotai', '--locale', 'auto'], names)).toMatchObject({
    stdout: '贵州茅台\n',
    stderr: 'polytrie: Using the locale zh.\n',
  });
});

test('a snapshot never replaces a list', () => {
  expect(run(['index', 'list.csv', '-o', './list.csv']).status).toBe(2);
  expect(readFileSync(join(folder, 'list.csv'), 'utf8')).toBe(CSV);
});

test('every command reads other encodings and workbooks', () => {
  const gbk = iconv.encode(CSV, 'gbk');
  expect(run(['search', '-', '茅台'], gbk).stdout).toBe('600519\t贵州茅台\n');
  expect(run(['detect'], iconv.encode('我們今天去郊遊', 'big5')).stdout).toMatch(/^zh/);
  writeFileSync(join(folder, 'f.xlsx'), workbook({ A: [['name'], ['red fox'], ['red hen']] }));
  expect(run(['tokenize', 'f.xlsx', '--count']).stdout).toBe('2\tred\n1\tfox\n1\then\n');
});

test('--explain gives each word and the deciding rule', () => {
  expect(run(['search', 'list.csv', 'micr zzz', '--explain']).stdout.split('\n')).toEqual([
    'MU\tMicron',
    '    "micr" starts a word in name (prefix, 72)',
    '    "zzz" is missing',
    expect.stringMatching(/^ {4}score 0\.\d+: the best hit$/),
    'MSFT\tMicrosoft',
    '    "micr" starts a word in name (prefix, 72)',
    '    "zzz" is missing',
    expect.stringMatching(/lower, since its value is longer$/),
    '',
  ]);
});

test.each([[], ['search'], ['index'], ['tokenize'], ['detect']].map((args) => [args]))(
  '%j --help has examples',
  (args) => {
    expect(run([...args, '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Examples:'),
    });
  },
);

test('--version loads no language data', () => {
  const hook = `export function load(url, context, next) { console.error(url); return next(url, context); }`;
  const args = ['--no-warnings', '--loader', `data:text/javascript,${hook}`, command, '--version'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const ours = stderr.split('\n').filter((url) => url.includes('.cache/polytrie'));
  const code = ours.map((url) => readFileSync(new URL(url), 'utf8')).join('');
  expect(stdout).toMatch(/^\d+\.\d+/);
  expect(code).toContain('// src/cli/main.ts');
  expect(code).not.toMatch(/^\/\/ (data\/|locales\/(?!index))/m);
});

test('a reader that leaves early is no error', async () => {
  const child = spawn(process.execPath, [command, 'search', '-', 'item', '--limit', '99999']);
  child.stdin.end('item of a long list\n'.repeat(20_000));
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([errors, status]).toEqual([[], 0]);
});
