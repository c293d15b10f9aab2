import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { useCommand } from './support/command.js';
import { hasTerminal, useTerminal } from './support/terminal.js';

const { command, folder, run, shell } = useCommand('cli-find');

const CSV = `name,brand,price,added,sale
Oak table,Nord,120,2024-03-01,TRUE
Side table,Sud,10.00,2023-12-31,FALSE
Glass table,"Smith, John",1000,2024-06-15,FALSE
Lamp,Nord,9.5,,TRUE
Cable tie,Smith,,2022-01-01,FALSE
Rug,,10,2024-01-01,FALSE
`;
const ITEMS = [
  { name: 'a', price: 10, sale: true, tags: ['x', 'y'], maker: { city: 'Oslo', zip: '0150' } },
  { name: 'b', price: 9, sale: false, tags: ['x'], maker: { city: 'Rome', zip: '150' } },
  { name: 'c', price: null, tags: ['y,z'], 'a=b': 1, 'dc:year': 2020 },
];
writeFileSync(join(folder, 'shop.csv'), CSV);
writeFileSync(join(folder, 'shop.json'), JSON.stringify(ITEMS));

const search = (...args) => run(['search', ...args]);
/** The first word of each row. */
const names = (...args) => (search(...args).stdout.match(/^\w+/gm) ?? []).join(' ');
const where = (conditions) => conditions.flatMap((condition) => ['--where', condition]);

test.each([
  [['brand=Nord,Sud'], 'Oak Side Lamp'],
  [['BRAND = Nord', 'brand==Sud'], 'Oak Side Lamp'],
  [['brand=Smith, John'], 'Glass'],
  [['brand!=Nord,Sud', 'brand!='], 'Glass Cable'],
  [['brand='], 'Rug'],
  [['price=10'], 'Side Rug'],
  [['price>=10', 'price<1000', 'sale=false'], 'Side Rug'],
  [['price>100', 'price>5'], 'Oak Glass'],
  [['price=9.50,120', 'price<100'], 'Lamp'],
  [['brand=Nord', 'brand!=Nord'], ''],
  [['added<2024-01-01'], 'Side Cable'],
])('--where %j on cells', (conditions, expected) => {
  expect(names('shop.csv', ...where(conditions))).toBe(expected);
});

test.each([
  [['price=10.0', 'sale=true'], 'a'],
  [['price='], 'c'],
  [['tags=x', 'tags!=y'], 'b'],
  [['tags=y\\,z', 'a\\=b=1'], 'c'],
  [['maker.zip=0150'], 'a'],
])('--where %j on JSON', (conditions, expected) => {
  expect(names('shop.json', ...where(conditions))).toBe(expected);
});

test.each([
  [['--sort', 'price'], 'Lamp Side Rug Oak Glass Cable'],
  [['', '--sort', '-price', '--sort', 'name:asc'], 'Glass Oak Rug Side Lamp Cable'],
  [['--sort', 'sale:DESC, price'], 'Lamp Oak Side Rug Glass Cable'],
  [['table', '--sort', 'price:desc'], 'Glass Oak Side'],
])('%j orders numbers as numbers, and blanks last', (args, expected) => {
  expect(names('shop.csv', ...args)).toBe(expected);
});

test('a pipe gets rows, then counts that ignore their own condition, and no total', () => {
  const flags = ['--where', 'brand=Nord', '--facet', 'price:50,100,brand', '--facet-limit', '1'];
  expect(search('shop.csv', ...flags, '--limit', '1')).toMatchObject({
    status: 0,
    stdout:
      'Oak table\tNord\t120\t2024-03-01\tTRUE\n\n' +
      'price\t<50\t1\nprice\t>=50 <100\t0\nprice\t>=100\t1\nbrand\tNord\t2\n',
    stderr: expect.stringMatching(/Raise --facet-limit.*\npolytrie: 1 of 2 hits.\n$/),
  });
});

test('--json is one object, and the status follows the total', () => {
  const facets = ['--facet', 'tags', '--facet', 'dc:year:2000'];
  const { status, stdout, stderr } = search('shop.json', ...facets, '--limit', '0', '--json');
  expect([status, stderr]).toEqual([0, '']);
  expect(JSON.parse(stdout)).toEqual({
    hits: [],
    total: 3,
    facets: {
      tags: [
        { value: 'x', count: 2 },
        { value: 'y', count: 1 },
        { value: 'y,z', count: 1 },
      ],
      'dc:year': [
        { to: 2000, count: 0 },
        { from: 2000, count: 1 },
      ],
    },
  });
});

test('a blank cell lies in no range of dates, as it passes no bound of --where', () => {
  const { stdout } = search('shop.csv', '--facet', 'added:2024-01-01', '--limit', '0');
  expect(stdout).toBe('added\t<2024-01-01\t2\nadded\t>=2024-01-01\t3\n');
});

test('a snapshot and standard input give the page of the file, by columns that are not searched', () => {
  run(['index', 'shop.csv', '-o', 'shop.ptx', '--fields', 'name']);
  const args = ['tabel', '--where', 'Price<500', '--sort', 'price', '--facet', 'added:2024-01-01'];
  const { stdout, stderr } = search('shop.csv', ...args);
  expect(stdout).toMatch(/^Side.*\nOak.*\n\nadded\t<2024-01-01\t1\nadded\t>=2024-01-01\t1\n$/);
  expect(search('shop.ptx', ...args)).toMatchObject({ stdout, stderr });
  expect(run(['search', '-', ...args], CSV)).toMatchObject({ stdout, stderr });
});

test('a column that only a late item of a snapshot has is found, and named in an error', () => {
  const items = [...Array(500).fill({ name: 'a' }), { name: 'b', rare: 1 }];
  run(['index', '-', '-o', 'late.ptx'], JSON.stringify(items));
  expect(names('late.ptx', '--where', 'rare=1')).toBe('b');
  for (const NODE_ENV of ['production', 'development']) {
    expect(shell('polytrie search late.ptx a --sort rate', { NODE_ENV })).toMatchObject({
      status: 2,
      stderr: 'polytrie: There is no column "rate" for --sort. The columns are: name, rare.\n',
    });
  }
});

test.each([
  [['--where', 'price'], 'needs quotes'],
  [['--where', '=1'], 'name of a column'],
  [['--where', 'price<1,000'], 'plain number'],
  [['--where', 'price>1,price<5'], 'one bound'],
  [['--where', 'cost=1'], 'The columns are: name, price'],
  [['--facet', 'price:100,50'], 'rising'],
  [['--facet', 'price', '--facet', 'PRICE:5'], 'twice'],
  [['--sort', 'maker'], 'maker.city, maker.zip'],
  [['a', '--sort', 'price', '--explain'], '--explain does not go'],
])('%j is refused', (args, words) => {
  expect(search('shop.json', ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});

test('a value that no item has gets a hint, and a number that is not read gets a notice', () => {
  expect(search('shop.csv', '--where', 'brand=Su')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"Nord", "Sud".*\npolytrie: 0 hits/),
  });
  const list = 'name;price\nRug;7\nLamp;12,50\n';
  expect(run(['search', '-', '--sort', 'price'], list).stderr).toContain('"12,50" in "price"');
  expect(run(['search', '-', '--where', 'price<20'], list).stderr).toContain('in no range');
});

test.each([
  ['Nord\nNORD', ['--where', 'v=Nord'], '"v" also has "NORD"'],
  ['31 Dec 2023', ['--where', 'v>2024-01-01'], '"31 Dec 2023" in "v" is ordered as text'],
  ['9 kg\n10 kg', ['--sort', 'v'], '"9 kg" in "v" is ordered as text'],
  ['3M\nNord', ['--sort', 'v', '--where', 'v!=Sud'], /^polytrie: 2 hits/],
  ['2024-03-01T09:05:00', ['--sort', 'v', '--where', 'v>2024-01-01'], /^polytrie: 1 hit/],
])('the cells %j with %j get a notice only if they may mislead', (cells, flags, words) => {
  const args = ['search', '-', '--format', 'csv', '--header', ...flags];
  expect(run(args, `v\n${cells}\n`).stderr).toMatch(words);
});

test('the values and names of facets steer no terminal', () => {
  const list = JSON.stringify([{ 'k\u001b[1m': 'a\u001b[2J\tb\u202e' }]);
  const args = ['search', '-', '--facet', 'k\u001b[1m', '--limit', '0'];
  expect(run(args, list).stdout).toBe('k [1m\ta [2J b \t1\n');
  expect(run([...args, '--json'], list).stdout).toMatch(/^[ -~\n]+$/);
});

describe.runIf(hasTerminal)('on a terminal', () => {
  const start = useTerminal(command, folder);

  test('the sorted column stays in view, and long values fit', async () => {
    const item = (brand, price) => ({ a: 'a'.repeat(30), b: 'b'.repeat(30), brand, price });
    const items = [item('微软'.repeat(30), 20), item('', 3)];
    writeFileSync(join(folder, 'wide.json'), JSON.stringify(items));
    const { shows, screen } = start('polytrie search wide.json --sort price --facet brand');
    await shows('status 0');
    expect(screen()).toMatch(
      /^a.* 3\na.* 20\n\nbrand\n {2}1 {2}[微软]+…\n {2}1 {2}\(blank\)\npolytrie: 2 hits.\nstatus 0$/,
    );
  });
});
