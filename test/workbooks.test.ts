import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readItems } from '../src/node/index.js';
import { failure } from './support/search.js';
import { edited, workbook } from './support/workbook.js';

async function read(bytes, options = {}) {
  const notices = [];
  const items = await readItems(bytes, { ...options, onNotice: (one) => notices.push(one) });
  return { items, notices };
}

const replaced = (bytes, from, to) => edited(bytes, (xml) => xml.replace(from, to));
const withCell = (xml) =>
  workbook({
    A: [
      ['name', 'cell'],
      ['a', { xml }],
    ],
  });
const cellOf = async (bytes) => (await readItems(bytes))[0].cell;
const saying = (...parts) => parts.map((words) => expect.stringContaining(words));

/** Rows have bars between their cells. */
function merged(lines, ranges) {
  const merges = ranges.split(' ').map((range) => `<mergeCell ref="${range}"/>`);
  return replaced(
    workbook({ A: lines.map((line) => line.split('|')) }),
    '</sheetData>',
    `$&<mergeCells>${merges.join('')}</mergeCells>`,
  );
}

describe('titles over groups of columns', () => {
  test.each([
    [['Person||Place|', 'First|Last|City|Land'], 'A1:B1 C1:D1', 'First|Last|City|Land'],
    [['|Person||', 'Key|First|Last|City'], 'B1:C1', 'Key|First|Last|City'],
    [['ID|Person||Land', '|First|Last|'], 'A1:A2 B1:C1 D1:D2', 'ID|First|Last|Land'],
    [['Wer|||Wo', 'Rufname|Zuname|Titel|Ort'], 'A1:C1', 'Rufname|Zuname|Titel|Ort'],
    [['Home||Work|', 'City|Land|City|Desk'], 'A1:B1 C1:D1', 'Home City|Land|Work City|Desk'],
    [['Staff', 'Person||Place|', 'A|B|C|D'], 'A1:D1 A2:B2 C2:D2', 'A|B|C|D'],
    [['Key|All||', '|Who||Where', '|A|B|C'], 'A1:A3 B1:D1 B2:C2', 'Key|A|B|C'],
    [['|Person||Place|', '|A|B|C|D'], 'B1:C1 D1:E1', 'A|B|C|D'],
  ])('%j', async (head, ranges, columns) => {
    const margin = head.at(-1).startsWith('|A|B|C|D') ? '|' : '';
    const { items, notices } = await read(merged([...head, `${margin}w|x|y|z`], ranges));
    expect(items.map(Object.entries)).toEqual([
      columns.split('|').map((column, at) => [column, 'wxyz'[at]]),
    ]);
    expect(notices.at(-1)).toContain('groups of columns');
  });

  test.each([
    [['Person||Age', 'Ann|Lee|31', 'Bo|Ray|45']],
    [['Place||Name', 'Rome|Italy|Ann', 'Oslo|Norway|Bo']],
    [['Person||Mail', 'Ann|Lee|a@example.org', 'Bo|Ray|b@example.org']],
    [['Place||Guide', 'Rome|Italy|Ann', 'Pisa|Italy|Bo']],
    [['Person||Place', 'Ann||Rome', 'Bo||Oslo']],
  ])('a header with a merged cell stays the header: %j', async (lines) => {
    expect(await readItems(merged(lines, 'A1:B1'))).toHaveLength(2);
  });

  const PEOPLE = ['Ann|Lee|Oslo|Norway', 'Bo|Kim|Rome|Italy', 'Cy|Wu|Bern|Switzerland'];

  test('a merged name over plain text loses no row, and the doubt is told', async () => {
    const lines = ['Name||City', 'Ann|Lee|Oslo', 'Bo|Kim|Rome', 'Cy|Wu|Bern'];
    expect(await read(merged(lines, 'A1:B1'))).toEqual({
      items: [
        { Name: 'Ann', 'column 2': 'Lee', City: 'Oslo' },
        { Name: 'Bo', 'column 2': 'Kim', City: 'Rome' },
        { Name: 'Cy', 'column 2': 'Wu', City: 'Bern' },
      ],
      notices: saying('--header-line 2'),
    });
  });

  test.each([
    [['Kuka||Kaupunki|Maa', ...PEOPLE], 'A1:B1'],
    [['Given|Family|Place|', ...PEOPLE], 'C1:D1'],
    [['Person||Place|', ...PEOPLE], 'A1:B1 C1:D1'],
    [['Name||City|', ...PEOPLE], 'A1:B1'],
    [['Staff', 'Name||City|Land', ...PEOPLE], 'A1:D1 A2:B2'],
    [['Name|', 'Ann|Lee', 'Bo|Kim', 'Cy|Wu'], 'A1:B1'],
    [['Name||City', 'Ann|Lee|', 'Bo|Kim|Rome', 'Cy|Wu|Bern'], 'A1:B1'],
    [['Name||Age', 'Ann|Lee|withheld', 'Bo|Kim|31', 'Cy|Wu|45'], 'A1:B1'],
  ])('without a sign of a second header, every row is kept: %j', async (lines, ranges) => {
    const items = await readItems(merged(lines, ranges));
    expect(items.map((item) => Object.values(item)[0])).toEqual(['Ann', 'Bo', 'Cy']);
  });

  test.each([
    ['Name||Place|', 'First|Last|City|Country', 'A1:B1 C1:D1'],
    ['Wer|||Wo', 'Rufname|Zuname|Ort|Land', 'A1:C1'],
    ['Kuka||Kaupunki|Maa', 'Etunimi|Sukunimi||', 'A1:B1 C1:C2 D1:D2'],
    ['Kuka|||', 'Etunimi|Sukunimi|Kaupunki|Maa', 'A1:B1'],
    ['Spring||Autumn|', 'Lead|Deputy|Lead|Deputy', 'A1:B1 C1:D1'],
    ['ใคร||ที่ไหน|', 'ชื่อ|นามสกุล|เมือง|ประเทศ', 'A1:B1 C1:D1'],
  ])('the titles %s are left out over plain text', async (titles, names, ranges) => {
    const items = await readItems(merged([titles, names, ...PEOPLE], ranges));
    expect(items.map((item) => Object.values(item).join('|'))).toEqual(PEOPLE);
  });

  test('`headerLine` overrules the guess, and names still reach down', async () => {
    const bytes = merged(['ID|Person|', '|First|Last', 'x|Ann|Lee'], 'A1:A2 B1:C1');
    expect(await readItems(bytes, { headerLine: 1 })).toHaveLength(2);
    expect(await readItems(bytes, { headerLine: 2 })).toEqual([
      { ID: 'x', First: 'Ann', Last: 'Lee' },
    ]);
  });

  test('they are known in a sheet that was saved as CSV', async () => {
    const csv = 'Product,,Price,\nsku,name,net,gross\na,Tea,2,3';
    expect(await readItems(Buffer.from(csv))).toEqual([
      { sku: 'a', name: 'Tea', net: '2', gross: '3' },
    ]);
    const gap = 'Drink,,Price\nTea,hot,n/a\nMilk,cold,2\nCola,cold,3';
    expect(await readItems(Buffer.from(gap))).toHaveLength(3);
  });
});

test('a column without a name is kept', async () => {
  expect(
    await readItems(
      workbook({
        A: [
          ['name', 'kind'],
          ['a', 'b', 'c'],
        ],
      }),
    ),
  ).toEqual([{ name: 'a', kind: 'b', 'column 3': 'c' }]);
});

test.each([
  ['<t><![CDATA[R&D <b> &amp;]]></t>', 'R&D <b> &amp;'],
  ['<t>a <![CDATA[&]]> b</t>', 'a & b'],
  ['<r><t xml:space="preserve">red </t></r>\n<r><rPr><b/></rPr><t>fox</t></r>', 'red fox'],
  ['<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>', '東京'],
  ['<t>&#x20BB7;&amp;_x000A__x005F_x0041_</t>', '𠮷&\n_x0041_'],
])('the text %s is read, in a cell or shared', async (xml, text) => {
  expect(await cellOf(withCell(`t="inlineStr"><is>${xml}</is>`))).toBe(text);
  const shared = zipSync({
    ...unzipSync(withCell('t="s"><v>1</v>')),
    'xl/sharedStrings.xml': strToU8(`<sst><si/><si>${xml}</si></sst>`),
  });
  expect(await cellOf(shared)).toBe(text);
});

test.each([
  ['><f>1+1</f>', '', ['without a saved result are read as empty cells: B2']],
  ['><f>1+1</f><v/>', '', ['without a saved result']],
  ['t="str"><f>A2</f>', '', ['without a saved result']],
  ['t="e"><f>1/0</f><v>#DIV/0!</v>', '', ['B2 ("#DIV/0!"), on the sheet "A"']],
  ['t="str"><f>""</f><v></v>', '', []],
  ['t="str"><f>A2</f><v><![CDATA[a]]></v>', 'a', []],
  ['><f>1-1</f><v>0</v>', '0', []],
  ['t="b"><v>1</v>', 'true', []],
])('the cell %s is %j, with the notices %j', async (xml, cell, notices) => {
  expect(await read(withCell(xml))).toEqual({
    items: [{ name: 'a', cell }],
    notices: saying(...notices),
  });
});

test('a zero that stands in for a result is reported', async () => {
  const bytes = replaced(
    withCell('><f>1+1</f><v>0</v>'),
    '</sheets>',
    '$&<calcPr fullCalcOnLoad="1"/>',
  );
  expect((await read(bytes)).notices).toEqual(saying('never have been calculated'));
});

test('a column of errors gives one notice', async () => {
  const rows = Array(10).fill(['a', { xml: 't="e"><v>#N/A</v>' }]);
  expect((await read(workbook({ A: [['name', 'b'], ...rows] }))).notices).toEqual(
    saying('B4 ("#N/A") and 7 more'),
  );
});

/** The format is a built-in one's number, or a code. */
const inFormat = (format, rest) =>
  typeof format === 'number'
    ? replaced(withCell(`s="2" ${rest}`), '"14"', `"${format}"`)
    : replaced(withCell(`s="1" ${rest}`), '000000', () => format.replaceAll('"', '&quot;'));

test.each([
  ['[h]:mm', 1.5, '36:00:00'],
  ['[hh]:mm:ss;@', 100.25, '2406:00:00'],
  ['[mm]:ss', 0.0625, '01:30:00'],
  ['[h]"時間"mm"分"', -0.0625, '-01:30:00'],
  [46, 1.5, '36:00:00'],
  ['h:mm', 1.5, '36:00:00'],
  ['h:mm AM/PM', 45292.5, '2024-01-01T12:00:00'],
  ['mm:ss.0', 0.5, '12:00:00'],
  [32, 0.5, '12:00:00'],
  ...[27, 28, 29, 30, 31, 34, 35, 36, 50, 54, 55, 57, 58, 71, 81].map((id) => [
    id,
    45292,
    '2024-01-01',
  ]),
  ['[$-411]ggge"年"m"月"d"日"', 45292, '2024-01-01'],
  ['[DBNum1][$-804]yyyy年m月d日;@', 45292, '2024-01-01'],
  ['yyyy"년" m"월" d"일" aaaa', 45292, '2024-01-01'],
  ['yyyymmdd', 45292, '2024-01-01'],
  ['yyyy-mm-ddThh:mm:ssZ', 45292, '2024-01-01'],
  ...['General', '0.00E+00', '0 "days"', '0.0\\h', '[Red]0', '@', 37, 49].map((one) => [
    one,
    45292,
    '45292',
  ]),
])('in the format %s, %d is %s', async (format, value, text) => {
  expect(await cellOf(inFormat(format, `><v>${value}</v>`))).toBe(text);
});

test.each([
  [0, '08:30:00', '08:30:00'],
  [21, 'T08:30:00.000Z', '08:30:00'],
  [20, '08:30', '08:30:00'],
  [21, '1899-12-31T08:30:00', '08:30:00'],
  [21, '1899-12-30T08:30:00', '08:30:00'],
  [46, 'PT36H', '36:00:00'],
  [46, '1900-01-01T12:00:00', '36:00:00'],
  [14, '2024-03-01', '2024-03-01'],
  [14, '1850-03-01T00:00:00', '1850-03-01'],
  [22, '2024-03-01T09:05:00', '2024-03-01T09:05:00'],
  [14, 'soon', 'soon'],
])('in the format %s, the ISO cell %s is %s', async (format, value, text) => {
  expect(await cellOf(inFormat(format, `t="d"><v>${value}</v>`))).toBe(text);
});

describe('sheets', () => {
  const SHEETS = { One: [['name'], ['one']], Two: [['name'], ['two']] };

  test.each(['hidden', 'veryHidden'])('one that is %s is read only by name', async (state) => {
    const bytes = replaced(workbook(SHEETS), 'name="One"', `$& state="${state}"`);
    expect(await read(bytes)).toEqual({
      items: [{ name: 'two' }],
      notices: saying('"One" (hidden), "Two", only "Two" is read'),
    });
    expect(await readItems(bytes, { sheet: 'One' })).toEqual([{ name: 'one' }]);
  });

  test('a hidden one is read if no other has cells', async () => {
    const bytes = replaced(workbook({ ...SHEETS, Two: [] }), 'name="One"', '$& state="hidden"');
    expect(await read(bytes)).toEqual({
      items: [{ name: 'one' }],
      notices: saying('only "One" (hidden) is read'),
    });
  });

  test('one that is broken is refused, but does not refuse the others', async () => {
    const bytes = replaced(workbook(SHEETS), /two<.*/, '');
    expect(await readItems(bytes)).toEqual([{ name: 'one' }]);
    await expect(readItems(bytes, { sheet: 'Two' })).rejects.toThrow(
      failure('INVALID_FILE', 'cut short'),
    );
  });

  test('rows and cells may leave out their places', async () => {
    const bytes = replaced(
      workbook({
        A: [
          ['name', 'b'],
          ['x', 'y'],
        ],
      }),
      / r="\w+"/g,
      '',
    );
    expect(await readItems(bytes)).toEqual([{ name: 'x', b: 'y' }]);
  });
});
