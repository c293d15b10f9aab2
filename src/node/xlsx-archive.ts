import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { invalidFile } from './errors.js';
import { checkBytes } from './source.js';
import { checkCells } from './table.js';

const MAX_ROWS = 2 ** 20;
const STYLES = 'xl/styles.xml';
const WORKBOOK = 'xl/workbook.xml';
const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;
/** A cell up to its value, and the value. Some programs indent their tags, or give them a prefix. */
const WHOLE_NUMBER =
  /(<(?:\w+:)?c\s[^<>]*>\s*(?:<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?\s*)?<(?:\w+:)?v>)(\d+)(?:\.0+)?(?=<)/g;

/** Writes into a workbook what the reader would pass over, and tells which day its dates count from. */
export function prepare(bytes: Uint8Array): { mended: Uint8Array; is1904: boolean } {
  const files = unpack(bytes);
  const [styles, book] = [STYLES, WORKBOOK].map((name) =>
    files[name] ? strFromU8(files[name]) : '',
  );
  const widths = zeroWidthsByStyle(styles);
  const epoch = attribute(book, 'date1904');
  // LibreOffice writes "true", and the reader knows only "1".
  if (epoch === 'true') files[WORKBOOK] = strToU8(book.replace('date1904="true"', 'date1904="1"'));
  let cells = 0;
  for (const [name, file] of Object.entries(files)) {
    const xml = strFromU8(file);
    cells += paddedCellCount(xml);
    checkCells(cells);
    if (SHEET.test(name) && widths.some(Boolean))
      files[name] = strToU8(withLeadingZeros(xml, widths));
  }
  return { mended: zipSync(files, { level: 0 }), is1904: epoch === '1' || epoch === 'true' };
}

/** The XML parts, unless they would fill the memory. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  return unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(?:xml|rels)$/i.test(name)) return false;
      size += originalSize;
      checkBytes(size);
      return true;
    },
  });
}

/** The reader pads a sheet out to its farthest cell. */
function paddedCellCount(sheet: string): number {
  let [rows, columns] = [0, 0];
  for (const [tag] of sheet.matchAll(/<(?:\w+:)?(?:c|row)\s[^<>]*>/g)) {
    const [, letters = '', row = 0] = /\sr=["']([A-Z]*)(\d+)/.exec(tag) ?? [];
    if (+row > MAX_ROWS) throw invalidFile('It has a row past 1,048,576.');
    if (letters === '' || tag.endsWith('/>')) continue;
    const column = [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
    rows = Math.max(rows, +row);
    columns = Math.max(columns, column);
  }
  return rows * columns;
}

/** A code such as 000858 is often the number 858 in the format `000000`, and the reader ignores formats. */
const withLeadingZeros = (sheet: string, widths: readonly number[]): string =>
  sheet.replace(WHOLE_NUMBER, (cell, start, digits) =>
    (attribute(start, 't') ?? 'n') === 'n'
      ? start + digits.padStart(widths[Number(attribute(start, 's'))] ?? 0, '0')
      : cell,
  );

function zeroWidthsByStyle(styles: string): number[] {
  const at = styles.search(/<(?:\w+:)?cellXfs\b/);
  // Formats further down are for conditions, and may use the same numbers.
  const formats = new Map(
    (styles.slice(0, at).match(/<(?:\w+:)?numFmt\s[^<>]*>/g) ?? []).map((tag) => [
      attribute(tag, 'numFmtId'),
      attribute(tag, 'formatCode'),
    ]),
  );
  const cellStyles = styles.slice(at).match(/<(?:\w+:)?xf\b[^<>]*>/g) ?? [];
  return cellStyles.map(
    (tag) => /^0+(?=$|;)/.exec(formats.get(attribute(tag, 'numFmtId')) ?? '')?.[0].length ?? 0,
  );
}

const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
