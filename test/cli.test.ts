import { spawnSync } from 'node:child_process';
import { existsSync, openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hostOf } from '../src/cli/redis.js';
import { withoutPasswords } from '../src/cli/terminal.js';
import { detect } from '../src/detect/index.js';
import { tokenize } from '../src/index.js';
import { useCommand } from './support/command.js';

const { command, folder, run } = useCommand('cli');

function search(name, content, args, env = {}) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  const options = { cwd: folder, encoding: 'utf8', env };
  return spawnSync(process.execPath, [command, 'search', name, ...args], options);
}

const CSV = 'symbol,name\n000858,"Wuliangye, Yibin"\nNESN,Nestlé\n';
const ITEMS = [
  { symbol: '000858', name: 'Wuliangye, Yibin' },
  { symbol: 'NESN', name: 'Nestlé' },
];
const LINES = ITEMS.map((item) => JSON.stringify(item)).join('\n');

test.each([
  ['plain.csv', CSV],
  ['marked.csv', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
  ['wide.csv', Buffer.from(`\ufeff${CSV}`, 'utf16le')],
  ['loose.csv', '\n symbol ; name \n\n;\n000858;Wuliangye, Yibin;\n'],
  ['hinted.csv', 'sep=|\nsymbol|name\n000858|Wuliangye, Yibin'],
  ['tabs.tsv', 'symbol\tname\n000858\tWuliangye, Yibin'],
  ['list.json', JSON.stringify(ITEMS, null, 2)],
  ['nested.json', JSON.stringify({ count: 2, data: ITEMS })],
  ['lines.jsonl', `${LINES}\n\n`],
  ['unnamed', LINES],
])('%s gives hits with their whole items', (name, content) => {
  const { stdout, status } = search(name, content, ['wulaingye', '--json', '--fields', 'NAME']);
  expect(status).toBe(0);
  const match = { field: 'name', value: 'Wuliangye, Yibin', ranges: [[0, 9]], kind: 'typo' };
  expect(JSON.parse(stdout)).toEqual([
    { item: ITEMS[0], score: expect.any(Number), matches: [match] },
  ]);
});

test('the fields default to every column, in order', () => {
  const csv = 'a,b\nx,sol\nsol,y\n';
  expect(search('f.csv', csv, ['sol']).stdout).toBe('sol\ty\nx\tsol\n');
  expect(search('f.csv', csv, ['sol', '--fields', 'b,a', '--limit', '1']).stdout).toBe('x\tsol\n');
});

test.each([',', '\t'])('quotes inside a cell and empty cells are kept: %j', (delimiter) => {
  const table = 'a|b|c\n"Weird Al" Yankovic||x\n'.replaceAll('|', delimiter);
  expect(search('f.csv', table, ['weird']).stdout).toBe('"Weird Al" Yankovic\t\tx\n');
});

test('odd column names lose no cell', () => {
  const { stdout } = search('f.csv', '__proto__,,a,a\nw,x,y,z\n', ['z', '--json']);
  expect(Object.values(JSON.parse(stdout)[0].item)).toEqual(['w', 'x', 'y', 'z']);
});

test('nested JSON and plain strings are searched too', () => {
  const nested = JSON.stringify([{ id: 1, by: [{ name: 'Ann' }, { name: 'Bo' }] }]);
  expect(search('f.json', nested, ['bo', '--fields', 'by']).stdout).toBe('1\tAnn, Bo\n');
  expect(search('f.json', '["apple", null, "pear"]', ['aple']).stdout).toBe('apple\n');
});

test('matches are coloured on request, and never against NO_COLOR', () => {
  const coloured = search('f.csv', CSV, ['yib'], { FORCE_COLOR: '1' });
  expect(coloured.stdout).toBe('000858\tWuliangye, \u001b[1;31mYib\u001b[0min\n');
  const plain = search('f.csv', CSV, ['yib'], { FORCE_COLOR: '1', NO_COLOR: '1' });
  expect(plain.stdout).toBe('000858\tWuliangye, Yibin\n');
});

test('control characters in the data never reach the terminal', () => {
  const value = 'evil \u001b[2J\u009b\u202e\n.';
  const json = JSON.stringify([value]);
  expect(search('f.json', json, ['evil']).stdout).toBe('evil  [2J   .\n');
  const { stdout } = search('f.json', json, ['evil', '--json']);
  expect(stdout).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(stdout)[0].item).toBe(value);
});

test('no hit is status 1', () => {
  expect(search('f.csv', CSV, ['zzz'])).toMatchObject({ status: 1, stdout: '' });
  expect(search('f.csv', '', ['zzz', '--json'])).toMatchObject({ status: 1, stdout: '[]\n' });
});

test.each([
  ['missing.csv', undefined, [], 'no such file'],
  ['f.csv', CSV, ['--fields', 'nam'], 'The file has: symbol, name'],
  ['f.csv', CSV, ['--limit', 'ten'], 'whole number'],
  ['f.csv', 'a,b\n1,2\n1,2,3\n', [], 'Line 3 has 3 cells'],
  ['f.csv', 'a,b\n1,"2\n', [], 'line 2'],
  ['f.csv', Buffer.from(CSV, 'latin1'), ['--encoding', 'utf-8'], 'Line 3 is not utf-8'],
  ['f.jsonl', `${LINES}\n{`, [], 'Line 3 is not valid JSON'],
  ['f.json', '{"a": [1], "b": [2]}', [], 'array'],
  ['f.csv', '000858,Wuliangye\n600519,Moutai', [], '--no-header'],
  ['f.csv', CSV, ['--encoding', 'klingon'], 'no encoding "klingon"'],
  ['f.ptx', CSV, [], 'no snapshot'],
])('a mistake is status 2 and one clear message: %s %#', (name, content, args, words) => {
  const { status, stdout, stderr } = search(name, content, ['x', ...args]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(words);
  expect(stderr.trim().split('\n')).toHaveLength(1);
});

test.each(['nl', 'auto'])('search --locale %s', (code) => {
  const csv = 'zin\nHij schreef een brief\nZij heeft het boek gelezen\n';
  expect(search('f.csv', csv, ['schrijven', '--locale', code]).stdout).toBe(
    'Hij schreef een brief\n',
  );
});

test('tokenize and detect read an argument, a file or standard input', () => {
  const text = 'De auto’s';
  writeFileSync(join(folder, 'text.txt'), Buffer.from(`\ufeff${text}`, 'utf16le'));
  for (const [args, input] of [[[text]], [['text.txt']], [[], text]]) {
    expect(run(['tokenize', '--locale', 'nl', ...args], input).stdout).toBe(
      "De\tde\tde\tstop\nauto’s\tauto's\tauto\n",
    );
    expect(JSON.parse(run(['detect', '--json', ...args], input).stdout)).toEqual(detect(text));
  }
});

test('a text of many chunks gives the tokens of the whole', () => {
  const text = 'één 👩‍🍳 woordje\n'.repeat(8000);
  expect(JSON.parse(run(['tokenize', '--json'], text).stdout)).toEqual(tokenize(text));
  expect(run(['tokenize', '--json'], '...').stdout).toBe('[]\n');
});

test('tokenize --count leaves out stopwords', () => {
  const { stdout } = run([
    'tokenize',
    'The dog saw the cat, 2 Cats and the CAT',
    '--count',
    '--locale',
    'en',
  ]);
  expect(stdout).toBe('2\tcat\n1\tdog\n1\tsaw\n1\tcats\n');
});

test('detect prints a code and a confidence, and fails without a language', () => {
  expect(run(['detect', 'Καλημέρα'])).toMatchObject({ status: 0, stdout: 'el\t1.00\n' });
  expect(run(['detect', '123'])).toMatchObject({ status: 1, stdout: 'und\t0.00\n' });
});

test('detect takes preferred languages, and tells of one that it does not know', () => {
  expect(run(['detect', 'no problem', '--prefer', 'dutch, en-GB'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^en\t/),
    stderr: expect.stringMatching(/^polytrie: --prefer ignores "dutch".*\n$/),
  });
});

test.each([
  [['tokenize', 'x', '--locale', 'xx'], '', 'af, ar, bg'],
  [['detect'], Buffer.from('a\0b\x01\x02'), '--encoding'],
  [['search', '-'], CSV, 'needs a terminal'],
  [['index', '-'], CSV, '--output'],
  [['index', '-', '-o', 'no/such/folder.ptx'], CSV, 'no such file or folder'],
])('%j is refused', (args, input, words) => {
  expect(run(args, input)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});

test.each([
  ['tr', 'Işık IŞIK ışık', '3\tışık\n'],
  ['fr', "L'homme, l’homme et un homme", '3\thomme\n'],
])('tokenize --count counts a word as %s spells it', (code, text, expected) => {
  expect(run(['tokenize', text, '--count', '--locale', code]).stdout).toBe(expected);
});

test('--locale auto reads past the first space of a stream', () => {
  const { stdout } = run(['tokenize', '--count', '--locale', 'auto'], 'Sony を東京で');
  expect(stdout).toBe('1\tsony\n1\t東京\n');
});

test.each(['missing.txt', './no/where'])('%s is taken for a missing file, not for text', (name) => {
  expect(run(['detect', name])).toMatchObject({ status: 2, stderr: expect.stringContaining(name) });
});

test.runIf(existsSync('/dev/full'))('a full disk is an error without a stack trace', () => {
  const { status, stderr } = spawnSync(process.execPath, [command, 'tokenize', 'some words'], {
    stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^polytrie: .*ENOSPC.*\n$/)]);
});

test.each([
  ['"redis://me:a@b c@host" is no file', '"redis://***@host" is no file'],
  ["'rediss://host?password=a' is no file", "'rediss://host?password=***' is no file"],
  ['"https://me:a@b@host:9200" is no file', '"https://***@host:9200" is no file'],
  ['redis://me@host?password=a', 'redis://***@host?password=***'],
])('a message shows no password: %s', (message, shown) => {
  const schemes = `${'redis://'.repeat(250_000)}\n`;
  expect(withoutPasswords(schemes + message).slice(schemes.length)).toBe(shown);
});

test('the host is read from a long Redis URL', () => {
  const url = `redis://127.0.0.1:7000${'/'.repeat(1_000_000)}`;
  expect(hostOf(url)).toBe('127.0.0.1:7000');
  expect(() => hostOf(`${url}@`)).toThrow('cannot read its URL');
});
