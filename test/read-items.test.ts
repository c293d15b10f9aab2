import { createReadStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeStream } from '../src/node/decode.js';
import { readItems } from '../src/node/index.js';
import { listOf } from './support/arbitraries.js';
import { useFolder } from './support/command.js';
import { failure } from './support/search.js';
import { edited, workbook } from './support/workbook.js';

const folder = useFolder();

function read(name, content, options = {}) {
  writeFileSync(join(folder, name), content);
  return readItems(join(folder, name), options);
}

const ITEMS = [
  { symbol: '600519', name: 'Nestlé, S.A.' },
  { symbol: '000858', name: 'L’Oréal €' },
];
const CSV = 'symbol,name\n600519,"Nestlé, S.A."\n000858,L’Oréal €\n';
const withDelimiter = (delimiter) =>
  [['symbol', 'name'], ...ITEMS.map(Object.values)].map((row) => row.join(delimiter)).join('\n');

test.each([
  ['clean.csv', CSV],
  ['marked.csv', `\ufeff${CSV}`],
  ['windows.csv', `${CSV.replaceAll('\n', '\r\n')}\x1a`],
  ['mac.csv', CSV.replaceAll('\n', '\r')],
  ['little.csv', iconv.encode(CSV, 'utf-16le', { addBOM: true })],
  ['big.csv', iconv.encode(CSV, 'utf-16be', { addBOM: true })],
  ['wide.csv', iconv.encode(CSV, 'utf-32be', { addBOM: true })],
  ['chinese.csv', iconv.encode(`\ufeff${CSV}`, 'gb18030')],
  ['unmarked.csv', iconv.encode(CSV, 'utf-16le')],
  ['western.csv', iconv.encode(CSV, 'windows-1252')],
  ['semicolons.csv', withDelimiter(';')],
  ['tabs.tsv', withDelimiter('\t')],
  ['unicode.txt', iconv.encode(withDelimiter('\t'), 'utf-16le', { addBOM: true })],
  ['hinted.csv', `sep=:\n${withDelimiter(':')}`],
  ['titled.csv', `Listings\n${CSV}`],
  ['padded-title.csv', `Listings;\nMarch;\n;\n${withDelimiter(';')}`],
  ['prose-title.csv', `Listings, March 2024\n\n${CSV}`],
  ['other-title.csv', `Listings, March 2024\n${withDelimiter(';')}`],
  ['close-title.csv', `Listings as of Jan 2, 2024\n${CSV}`],
  ['comments.csv', `${'# note\n'.repeat(14)}${CSV}`],
  ['formula.csv', CSV.replace('000858', '="000858"')],
  [
    'response.json',
    '{"status":"ok","errors":[],"data":{"600519":"Nestlé, S.A.","000858":"L’Oréal €"}}',
  ],
  [
    'pandas.json',
    '{"symbol":{"0":"600519","1":"000858"},"name":{"0":"Nestlé, S.A.","1":"L’Oréal €"}}',
  ],
  ['blank.csv', `\n\n${CSV.replaceAll('\n', '\n,\n \n')}`],
  ['spaces.csv', ' symbol , name \n600519, "Nestlé, S.A."\n000858 , L’Oréal € '],
  ['aligned.csv', 'symbol,name\n"600519" ,  "Nestlé, S.A." \n"000858" ,  "L’Oréal €"'],
  ['aligned-bars.csv', 'symbol | name\n"600519" | "Nestlé, S.A." \n"000858" | "L’Oréal €"'],
  ['spaced-title.csv', `Listings, March 2024\n${CSV.replace(',"', ', "')}`],
  ['trailing.csv', CSV.replaceAll('\n', ',\n')],
  ['no-extension', CSV],
  ['fenced.csv', `\`\`\`csv\n${CSV}\`\`\`\n`],
  ['fenced.md', `\r\n~~~\r\n${CSV}~~~`],
  ['fenced.json', `\`\`\`json\n${JSON.stringify(ITEMS)}\n\`\`\``],
  ['list.json', JSON.stringify(ITEMS, null, 2)],
  ['array.jsonl', JSON.stringify(ITEMS, null, 2)],
  ['wrapped.json', JSON.stringify({ count: 2, errors: [], data: ITEMS })],
  ['nested.json', JSON.stringify({ meta: { page: 1 }, data: { items: ITEMS } })],
  ['names.json', '{ "600519": "Nestlé, S.A.", "000858": "L’Oréal €" }'],
  ['keyed.json', '{ "600519": { "name": "Nestlé, S.A." }, "000858": { "name": "L’Oréal €" } }'],
  ['lines.jsonl', `${ITEMS.map((item) => JSON.stringify(item)).join('\r\n\r\n')}\n`],
  ['text.xlsx', workbook({ A: [['symbol', 'name'], ...ITEMS.map(Object.values)] })],
  [
    'numbers.xlsx',
    workbook({
      Empty: [],
      List: [
        ['', 'Listings'],
        [],
        ['', 'symbol', 'name'],
        ['', 600519, ITEMS[0].name],
        ['', { code: 858 }, ITEMS[1].name],
      ],
    }),
  ],
])('%s gives the same items', async (name, content) => {
  expect(await read(name, content)).toEqual(ITEMS);
});

describe('encodings without a mark', () => {
  test.each([
    ['gbk', '贵州茅台 五粮液 招商银行 比亚迪'],
    ['gbk', '张伟 王芳 李娜'],
    ['gbk', '北京'],
    ['windows-1251', 'Газпром Лукойл'],
    ['gbk', '台積電 鴻海 聯發科 中華電信 國泰金控'],
    ['gbk', '五粮液 Nestlé Münchener'],
    ['big5', '台積電 鴻海 聯發科 中華電'],
    ['big5', '陳大文 林志明 王小美'],
    ['windows-1252', 'Müller Größe Société São_João Açúcar'],
    ['windows-1252', 'Müller'],
    ['windows-1252', '12\u00a0€ 15\u00a0€ m³ Nestlé®'],
    ['windows-1252', 'Ångström £5'],
  ])('%s: %s', async (encoding, text) => {
    const names = text.split(' ');
    const notices = [];
    const onNotice = (notice) => notices.push(notice);
    expect(
      await read('names.txt', iconv.encode(names.join('\r\n'), encoding), { onNotice }),
    ).toEqual(names);
    expect(notices).toEqual([expect.stringContaining(encoding)]);
  });

  test.each([
    ['GBK', 'gb18030', '𠮷野家'],
    ['gb2312', 'gb18030', '𠮷野家'],
    ['UTF16LE', 'utf-16le', '北\ufffd'],
  ])('%s may be spelt in any way', async (encoding, actual, name) => {
    expect(await read('names.txt', iconv.encode(name, actual), { encoding })).toEqual([name]);
  });

  test('base 64 is no encoding of text, however it is spelt', async () => {
    await expect(read('names.txt', 'a', { encoding: 'Base-64' })).rejects.toThrow(
      failure('INVALID_OPTION', 'no encoding'),
    );
  });

  test('a stream gives the same text however it is cut', async () => {
    const text = 'plain start\n台積電 鴻海 聯發科\n中華電\n';
    const encoded = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'big5');
    await fc.assert(
      fc.asyncProperty(encoded, listOf(fc.nat(60), 0, 4), async (encoding, cuts) => {
        const bytes = iconv.encode(text, encoding, { addBOM: true });
        const places = [0, ...cuts.toSorted((a, b) => a - b)];
        const chunks = places.map((start, at) => bytes.subarray(start, places[at + 1]));
        let decoded = '';
        for await (const part of decodeStream(chunks, {})) decoded += part;
        expect(decoded).toBe(text);
      }),
    );
  });
});

test.each([
  ['Smith, John\nDoe, Jane\n', ['Smith, John', 'Doe, Jane']],
  [' apple \n\n[draft] pear,ripe\n007', ['apple', '[draft] pear,ripe', '007']],
  ['', []],
])('plain lines stay whole: %j', async (text, items) => {
  expect(await read('list.txt', text)).toEqual(items);
});

test.each(['', ',,'])('a preamble is left out, also with %j after each line', async (padding) => {
  const preamble = ['Account Name:,Everyday', 'Number:,12345678', 'Balance:,100.00', ''];
  const text = `${preamble.map((line) => line + padding).join('\n')}\nDate,Text,Amount,Left\nMay,Tea,2,98`;
  expect(await read('f.csv', text)).toEqual([
    { Date: 'May', Text: 'Tea', Amount: '2', Left: '98' },
  ]);
});

test.each([
  ['{"AAPL":{"name":"Apple","tags":["tech"]},"MSFT":{"name":"Microsoft"}}'],
  ['{"AAPL":["Apple","Mac"],"MSFT":"Microsoft"}'],
  ['{"success":true,"symbols":{"AAPL":"Apple","MSFT":"Microsoft"}}'],
  ['{"AAPL":{"name":"Apple"},"MSFT":null}'],
])('%s has an item for each symbol', async (text) => {
  expect((await read('f.json', text)).map(({ symbol }) => symbol)).toEqual(['AAPL', 'MSFT']);
});

test('a cell may have several lines, and start with a quote', async () => {
  expect(await read('f.csv', 'name,b\n"""A""\nB",c')).toEqual([{ name: '"A"\nB', b: 'c' }]);
});

test('spaces and quotes inside a cell stay', async () => {
  expect(await read('f.csv', 'name,b\n"Weird Al" Yankovic,"a, ""b"" , c"')).toEqual([
    { name: '"Weird Al" Yankovic', b: 'a, "b" , c' },
  ]);
});

test('a decimal comma is no delimiter', async () => {
  expect(await read('f.csv', 'name;price\nA;1,50\nB;2,25')).toEqual([
    { name: 'A', price: '1,50' },
    { name: 'B', price: '2,25' },
  ]);
});

test('a symbol that repeats in an object loses no name', async () => {
  expect(await read('f.json', '{"A":"x","A":"y"}')).toHaveLength(2);
});

test('a workbook has numbers and dates as they are shown, and a sheet can be chosen', async () => {
  const bytes = workbook({
    One: [['name'], ['x']],
    Two: [
      ['price', 'day'],
      [0.1 + 0.2, { date: 45292.347222222 }],
    ],
  });
  expect(await readItems(bytes, { sheet: 'two' })).toEqual([
    { price: '0.3', day: '2024-01-01T08:20:00' },
  ]);
});

describe('a workbook as other programs write it', () => {
  const rewritten = (rows, edit) => edited(workbook({ A: rows }), edit);

  test.each([
    ['a sheet that is a chart', '<sheets>', '$&<sheet name="Chart" sheetId="9" r:id="chart"/>'],
    ['prefixes', /<(\/?)(?=[a-z])/g, '<$1x:'],
    ['indented tags', /<v>/g, '\n  <v>'],
    ['a decimal point', '>858<', '>858.0<'],
    [
      'a conditional format',
      '</cellXfs>',
      '$&<dxfs><dxf><numFmt numFmtId="164" formatCode="0.00"/></dxf></dxfs>',
    ],
  ])('with %s', async (_, from, to) => {
    const bytes = rewritten([['code'], [{ code: 858 }]], (xml) => xml.replace(from, to));
    expect(await readItems(bytes)).toEqual([{ code: '000858' }]);
  });

  test.each([
    ['false', 0.5, '12:00:00'],
    ['false', 1.5, '1900-01-01T12:00:00'],
    ['false', 59, '1900-02-28'],
    ['false', 61, '1900-03-01'],
    ['false', 13_800_138_000, '########'],
    ['1', 0.5, '12:00:00'],
    ['true', 43_830, '2024-01-01'],
  ])('with date1904=%s, day %d is %s', async (epoch, date, text) => {
    const bytes = rewritten([['date'], [{ date }]], (xml) =>
      xml.replace('<sheets>', `<workbookPr date1904="${epoch}"/>$&`),
    );
    expect(await readItems(bytes)).toEqual([{ date: text }]);
  });
});

test.each([
  ['f.csv', `Listings\n${CSV}`, 'Line 1, "Listings", is taken for a title'],
  ['f.csv', 'AAPL,Apple\nMSFT,Microsoft', 'Line 1 is taken for the header'],
  ['f.csv', 'Alice Smith,Amsterdam\nBob Jones,Berlin', 'Line 1 is taken for the header'],
  ['f.csv', 'ID,Indonesia\nNL,Netherlands', 'Line 1 is taken for the header'],
  ['f.csv', '600519.SH,贵州茅台\n000858.SZ,五粮液', 'Line 1 is taken for the header'],
  ['f.csv', `~~~\n${CSV}~~~`, 'code fence'],
  ['f.json', '{"columns":["a"],"rows":[{"a":1}]}', 'Only the list under "rows"'],
  ['f.xlsx', workbook({ One: [['name']], Two: [['name']] }), 'only "One" is read'],
])('what is left out is reported: %#', async (name, content, words) => {
  const notices = [];
  await read(name, content, { onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([expect.stringContaining(words)]);
});

test.each([
  [
    '000858,Wuliangye\n600519,Moutai',
    'Line 1 looks like an item',
    { header: false },
    { 1: '000858', 2: 'Wuliangye' },
  ],
  ['name\nApple, Inc.\nDell\nTesla, Inc.\nIBM', 'Line 2 has 2 cells', { format: 'lines' }, 'name'],
  ['id,name\n1,"Apple\n2,Pear\n3,"Plum"', 'from line 2 on', { format: 'lines' }, 'id,name'],
  ['a,b\nc,d,e\nf,g,h', '--header-line', { headerLine: 2 }, { c: 'f', d: 'g', e: 'h' }],
  ['1,x\n2,y', '--header', { header: true }, { 1: '2', x: 'y' }],
  ['a,b;c\nd,e;f', 'From line 1 on', { delimiter: ';' }, { 'a,b': 'd,e', c: 'f' }],
  ['a,b\nc,d\ne,f,g', 'Line 3 has 3 cells', { header: false }, { 1: 'a', 2: 'b', 3: '' }],
  ['\n```\na,b\nc,d\ne,f,g\n```', 'Line 5 has 3 cells', { format: 'lines' }, '```'],
  ['a,b\n"c,d\ne,f', 'from line 2 on is never closed', { format: 'lines' }, 'a,b'],
])('%j is refused until an option settles it', async (text, words, options, first) => {
  await expect(read('f.csv', text)).rejects.toThrow(failure('INVALID_FILE', words));
  expect((await read('f.csv', text, options))[0]).toEqual(first);
});

test.each([
  ['f.json', '[\n{"a": 1}\n{"a": 2}]', 'Line 3 is not valid JSON'],
  ['f.json', '"text"', 'one value'],
  [
    'f.csv',
    Buffer.concat([Buffer.from('name\né é é é\n'), Buffer.of(0xe9)]),
    'Line 3 is not utf-8',
  ],
  ['f.xls', '<html><table>', 'HTML or XML'],
  ['f.xlsx', CSV, 'not a readable .xlsx'],
  ['f.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old or a locked Excel'],
])('%s %# is refused', async (name, content, words) => {
  await expect(read(name, content)).rejects.toThrow(failure('INVALID_FILE', words));
});

test('a source may be a URL, bytes or a stream', async () => {
  const path = join(folder, 'source.csv');
  writeFileSync(path, CSV);
  for (const source of [pathToFileURL(path), Buffer.from(CSV), createReadStream(path)]) {
    expect(await readItems(source)).toEqual(ITEMS);
  }
  await expect(readItems(5)).rejects.toThrow(failure('INVALID_ARGUMENT', 'a path'));
});
