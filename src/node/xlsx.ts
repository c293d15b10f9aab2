import readWorkbook from 'read-excel-file/node';
import { PolytrieError } from '../errors.js';
import { describe } from '../validate.js';
import { invalidFile, messageOf } from './errors.js';
import type { Row } from './header.js';
import type { List, ReadOptions } from './list.js';
import { readTable } from './table.js';
import { prepare } from './xlsx-archive.js';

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
    if (cause instanceof PolytrieError) throw cause;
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
