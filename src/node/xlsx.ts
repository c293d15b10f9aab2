import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describe } from '../validate.js';
import { invalidFile, messageOf } from './errors.js';
import type { Row } from './header.js';
import type { List, ReadOptions } from './list.js';
import { readTable } from './table.js';

const STYLES = 'xl/styles.xml';
const WORKBOOK = 'xl/workbook.xml';
const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;
/** A cell up to its value, and the value. Some programs indent their tags, or give them a prefix. */
const WHOLE_NUMBER =
  /(<(?:\w+:)?c\s[^<>]*>\s*(?:<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?\s*)?<(?:\w+:)?v>)(\d+)(?:\.0+)?(?=<)/g;
/** What a spreadsheet shows for a number in a date's format that is too large to be one. */
const NO_DATE = '########';
const DAY_MS = 86_400_000;
/** What a spreadsheet shows of a number. The digits after them are an artefact of binary. */
const SHOWN_DIGITS = 15;

export async function parseXlsx(bytes: Uint8Array, options: ReadOptions): Promise<List> {
  const sheets = await readSheets(bytes);
  const names = sheets.map(({ name }) => describe(name)).join(', ');
  if (options.sheet !== undefined) {
    const wanted = options.sheet.toLowerCase();
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted);
    if (!sheet)
      throw invalidFile(`There is no sheet ${describe(options.sheet)}. Use one of ${names}.`);
    return readTable(sheet.rows, options);
  }
  const [first, other] = sheets.filter(({ rows }) => rows.length > 0);
  if (other)
    options.onNotice?.(
      `Of the sheets ${names}, only ${describe(first.name)} is read. Choose with --sheet.`,
    );
  return readTable(first?.rows ?? [], options);
}

async function readSheets(bytes: Uint8Array): Promise<{ name: string; rows: Row[] }[]> {
  try {
    const parseNumber = (text: string): string =>
      /[.e]/i.test(text) ? `${Number(Number(text).toPrecision(SHOWN_DIGITS))}` : text;
    const { mended, is1904 } = prepare(bytes);
    const sheets = await readWorkbook(Buffer.from(mended), { parseNumber });
    // A sheet that is one chart comes without data.
    return sheets.map(({ sheet, data = [] }) => ({ name: sheet, rows: toRows(data, is1904) }));
  } catch (cause) {
    throw invalidFile(
      `It is not a readable .xlsx workbook (${messageOf(cause)}). Save it as .xlsx or CSV.`,
      cause,
    );
  }
}

/** To the second, which a sheet stores as an inexact share of a day. A time alone is on its day zero. */
function dateText(date: Date, is1904: boolean): string {
  const time = Math.round(+date / 1000) * 1000;
  if (Number.isNaN(time)) return NO_DATE;
  // Excel takes 1900 for a leap year, which puts the reader a day early until March.
  const isEarly = time >= Date.UTC(1899, 11, 31) && time < Date.UTC(1900, 1, 28);
  return new Date(isEarly ? time + DAY_MS : time)
    .toISOString()
    .replace(is1904 ? /^1904-01-01T/ : /^1899-12-30T/, '')
    .replace(/(?:T00:00:00)?\.000Z$/, '');
}

function toRows(data: readonly unknown[][], is1904: boolean): Row[] {
  const toText = (cell: unknown): string =>
    cell instanceof Date ? dateText(cell, is1904) : `${cell ?? ''}`;
  const rows = data
    .map((cells, at) => ({ cells: cells.map(toText), line: at + 1 }))
    .filter(({ cells }) => cells.some((cell) => cell.trim() !== ''));
  // A table need not start in column A.
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  return rows.map(({ cells, line }) => ({ cells: cells.slice(margin), line }));
}

/** Writes into a workbook what the reader would pass over, and tells which day its dates count from. */
function prepare(bytes: Uint8Array): { mended: Uint8Array; is1904: boolean } {
  const parts = unzipSync(bytes, { filter: ({ name }) => name === STYLES || name === WORKBOOK });
  const [styles, book] = [STYLES, WORKBOOK].map((name) =>
    parts[name] ? strFromU8(parts[name]) : '',
  );
  const widths = zeroWidthsByStyle(styles);
  const epoch = attribute(book, 'date1904');
  const is1904 = epoch === '1' || epoch === 'true';
  if (!widths.some(Boolean) && epoch !== 'true') return { mended: bytes, is1904 };
  const files = unzipSync(bytes);
  // LibreOffice writes "true", and the reader knows only "1".
  if (is1904) files[WORKBOOK] = strToU8(book.replace('date1904="true"', 'date1904="1"'));
  for (const name of Object.keys(files).filter((path) => SHEET.test(path))) {
    files[name] = strToU8(withLeadingZeros(strFromU8(files[name]), widths));
  }
  return { mended: zipSync(files, { level: 0 }), is1904 };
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
